;; Text as character codes: its digits and its lines. `deno task build:wasm` joins
;; the .wat files of this folder into one module, the kernel.
;;
;; Every loop of the kernel takes 16 bytes at a time, and so may read or write up
;; to 16 bytes past its range. alphabet.ts puts these tables at the start of memory,
;; where a *row* is the 16 codes that share their high four bits:
;;
;;     0  128 bytes  1 + the digit of each code, or 0 if it has none
;;   128   16 bytes  by a code's low four bits, the set of rows in which it is *regular*
;;   144   16 bytes  by row, what is added to a regular code to make its digit
;;   160   16 bytes  a regular code that takes the addend of row 0, 16 times
(memory (export "memory") 1)

;; Turns the codes from $from to $to into digits at $out, which may be $from, for
;; as long as they are regular. It returns how many were.
(func $lookUpRegular (param $from i32) (param $to i32) (param $out i32) (result i32)
  (local $rowSets v128) (local $addends v128) (local $odd v128) (local $rowBits v128)
  (local $nibble v128) (local $x v128) (local $row v128) (local $done i32)
  (local.set $rowSets (v128.load (i32.const 128)))
  (local.set $addends (v128.load (i32.const 144)))
  (local.set $odd (v128.load (i32.const 160)))
  (local.set $rowBits (v128.const i8x16 1 2 4 8 16 32 64 128 0 0 0 0 0 0 0 0))
  (local.set $nibble (i8x16.splat (i32.const 15)))
  (block $irregular
    (loop $next
      (local.set $x (v128.load (i32.add (local.get $from) (local.get $done))))
      (local.set $row (v128.and (i16x8.shr_u (local.get $x) (i32.const 4)) (local.get $nibble)))
      (br_if $irregular (i32.eqz (i8x16.all_true
        (v128.and
          (i8x16.swizzle (local.get $rowSets) (v128.and (local.get $x) (local.get $nibble)))
          (i8x16.swizzle (local.get $rowBits) (local.get $row))))))
      (local.set $row (v128.andnot (local.get $row) (i8x16.eq (local.get $x) (local.get $odd))))
      (v128.store (i32.add (local.get $out) (local.get $done))
        (i8x16.add (local.get $x) (i8x16.swizzle (local.get $addends) (local.get $row))))
      (local.set $done (i32.add (local.get $done) (i32.const 16)))
      (br_if $next (i32.lt_u (i32.add (local.get $from) (local.get $done)) (local.get $to)))))
  (local.get $done))

;; Turns the codes from $from to $to into digits at $out, which may be $from, and
;; returns whether all of them were digits. Control characters never are.
(func $lookUp (export "lookUp") (param $from i32) (param $to i32) (param $out i32) (result i32)
  (local $row2 v128) (local $row3 v128) (local $row4 v128) (local $row5 v128)
  (local $row6 v128) (local $row7 v128) (local $x v128) (local $least v128) (local $done i32)
  ;; Regular codes take three swizzles, and the others six.
  (local.set $done (call $lookUpRegular (local.get $from) (local.get $to) (local.get $out)))
  (local.set $from (i32.add (local.get $from) (local.get $done)))
  (local.set $out (i32.add (local.get $out) (local.get $done)))
  (if (i32.ge_u (local.get $from) (local.get $to)) (then (return (i32.const 1))))
  (local.set $row2 (v128.load (i32.const 0x20)))
  (local.set $row3 (v128.load (i32.const 0x30)))
  (local.set $row4 (v128.load (i32.const 0x40)))
  (local.set $row5 (v128.load (i32.const 0x50)))
  (local.set $row6 (v128.load (i32.const 0x60)))
  (local.set $row7 (v128.load (i32.const 0x70)))
  (local.set $least (i8x16.splat (i32.const 1)))
  (loop $next
    (local.set $x (v128.load (local.get $from)))
    ;; XOR brings a row's own codes, and no others, under 16.
    (i8x16.swizzle (local.get $row2) (v128.xor (local.get $x) (i8x16.splat (i32.const 0x20))))
    (v128.or (i8x16.swizzle (local.get $row3) (v128.xor (local.get $x) (i8x16.splat (i32.const 0x30)))))
    (v128.or (i8x16.swizzle (local.get $row4) (v128.xor (local.get $x) (i8x16.splat (i32.const 0x40)))))
    (v128.or (i8x16.swizzle (local.get $row5) (v128.xor (local.get $x) (i8x16.splat (i32.const 0x50)))))
    (v128.or (i8x16.swizzle (local.get $row6) (v128.xor (local.get $x) (i8x16.splat (i32.const 0x60)))))
    (v128.or (i8x16.swizzle (local.get $row7) (v128.xor (local.get $x) (i8x16.splat (i32.const 0x70)))))
    local.set $x
    ;; Whatever is no digit has come out as 0.
    (local.set $least (i8x16.min_u (local.get $least) (local.get $x)))
    (v128.store (local.get $out) (i8x16.sub (local.get $x) (i8x16.splat (i32.const 1))))
    (local.set $out (i32.add (local.get $out) (i32.const 16)))
    (local.set $from (i32.add (local.get $from) (i32.const 16)))
    (br_if $next (i32.lt_u (local.get $from) (local.get $to))))
  (i8x16.all_true (local.get $least)))

