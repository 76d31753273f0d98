;; Unsigned integers of up to 4,064 bits, for exact conversion between binary and decimal. One is a count of
;; 32-bit limbs and then the limbs, lowest first, with no zero limb on top. They are changed in place.

(global $numerator i32 (space 512))

(global $denominator i32 (space 512))

(func $big_set (param $big i32) (param $value i64)
  (i64.store offset=4 (local.get $big) (local.get $value))
  (i32.store (local.get $big) (i32.const 2))
  (call $big_trim (local.get $big)))

;; The address of the top limb, which for zero is that of the count.
(func $big_top (param $big i32) (result i32)
  (i32.add (local.get $big) (i32.shl (i32.load (local.get $big)) (i32.const 2))))

(func $big_trim (param $big i32)
  (loop $limbs
    (if (i32.load (local.get $big))
      (then
        (if (i32.eqz (i32.load (call $big_top (local.get $big))))
          (then
            (i32.store (local.get $big) (i32.sub (i32.load (local.get $big)) (i32.const 1)))
            (br $limbs)))))))

(func $big_bit_length (param $big i32) (result i32)
  (i32.sub (i32.shl (i32.load (local.get $big)) (i32.const 5))
           (i32.clz (i32.load (call $big_top (local.get $big))))))

(func $big_multiply_add (param $big i32) (param $factor i64) (param $carry i64)
  (local $limb i32) (local $top i32)
  (local.set $limb (local.get $big))
  (local.set $top (call $big_top (local.get $big)))
  (loop $limbs
    (if (i32.lt_u (local.get $limb) (local.get $top))
      (then
        (local.set $limb (i32.add (local.get $limb) (i32.const 4)))
        (local.set $carry
          (i64.add (i64.mul (i64.load32_u (local.get $limb)) (local.get $factor)) (local.get $carry)))
        (i64.store32 (local.get $limb) (local.get $carry))
        (local.set $carry (i64.shr_u (local.get $carry) (i64.const 32)))
        (br $limbs))))
  (if (i64.ne (local.get $carry) (i64.const 0))
    (then
      (i64.store32 offset=4 (local.get $top) (local.get $carry))
      (i32.store (local.get $big) (i32.add (i32.load (local.get $big)) (i32.const 1))))))

;; Multiplies by 2^twos * 10^tens. A negative power is left for the other side of a fraction.
(func $big_scale (param $big i32) (param $twos i32) (param $tens i32)
  (local $step i32)
  (loop $by_twos
    (if (i32.gt_s (local.get $twos) (i32.const 0))
      (then
        (local.set $step (select (i32.const 32) (local.get $twos) (i32.gt_s (local.get $twos) (i32.const 32))))
        (call $big_multiply_add (local.get $big) (i64.shl (i64.const 1) (i64.extend_i32_u (local.get $step)))
                                (i64.const 0))
        (local.set $twos (i32.sub (local.get $twos) (local.get $step)))
        (br $by_twos))))
  (loop $by_tens
    (if (i32.gt_s (local.get $tens) (i32.const 0))
      (then
        (local.set $step (select (i32.const 9) (local.get $tens) (i32.gt_s (local.get $tens) (i32.const 9))))
        (call $big_multiply_add (local.get $big) (i64.trunc_f64_s (call $power_of_ten (local.get $step)))
                                (i64.const 0))
        (local.set $tens (i32.sub (local.get $tens) (local.get $step)))
        (br $by_tens)))))

;; Multiplies numerator / denominator by 2^twos * 10^tens.
(func $scale_fraction (param $twos i32) (param $tens i32)
  (call $big_scale (global.get $numerator) (local.get $twos) (local.get $tens))
  (call $big_scale (global.get $denominator)
                   (i32.sub (i32.const 0) (local.get $twos))
                   (i32.sub (i32.const 0) (local.get $tens))))

