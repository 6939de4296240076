;; Symbols of 4, 5 or 6 bits, 16 symbols at a time. All that depends on the format is
;; data, which bits.ts puts in memory. To decode, the tables of text.wat come first.
;;
;;     0  32 bytes  to encode, two rows that lead from a digit to its code
;;   176  16 bytes  which bytes go where
;;   192  16 bytes  what each 16-bit lane is multiplied by
;;   208  16 bytes  to encode, a second such factor; to decode, a second order of bytes

;; Turns the bytes from $from to $to into codes at $out.
(func (export "encode")
  (param $bits i32) (param $from i32) (param $to i32) (param $out i32)
  (local $row0 v128) (local $row1 v128) (local $lastUpper v128) (local $lastLower v128)
  (local $order v128) (local $first v128) (local $second v128) (local $mask v128)
  (local $sixteen v128) (local $x v128) (local $codes v128) (local $down i32)
  (local.set $row0 (v128.load (i32.const 0)))
  (local.set $row1 (v128.load (i32.const 16)))
  (local.set $lastUpper (i8x16.splat (i32.const 25)))
  (local.set $lastLower (i8x16.splat (i32.const 51)))
  (local.set $order (v128.load (i32.const 176)))
  (local.set $first (v128.load (i32.const 192)))
  (local.set $second (v128.load (i32.const 208)))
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
    (if (i32.lt_u (local.get $bits) (i32.const 6))
      (then
        ;; A swizzle looks up 16 entries and gives 0 for any other index, so two
        ;; rows are ORed, with the index 16 less for the second.
        (local.set $codes (v128.or
          (i8x16.swizzle (local.get $row0) (local.get $x))
          (i8x16.swizzle (local.get $row1) (i8x16.sub (local.get $x) (local.get $sixteen))))))
      (else
        ;; In base64, row 0 has what is added to a digit to make its code: one entry
        ;; for A-Z, one for a-z, and one for each later digit. A comparison gives -1.
        (local.set $codes (i8x16.add (local.get $x) (i8x16.swizzle (local.get $row0)
          (i8x16.sub
            (i8x16.sub_sat_u (local.get $x) (local.get $lastLower))
            (i8x16.gt_s (local.get $x) (local.get $lastUpper))))))))
    (v128.store (local.get $out) (local.get $codes))
    (local.set $out (i32.add (local.get $out) (i32.const 16)))
    (local.set $from (i32.add (local.get $from) (i32.shl (local.get $bits) (i32.const 1))))
    (br_if $next (i32.lt_u (local.get $from) (local.get $to)))))

;; Turns the digits from $from to $to into bytes at $out. As one loop with
;; lookUp, it would need more than the 16 vector registers of x86-64.
(func (export "pack")
  (param $bits i32) (param $from i32) (param $to i32) (param $out i32)
  (local $even v128) (local $odd v128) (local $scale v128) (local $x v128)
  (local $lowBytes v128) (local $base v128)
  (local.set $lowBytes (i16x8.splat (i32.const 0xff)))
  (local.set $base (i16x8.splat (i32.shl (i32.const 1) (local.get $bits))))
  (local.set $even (v128.load (i32.const 176)))
  (local.set $scale (v128.load (i32.const 192)))
  (local.set $odd (v128.load (i32.const 208)))
  (loop $next
    ;; Neighbours join: 2 digits in 16 bits, then 4 in 32.
    (local.set $x (v128.load (local.get $from)))
    (local.set $x
      (i32x4.dot_i16x8_s
        (v128.or
          (i16x8.mul (v128.and (local.get $x) (local.get $lowBytes)) (local.get $base))
          (i16x8.shr_u (local.get $x) (i32.const 8)))
        (local.get $scale)))
    ;; Two lanes of 20 bits share a byte, so even and odd lanes are ORed.
    (v128.store (local.get $out)
      (v128.or
        (i8x16.swizzle (local.get $x) (local.get $even))
        (i8x16.swizzle (local.get $x) (local.get $odd))))
    (local.set $out (i32.add (local.get $out) (i32.shl (local.get $bits) (i32.const 1))))
    (local.set $from (i32.add (local.get $from) (i32.const 16)))
    (br_if $next (i32.lt_u (local.get $from) (local.get $to)))))