;; Copies the codes from $from to $to, but for CR and LF, to $out, which is clear
;; of them or at least 16 bytes before them. It returns where the copy ends.
(func (export "joinLines") (param $from i32) (param $to i32) (param $out i32) (result i32)
  (local $x v128) (local $ends i32) (local $kept i32)
  (loop $next
    (local.set $x (v128.load (local.get $from)))
    (v128.store (local.get $out) (local.get $x))
    ;; A bit for each line end. The end of the range counts as one.
    (local.set $ends (i8x16.bitmask (v128.or
      (i8x16.eq (local.get $x) (i8x16.splat (i32.const 10)))
      (i8x16.eq (local.get $x) (i8x16.splat (i32.const 13))))))
    (if (i32.gt_u (i32.add (local.get $from) (i32.const 16)) (local.get $to))
      (then (local.set $ends (i32.or (local.get $ends)
        (i32.shl (i32.const 1) (i32.sub (local.get $to) (local.get $from)))))))
    (if (local.get $ends)
      (then
        (local.set $kept (i32.ctz (local.get $ends)))
        (local.set $out (i32.add (local.get $out) (local.get $kept)))
        (local.set $from (i32.add (local.get $from) (i32.add (local.get $kept) (i32.const 1)))))
      (else
        (local.set $out (i32.add (local.get $out) (i32.const 16)))
        (local.set $from (i32.add (local.get $from) (i32.const 16)))))
    (br_if $next (i32.lt_u (local.get $from) (local.get $to))))
  (local.get $out))

;; Copies the codes from $from to $to to $out, with LF after the first $room of
;; them and after each $width more. It returns where the copy ends.
(func (export "wrap")
  (param $from i32) (param $to i32) (param $out i32) (param $room i32) (param $width i32) (result i32)
  (local $left i32) (local $count i32) (local $done i32)
  (loop $line
    (local.set $left (i32.sub (local.get $to) (local.get $from)))
    (local.set $count (select (local.get $room) (local.get $left) (i32.lt_u (local.get $room) (local.get $left))))
    (local.set $done (i32.const 0))
    (loop $next
      (v128.store (i32.add (local.get $out) (local.get $done))
        (v128.load (i32.add (local.get $from) (local.get $done))))
      (local.set $done (i32.add (local.get $done) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $done) (local.get $count))))
    (local.set $from (i32.add (local.get $from) (local.get $count)))
    (local.set $out (i32.add (local.get $out) (local.get $count)))
    (if (i32.eq (local.get $count) (local.get $room))
      (then
        (i32.store8 (local.get $out) (i32.const 10))
        (local.set $out (i32.add (local.get $out) (i32.const 1)))
        (local.set $room (local.get $width))
        (br $line))))
  (local.get $out))