;; Negative, zero or positive as `left` is less than, equal to or greater than `right`.
(func $big_compare (param $left i32) (param $right i32) (result i32)
  (local $at i32) (local $left_limb i32) (local $right_limb i32)
  (if (i32.ne (i32.load (local.get $left)) (i32.load (local.get $right)))
    (then (return (i32.sub (i32.load (local.get $left)) (i32.load (local.get $right))))))
  (local.set $at (i32.shl (i32.load (local.get $left)) (i32.const 2)))
  (loop $limbs
    (local.set $left_limb (i32.load (i32.add (local.get $left) (local.get $at))))
    (local.set $right_limb (i32.load (i32.add (local.get $right) (local.get $at))))
    (local.set $at (i32.sub (local.get $at) (i32.const 4)))
    (br_if $limbs (i32.and (i32.eq (local.get $left_limb) (local.get $right_limb))
                           (i32.gt_s (local.get $at) (i32.const 0)))))
  (i32.sub (i32.gt_u (local.get $left_limb) (local.get $right_limb))
           (i32.lt_u (local.get $left_limb) (local.get $right_limb))))

;; Takes `times` * `other` from `big`, which is at least that much. `times` is below 2^31.
(func $big_subtract (param $big i32) (param $other i32) (param $times i64)
  (local $limb i32) (local $top i32) (local $other_top i32) (local $carry i64)
  (local.set $limb (local.get $big))
  (local.set $top (call $big_top (local.get $big)))
  (local.set $other_top (call $big_top (local.get $other)))
  (loop $limbs
    (if (i32.lt_u (local.get $limb) (local.get $top))
      (then
        (local.set $limb (i32.add (local.get $limb) (i32.const 4)))
        (local.set $other (i32.add (local.get $other) (i32.const 4)))
        (local.set $carry (i64.add (local.get $carry) (i64.load32_u (local.get $limb))))
        (if (i32.le_u (local.get $other) (local.get $other_top))
          (then (local.set $carry
                  (i64.sub (local.get $carry) (i64.mul (i64.load32_u (local.get $other)) (local.get $times))))))
        (i64.store32 (local.get $limb) (local.get $carry))
        (local.set $carry (i64.shr_s (local.get $carry) (i64.const 32)))
        (br $limbs))))
  (call $big_trim (local.get $big)))

;; Roughly the number without its lowest `skipped` limbs.
(func $big_estimate (param $big i32) (param $skipped i32) (result f64)
  (local $index i32) (local $estimate f64)
  (local.set $index (i32.load (local.get $big)))
  (loop $limbs
    (if (i32.and (i32.gt_s (local.get $index) (local.get $skipped)) (i32.gt_s (local.get $index) (i32.const 0)))
      (then
        (local.set $estimate
          (f64.add (f64.mul (local.get $estimate) (f64.const 0x1p32))
                   (f64.convert_i32_u
                     (i32.load (i32.add (local.get $big) (i32.shl (local.get $index) (i32.const 2)))))))
        (local.set $index (i32.sub (local.get $index) (i32.const 1)))
        (br $limbs))))
  (local.get $estimate))

;; Multiplies numerator / denominator by `radix`, and takes out the whole part, which must be below 2^30.
;; The estimate is made a little low, so that it is right or one short.
(func $next_place (param $radix i64) (result i64)
  (local $skipped i32) (local $whole i64)
  (call $big_multiply_add (global.get $numerator) (local.get $radix) (i64.const 0))
  (local.set $skipped (i32.sub (i32.load (global.get $denominator)) (i32.const 3)))
  (local.set $whole
    (i64.trunc_sat_f64_u (f64.sub (f64.div (call $big_estimate (global.get $numerator) (local.get $skipped))
                                           (call $big_estimate (global.get $denominator) (local.get $skipped)))
                                  (f64.const 0.001))))
  (call $big_subtract (global.get $numerator) (global.get $denominator) (local.get $whole))
  (if (i32.lt_s (call $big_compare (global.get $numerator) (global.get $denominator)) (i32.const 0))
    (then (return (local.get $whole))))
  (call $big_subtract (global.get $numerator) (global.get $denominator) (i64.const 1))
  (i64.add (local.get $whole) (i64.const 1)))
