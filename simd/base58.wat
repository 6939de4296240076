;; Bytes as one number in base 58, and back, at any length. The method is that of
;; radix/arithmetic/weights.ts: three bytes, or four digits, make a *limb*, and a
;; *column* of the result is the sum of each source limb times a limb of its
;; weight, the power of the source's base that it counts.
;;
;; A table has the weights of one *block* of 23 limbs. Longer numbers go by
;; Horner's rule, from the highest block down:
;;
;;     result = result × (weight of limb 23) + block
;;
;; Limbs are doubles, low limb first. The memory has the tables of text.wat, then
;; these, of which base58.ts writes the first two and the last:
;;
;;     1024  24 × 24 limbs  the table from bytes, a weight to a row
;;     6144  24 × 24 limbs  the table from digits
;;    12288  16 KiB         the source's limbs
;;    28672  16 KiB         the columns
;;    45056  16 KiB         the result's limbs, after 24 that stay zero
;;    61440  16 KiB         zeros
;;    77824  58 × 58 × 2    the two codes of each pair of digits
(global $FROM_BYTES i32 (i32.const 1024))
(global $FROM_DIGITS i32 (i32.const 6144))
(global $SOURCE i32 (i32.const 12288))
(global $COLUMNS i32 (i32.const 28672))
(global $RESULT i32 (i32.const 45248))
(global $ZEROS i32 (i32.const 61440))
(global $PAIRS i32 (i32.const 77824))

;; The sizes of a block and of a table's row, in bytes of memory.
(global $BLOCK i32 (i32.const 184))
(global $ROW i32 (i32.const 192))

;; 58^2 is 3364, and 58^4 is 11316496. They are written out where they are used,
;; since V8 turns a division into a multiplication only for a literal.

;; Sets the columns in the first $size bytes to those at $onto plus, for each limb
;; from $from to $to, that limb times a number. The first number is at $numbers, and
;; each next is $step further. A number ends within $reach of its limb's own column,
;; so later columns can pass over that limb.
;;
;; With these tables, the 23 products of a block and the 24 of Horner's rule stay
;; under 2^53, and so are exact; a test adds up the worst case. Twelve columns are
;; summed at once, in registers.
(func $addProducts
  (param $from i32) (param $to i32) (param $numbers i32) (param $step i32) (param $reach i32)
  (param $onto i32) (param $size i32)
  (local $a v128) (local $b v128) (local $c v128) (local $d v128) (local $e v128) (local $f v128)
  (local $x v128) (local $limb i32) (local $at i32) (local $done i32) (local $passed i32)
  (loop $twelve
    (local.set $at (i32.add (local.get $onto) (local.get $done)))
    (local.set $a (v128.load offset=0 (local.get $at)))
    (local.set $b (v128.load offset=16 (local.get $at)))
    (local.set $c (v128.load offset=32 (local.get $at)))
    (local.set $d (v128.load offset=48 (local.get $at)))
    (local.set $e (v128.load offset=64 (local.get $at)))
    (local.set $f (v128.load offset=80 (local.get $at)))
    (if (i32.gt_u (local.get $done) (local.get $reach))
      (then (local.set $passed (i32.sub (local.get $done) (local.get $reach)))))
    (local.set $limb (i32.add (local.get $from) (local.get $passed)))
    (local.set $at (i32.add (i32.add (local.get $numbers) (local.get $done))
      (i32.mul (i32.shr_u (local.get $passed) (i32.const 3)) (local.get $step))))
    (loop $next
      (local.set $x (v128.load64_splat (local.get $limb)))
      (local.set $a (f64x2.add (local.get $a) (f64x2.mul (local.get $x) (v128.load offset=0 (local.get $at)))))
      (local.set $b (f64x2.add (local.get $b) (f64x2.mul (local.get $x) (v128.load offset=16 (local.get $at)))))
      (local.set $c (f64x2.add (local.get $c) (f64x2.mul (local.get $x) (v128.load offset=32 (local.get $at)))))
      (local.set $d (f64x2.add (local.get $d) (f64x2.mul (local.get $x) (v128.load offset=48 (local.get $at)))))
      (local.set $e (f64x2.add (local.get $e) (f64x2.mul (local.get $x) (v128.load offset=64 (local.get $at)))))
      (local.set $f (f64x2.add (local.get $f) (f64x2.mul (local.get $x) (v128.load offset=80 (local.get $at)))))
      (local.set $at (i32.add (local.get $at) (local.get $step)))
      (local.set $limb (i32.add (local.get $limb) (i32.const 8)))
      (br_if $next (i32.lt_u (local.get $limb) (local.get $to))))
    (local.set $at (i32.add (global.get $COLUMNS) (local.get $done)))
    (v128.store offset=0 (local.get $at) (local.get $a))
    (v128.store offset=16 (local.get $at) (local.get $b))
    (v128.store offset=32 (local.get $at) (local.get $c))
    (v128.store offset=48 (local.get $at) (local.get $d))
    (v128.store offset=64 (local.get $at) (local.get $e))
    (v128.store offset=80 (local.get $at) (local.get $f))
    (local.set $done (i32.add (local.get $done) (i32.const 96)))
    (br_if $twelve (i32.lt_u (local.get $done) (local.get $size)))))

