;; Encodes and decodes symbols of 4, 5 or 6 bits, 16 symbols at a time, for any
;; ASCII alphabet. All that depends on the format is data, which kernel.ts puts at
;; the start of memory:
;;
;;     0  128 bytes  the code of each digit, or, to decode, 1 + the digit of each code
;;   128   16 bytes  which bytes go where
;;   144   16 bytes  what each 16-bit lane is multiplied by
;;   160   16 bytes  to encode, a second such factor; to decode, a second order of bytes
;;
;; The loops may read or write up to 16 bytes past their range.
(module
  (memory (export "memory") 1 1)

  ;; Copies the codes from $from to $to, but for CR and LF, to $out, which is at
  ;; least 16 bytes before them. It returns where the copy ends. The 16 bytes after
  ;; $to must be LF.
  (func (export "joinLines") (param $from i32) (param $to i32) (param $out i32) (result i32)
    (local $x v128) (local $kept i32)
    (loop $next
      (local.set $x (v128.load (local.get $from)))
      (v128.store (local.get $out) (local.get $x))
      ;; The count of codes before the first line end, or 16.
      (local.set $kept (i32.ctz (i32.or (i32.const 0x10000) (i8x16.bitmask (v128.or
        (i8x16.eq (local.get $x) (i8x16.splat (i32.const 10)))
        (i8x16.eq (local.get $x) (i8x16.splat (i32.const 13))))))))
      (if (i32.eq (local.get $kept) (i32.const 16))
        (then
          (local.set $out (i32.add (local.get $out) (i32.const 16)))
          (local.set $from (i32.add (local.get $from) (i32.const 16))))
        (else
          (local.set $out (i32.add (local.get $out) (local.get $kept)))
          (local.set $from (i32.add (local.get $from) (i32.add (local.get $kept) (i32.const 1))))))
      (br_if $next (i32.lt_u (local.get $from) (local.get $to))))
    (local.get $out))

  ;; Turns the bytes from $from to $to into codes at $out.
  (func (export "encode")
    (param $bits i32) (param $from i32) (param $to i32) (param $out i32)
    (local $row0 v128) (local $row1 v128) (local $row2 v128) (local $row3 v128)
    (local $order v128) (local $first v128) (local $second v128) (local $mask v128)
    (local $sixteen v128) (local $x v128) (local $codes v128) (local $down i32)
    (local.set $row0 (v128.load (i32.const 0)))
    (local.set $row1 (v128.load (i32.const 16)))
    (local.set $row2 (v128.load (i32.const 32)))
    (local.set $row3 (v128.load (i32.const 48)))
    (local.set $order (v128.load (i32.const 128)))
    (local.set $first (v128.load (i32.const 144)))
    (local.set $second (v128.load (i32.const 160)))
    (local.set $mask (i16x8.splat (i32.sub (i32.shl (i32.const 256) (local.get $bits)) (i32.const 256))))
    (local.set $sixteen (i8x16.splat (i32.const 16)))
    (local.set $down (i32.sub (i32.const 16) (local.get $bits)))
    (loop $next
      ;; Each 16-bit lane gets the two bytes that hold a pair of digits. One
      ;; multiplication moves the first to the top, whence it is shifted down to
      ;; the low byte. Another moves the second to the high byte.
      (local.set $x (i8x16.swizzle (v128.load (local.get $from)) (local.get $order)))
      (local.set $x
        (v128.or
          (i16x8.shr_u (i16x8.mul (local.get $x) (local.get $first)) (local.get $down))
          (v128.and (i16x8.mul (local.get $x) (local.get $second)) (local.get $mask))))
      ;; A swizzle looks up 16 entries and gives 0 for any other index, so the
      ;; rows of a longer table are ORed, with the index 16 less for each.
      (local.set $codes
        (v128.or
          (i8x16.swizzle (local.get $row0) (local.get $x))
          (i8x16.swizzle (local.get $row1) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen))))))
      (if (i32.eq (local.get $bits) (i32.const 6))
        (then
          local.get $codes
          (v128.or (i8x16.swizzle (local.get $row2) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
          (v128.or (i8x16.swizzle (local.get $row3) (i8x16.sub (local.get $x) (local.get $sixteen))))
          local.set $codes))
      (v128.store (local.get $out) (local.get $codes))
      (local.set $out (i32.add (local.get $out) (i32.const 16)))
      (local.set $from (i32.add (local.get $from) (i32.shl (local.get $bits) (i32.const 1))))
      (br_if $next (i32.lt_u (local.get $from) (local.get $to)))))

  ;; Turns the codes from $at to $to into digits in place, and returns whether all
  ;; of them were digits. Control characters never are.
  (func (export "lookUp") (param $at i32) (param $to i32) (result i32)
    (local $row2 v128) (local $row3 v128) (local $row4 v128) (local $row5 v128)
    (local $row6 v128) (local $row7 v128) (local $x v128) (local $least v128)
    (local.set $row2 (v128.load (i32.const 0x20)))
    (local.set $row3 (v128.load (i32.const 0x30)))
    (local.set $row4 (v128.load (i32.const 0x40)))
    (local.set $row5 (v128.load (i32.const 0x50)))
    (local.set $row6 (v128.load (i32.const 0x60)))
    (local.set $row7 (v128.load (i32.const 0x70)))
    (local.set $least (i8x16.splat (i32.const 1)))
    (loop $next
      (local.set $x (v128.load (local.get $at)))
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
      (v128.store (local.get $at) (i8x16.sub (local.get $x) (i8x16.splat (i32.const 1))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $at) (local.get $to))))
    (i8x16.all_true (local.get $least)))

  ;; Turns the digits from $from to $to into bytes at $out. As one loop with
  ;; lookUp, it would need more than the 16 vector registers of x86-64.
  (func (export "pack")
    (param $bits i32) (param $from i32) (param $to i32) (param $out i32)
    (local $even v128) (local $odd v128) (local $scale v128) (local $x v128)
    (local.set $even (v128.load (i32.const 128)))
    (local.set $scale (v128.load (i32.const 144)))
    (local.set $odd (v128.load (i32.const 160)))
    (loop $next
      ;; Neighbours join: 2 digits in 16 bits, then 4 in 32.
      (local.set $x (v128.load (local.get $from)))
      (local.set $x
        (i32x4.dot_i16x8_s
          (v128.or
            (i16x8.shl (v128.and (local.get $x) (i16x8.splat (i32.const 0xff))) (local.get $bits))
            (i16x8.shr_u (local.get $x) (i32.const 8)))
          (local.get $scale)))
      ;; Two lanes of 20 bits share a byte, so even and odd lanes are ORed.
      (v128.store (local.get $out)
        (v128.or
          (i8x16.swizzle (local.get $x) (local.get $even))
          (i8x16.swizzle (local.get $x) (local.get $odd))))
      (local.set $out (i32.add (local.get $out) (i32.shl (local.get $bits) (i32.const 1))))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $from) (local.get $to))))))
