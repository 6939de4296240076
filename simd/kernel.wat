;; Encodes and decodes symbols of 4, 5 or 6 bits, 16 symbols at a time, for any
;; ASCII alphabet. All that depends on the format is data, which kernel.ts puts at
;; the start of memory:
;;
;;     0  128 bytes  the code of each digit, or, to decode, 1 + the digit of each code
;;   128   16 bytes  which bytes go where
;;   144   16 bytes  to encode, what each 16-bit lane is multiplied by
;;
;; Both loops may read or write up to 16 bytes past their range.
(module
  (memory (export "memory") 1 1)

  ;; Turns the bytes from $from to $to into codes at $out.
  (func (export "encode")
    (param $bits i32) (param $from i32) (param $to i32) (param $out i32)
    (local $first v128) (local $second v128) (local $scale v128) (local $x v128)
    (local $row0 v128) (local $row1 v128) (local $row2 v128) (local $row3 v128)
    (local $sixteen v128) (local $down i32)
    (local.set $row0 (v128.load (i32.const 0)))
    (local.set $row1 (v128.load (i32.const 16)))
    (local.set $row2 (v128.load (i32.const 32)))
    (local.set $row3 (v128.load (i32.const 48)))
    (local.set $first (v128.load (i32.const 128)))
    (local.set $second (i8x16.add (local.get $first) (i8x16.splat (local.get $bits))))
    (local.set $scale (v128.load (i32.const 144)))
    (local.set $sixteen (i8x16.splat (i32.const 16)))
    (local.set $down (i32.sub (i32.const 16) (local.get $bits)))
    (loop $next
      ;; Each 16-bit lane gets the two bytes that hold its digit. Multiplying
      ;; moves the digit to the top of the lane, and one shift brings all down.
      (local.set $x (v128.load (local.get $from)))
      (local.set $x
        (i8x16.narrow_i16x8_u
          (i16x8.shr_u
            (i16x8.mul (i8x16.swizzle (local.get $x) (local.get $first)) (local.get $scale))
            (local.get $down))
          (i16x8.shr_u
            (i16x8.mul (i8x16.swizzle (local.get $x) (local.get $second)) (local.get $scale))
            (local.get $down))))
      ;; A swizzle looks up 16 entries and gives 0 for any other index, so the
      ;; rows of a longer table are ORed, with the index 16 less for each.
      local.get $out
      (i8x16.swizzle (local.get $row0) (local.get $x))
      (v128.or (i8x16.swizzle (local.get $row1) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
      (v128.or (i8x16.swizzle (local.get $row2) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
      (v128.or (i8x16.swizzle (local.get $row3) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
      v128.store
      (local.set $out (i32.add (local.get $out) (i32.const 16)))
      (local.set $from (i32.add (local.get $from) (i32.shl (local.get $bits) (i32.const 1))))
      (br_if $next (i32.lt_u (local.get $from) (local.get $to)))))

  ;; Turns the codes from $from to $to into bytes at $out, and returns whether
  ;; all of them were digits.
  (func (export "decode")
    (param $bits i32) (param $from i32) (param $to i32) (param $out i32) (result i32)
    (local $x v128) (local $least v128) (local $sixteen v128) (local $weights v128)
    (local.set $sixteen (i8x16.splat (i32.const 16)))
    (local.set $least (local.get $sixteen))
    ;; In each 32-bit lane: 2^(2 * bits) for the first pair, 1 for the second.
    (local.set $weights
      (i32x4.splat
        (i32.or (i32.const 0x10000) (i32.shl (i32.const 1) (i32.shl (local.get $bits) (i32.const 1))))))
    (loop $next
      (i8x16.swizzle (v128.load (i32.const 0)) (local.tee $x (v128.load (local.get $from))))
      (v128.or (i8x16.swizzle (v128.load (i32.const 16)) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
      (v128.or (i8x16.swizzle (v128.load (i32.const 32)) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
      (v128.or (i8x16.swizzle (v128.load (i32.const 48)) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
      (v128.or (i8x16.swizzle (v128.load (i32.const 64)) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
      (v128.or (i8x16.swizzle (v128.load (i32.const 80)) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
      (v128.or (i8x16.swizzle (v128.load (i32.const 96)) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
      (v128.or (i8x16.swizzle (v128.load (i32.const 112)) (local.tee $x (i8x16.sub (local.get $x) (local.get $sixteen)))))
      local.set $x
      ;; Whatever is no digit has come out as 0.
      (local.set $least (i8x16.min_u (local.get $least) (local.get $x)))
      (local.set $x (i8x16.sub (local.get $x) (i8x16.splat (i32.const 1))))
      ;; Neighbours join: 2 digits in 16 bits, 4 in 32, then 8 in 64.
      (local.set $x
        (i32x4.dot_i16x8_s
          (v128.or
            (i16x8.shl (v128.and (local.get $x) (i16x8.splat (i32.const 0xff))) (local.get $bits))
            (i16x8.shr_u (local.get $x) (i32.const 8)))
          (local.get $weights)))
      (local.set $x
        (v128.or
          (i64x2.shl
            (v128.and (local.get $x) (i64x2.splat (i64.const 0xffffffff)))
            (i32.shl (local.get $bits) (i32.const 2)))
          (i64x2.shr_u (local.get $x) (i32.const 32))))
      (v128.store (local.get $out) (i8x16.swizzle (local.get $x) (v128.load (i32.const 128))))
      (local.set $out (i32.add (local.get $out) (i32.shl (local.get $bits) (i32.const 1))))
      (local.set $from (i32.add (local.get $from) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $from) (local.get $to))))
    (i8x16.all_true (local.get $least))))