;; Carries the columns in the first $size bytes into the result, in base $base.
;;
;; So that no column waits for the one before it, all pass on their carry at once,
;; twice. That leaves a limb at most 100 over the base, which the sums have room for.
(func $carry (param $base f64) (param $size i32)
  (local $bases v128) (local $inverse v128) (local $x v128) (local $at i32)
  (local $carries v128) (local $firstCarries v128) (local $secondCarries v128)
  (local.set $bases (f64x2.splat (local.get $base)))
  ;; It is a little low, so that no carry is too high.
  (local.set $inverse (f64x2.splat (f64.div (f64.const 0x0.ffffffffffffcp0) (local.get $base))))
  (loop $next
    (local.set $x (v128.load (i32.add (global.get $COLUMNS) (local.get $at))))
    (local.set $carries (f64x2.floor (f64x2.mul (local.get $x) (local.get $inverse))))
    (local.set $x (f64x2.add
      (f64x2.sub (local.get $x) (f64x2.mul (local.get $carries) (local.get $bases)))
      (i8x16.shuffle 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 (local.get $firstCarries) (local.get $carries))))
    (local.set $firstCarries (local.get $carries))
    (local.set $carries (f64x2.floor (f64x2.mul (local.get $x) (local.get $inverse))))
    (local.set $x (f64x2.add
      (f64x2.sub (local.get $x) (f64x2.mul (local.get $carries) (local.get $bases)))
      (i8x16.shuffle 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 (local.get $secondCarries) (local.get $carries))))
    (local.set $secondCarries (local.get $carries))
    (v128.store (i32.add (global.get $RESULT) (local.get $at)) (local.get $x))
    (local.set $at (i32.add (local.get $at) (i32.const 16)))
    (br_if $next (i32.lt_u (local.get $at) (local.get $size)))))

;; Turns the $count source limbs, at least one, into columns in base $base, and
;; returns where those end.
(func $sumColumns (param $table i32) (param $base f64) (param $count i32) (result i32)
  (local $block i32) (local $end i32) (local $size i32) (local $reach i32) (local $weight i32)
  (local.set $end (i32.add (global.get $SOURCE) (i32.shl (local.get $count) (i32.const 3))))
  (local.set $block (i32.add (global.get $SOURCE)
    (i32.mul (i32.div_u (i32.sub (local.get $count) (i32.const 1)) (i32.const 23)) (global.get $BLOCK))))
  ;; The highest block may be short, and takes at most a limb more than it has.
  (local.set $size (i32.add (i32.sub (local.get $end) (local.get $block)) (i32.const 8)))
  (call $addProducts (local.get $block) (local.get $end)
    (local.get $table) (global.get $ROW) (i32.const 8) (global.get $ZEROS) (local.get $size))
  (local.set $weight (i32.add (local.get $table) (i32.mul (global.get $ROW) (i32.const 23))))
  (block $done
    (loop $next
      (br_if $done (i32.eq (local.get $block) (global.get $SOURCE)))
      (call $carry (local.get $base) (local.get $size))
      ;; The product is a row longer, and is summed twelve columns at a time.
      (memory.fill (i32.add (global.get $RESULT) (local.get $size)) (i32.const 0) (i32.const 288))
      (local.set $reach (local.get $size))
      (local.set $size (i32.add (local.get $size) (global.get $ROW)))
      ;; Each limb of the weight meets the result a column further up.
      (call $addProducts (local.get $weight) (i32.add (local.get $weight) (global.get $ROW))
        (global.get $RESULT) (i32.const -8) (local.get $reach) (global.get $ZEROS) (local.get $size))
      (local.set $end (local.get $block))
      (local.set $block (i32.sub (local.get $block) (global.get $BLOCK)))
      (call $addProducts (local.get $block) (local.get $end)
        (local.get $table) (global.get $ROW) (i32.const 8) (global.get $COLUMNS) (global.get $ROW))
      (br $next)))
  (i32.add (global.get $COLUMNS) (local.get $size)))

;; How many of the bytes from $from to $to are $zero, before any other.
(func $countZeros (param $from i32) (param $to i32) (param $zero i32) (result i32)
  (local $at i32)
  (local.set $at (local.get $from))
  (block $done
    (loop $next
      (br_if $done (i32.eq (local.get $at) (local.get $to)))
      (br_if $done (i32.ne (i32.load8_u (local.get $at)) (local.get $zero)))
      (local.set $at (i32.add (local.get $at) (i32.const 1)))
      (br $next)))
  (i32.sub (local.get $at) (local.get $from)))

;; Gives the number from $at to $end exactly $count leading $zero, and returns
;; where it then starts.
(func $setZeros (param $at i32) (param $end i32) (param $zero i32) (param $count i32) (result i32)
  (local.set $at (i32.add (local.get $at) (call $countZeros (local.get $at) (local.get $end) (local.get $zero))))
  (local.set $at (i32.sub (local.get $at) (local.get $count)))
  (if (local.get $count) (then (memory.fill (local.get $at) (local.get $zero) (local.get $count))))
  (local.get $at))

;; Turns the bytes or digits from $from to $to, at least one, into source limbs,
;; four at a time from the end.
(func $readLimbs (param $from i32) (param $to i32) (param $perLimb i32)
  (local $left i32) (local $limb i32) (local $x v128)
  (local.set $left (i32.sub (local.get $to) (local.get $from)))
  (local.set $limb (global.get $SOURCE))
  (loop $next
    (local.set $x (v128.load (i32.sub (i32.add (local.get $from) (local.get $left)) (i32.const 16))))
    ;; What comes before $from counts as zeros.
    (if (i32.lt_u (local.get $left) (i32.const 16))
      (then (local.set $x (v128.and (local.get $x)
        (i8x16.gt_s (i8x16.splat (local.get $left)) (v128.const i8x16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1 0))))))
    (if (i32.eq (local.get $perLimb) (i32.const 3))
      (then (local.set $x
        (i8x16.swizzle (local.get $x) (v128.const i8x16 15 14 13 -1 12 11 10 -1 9 8 7 -1 6 5 4 -1))))
      (else
        ;; Neighbours join: 2 digits in 16 bits, then 4 in 32.
        (local.set $x (i8x16.swizzle (local.get $x) (v128.const i8x16 15 14 13 12 11 10 9 8 7 6 5 4 3 2 1 0)))
        (local.set $x (i32x4.dot_i16x8_s
          (i16x8.sub (local.get $x)
            (i16x8.mul (i16x8.shr_u (local.get $x) (i32.const 8)) (i16x8.splat (i32.const 198)))) ;; 256 - 58
          (v128.const i16x8 1 3364 1 3364 1 3364 1 3364)))))
    (v128.store (local.get $limb) (f64x2.convert_low_i32x4_s (local.get $x)))
    (v128.store offset=16 (local.get $limb) (f64x2.convert_low_i32x4_s
      (i8x16.shuffle 8 9 10 11 12 13 14 15 8 9 10 11 12 13 14 15 (local.get $x) (local.get $x))))
    (local.set $limb (i32.add (local.get $limb) (i32.const 32)))
    (local.set $left (i32.sub (local.get $left) (i32.shl (local.get $perLimb) (i32.const 2))))
    (br_if $next (i32.gt_s (local.get $left) (i32.const 0)))))

;; Writes the codes for the bytes from $from to $to so that they end at $end, and
;; returns where they start. It may write zeros before that: in all, at most twice
;; as much as it reads, and 8 bytes.
(func (export "toBase58") (param $from i32) (param $to i32) (param $end i32) (result i32)
  (local $column i32) (local $last i32) (local $at i32) (local $sum i64) (local $carry i64)
  (local $limb i32) (local $high i32)
  (call $readLimbs (local.get $from) (local.get $to) (i32.const 3))
  (local.set $last (call $sumColumns (global.get $FROM_BYTES) (f64.const 11316496)
    (i32.div_u (i32.add (i32.sub (local.get $to) (local.get $from)) (i32.const 2)) (i32.const 3))))
  (local.set $column (global.get $COLUMNS))
  (local.set $at (local.get $end))
  (loop $next
    (local.set $sum (i64.add (local.get $carry) (i64.trunc_f64_s (f64.load (local.get $column)))))
    (local.set $carry (i64.div_u (local.get $sum) (i64.const 11316496)))
    (local.set $limb (i32.wrap_i64 (i64.sub (local.get $sum) (i64.mul (local.get $carry) (i64.const 11316496)))))
    (local.set $high (i32.div_u (local.get $limb) (i32.const 3364)))
    (local.set $limb (i32.sub (local.get $limb) (i32.mul (local.get $high) (i32.const 3364))))
    (local.set $at (i32.sub (local.get $at) (i32.const 4)))
    (i32.store16 (local.get $at)
      (i32.load16_u (i32.add (global.get $PAIRS) (i32.shl (local.get $high) (i32.const 1)))))
    (i32.store16 offset=2 (local.get $at)
      (i32.load16_u (i32.add (global.get $PAIRS) (i32.shl (local.get $limb) (i32.const 1)))))
    (local.set $column (i32.add (local.get $column) (i32.const 8)))
    (br_if $next (i32.lt_u (local.get $column) (local.get $last))))
  (call $setZeros (local.get $at) (local.get $end) (i32.load8_u (global.get $PAIRS))
    (call $countZeros (local.get $from) (local.get $to) (i32.const 0))))

;; Turns the codes from $from to $to into digits in place, and returns whether all
;; of them were digits.
(func (export "lookUpBase58") (param $from i32) (param $to i32) (result i32)
  (v128.store (local.get $to) (v128.load8_splat (global.get $PAIRS)))
  (call $lookUp (local.get $from) (local.get $to) (local.get $from)))

;; As toBase58, from digits to bytes.
(func (export "fromBase58") (param $from i32) (param $to i32) (param $end i32) (result i32)
  (local $column i32) (local $last i32) (local $at i32) (local $sum i64)
  (call $readLimbs (local.get $from) (local.get $to) (i32.const 4))
  (local.set $last (call $sumColumns (global.get $FROM_DIGITS) (f64.const 0x1p24)
    (i32.div_u (i32.add (i32.sub (local.get $to) (local.get $from)) (i32.const 3)) (i32.const 4))))
  (local.set $column (global.get $COLUMNS))
  (local.set $at (local.get $end))
  (loop $next
    (local.set $sum (i64.add (i64.shr_u (local.get $sum) (i64.const 24)) (i64.trunc_f64_s (f64.load (local.get $column)))))
    (local.set $at (i32.sub (local.get $at) (i32.const 3)))
    (i64.store8 offset=0 (local.get $at) (i64.shr_u (local.get $sum) (i64.const 16)))
    (i64.store8 offset=1 (local.get $at) (i64.shr_u (local.get $sum) (i64.const 8)))
    (i64.store8 offset=2 (local.get $at) (local.get $sum))
    (local.set $column (i32.add (local.get $column) (i32.const 8)))
    (br_if $next (i32.lt_u (local.get $column) (local.get $last))))
  (call $setZeros (local.get $at) (local.get $end) (i32.const 0)
    (call $countZeros (local.get $from) (local.get $to) (i32.const 0))))
