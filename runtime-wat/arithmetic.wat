;; Exact operations on floats, and on the whole numbers that travel in them.

;; Below 2^53 a quotient never rounds up to the next whole number. Adding 0 turns -0 into 0.
(func $floor_divide (param $left f64) (param $right f64) (result f64)
  (f64.add (f64.floor (f64.div (local.get $left) (local.get $right))) (f64.const 0)))

;; Truncating keeps the product within the dividend, and so exact.
(func $floor_modulo (param $left f64) (param $right f64) (result f64)
  (local $rest f64)
  (local.set $rest (f64.sub (local.get $left)
                            (f64.mul (f64.trunc (f64.div (local.get $left) (local.get $right)))
                                     (local.get $right))))
  (select (f64.add (local.get $rest) (local.get $right))
          (local.get $rest)
          (f64.lt (f64.mul (local.get $rest) (local.get $right)) (f64.const 0))))

(func $is_finite (param $number f64) (result i32)
  (f64.lt (f64.abs (local.get $number)) (f64.const inf)))

;; The magnitude of a finite number as mantissa * 2^exponent.
(func $float_parts (param $number f64) (result i64 i32)
  (local $bits i64) (local $field i32)
  (local.set $bits (i64.reinterpret_f64 (f64.abs (local.get $number))))
  (local.set $field (i32.wrap_i64 (i64.shr_u (local.get $bits) (i64.const 52))))
  (if (i32.eqz (local.get $field)) (then (return (local.get $bits) (i32.const -1074))))
  (i64.or (i64.and (local.get $bits) (i64.const 0xFFFFF_FFFFFFFF)) (i64.const 0x100000_00000000))
  (i32.sub (local.get $field) (i32.const 1075)))

;; The power of two that brings the magnitude to at least 1/2 and below 1; 0 if there is none.
(func $math_exponent (param $number f64) (result i32)
  (local $mantissa i64) (local $exponent i32)
  (if (i32.or (f64.eq (local.get $number) (f64.const 0)) (i32.eqz (call $is_finite (local.get $number))))
    (then (return (i32.const 0))))
  (call $float_parts (local.get $number))
  (local.set $exponent)
  (local.set $mantissa)
  (i32.add (local.get $exponent) (i32.sub (i32.const 64) (i32.wrap_i64 (i64.clz (local.get $mantissa))))))

;; number * 2^exponent. Steps down stop 53 bits short of the subnormals, so that only the last one rounds.
(func $math_ldexp (param $number f64) (param $exponent i32) (result f64)
  (loop $steps
    (if (i32.gt_s (local.get $exponent) (i32.const 1023))
      (then
        (local.set $number (f64.mul (local.get $number) (f64.const 0x1p1023)))
        (local.set $exponent (select (i32.const 2000) (i32.sub (local.get $exponent) (i32.const 1023))
                                     (i32.gt_s (local.get $exponent) (i32.const 3000))))
        (br $steps)))
    (if (i32.lt_s (local.get $exponent) (i32.const -1022))
      (then
        (local.set $number (f64.mul (local.get $number) (f64.const 0x1p-969)))
        (local.set $exponent (select (i32.const -2000) (i32.add (local.get $exponent) (i32.const 969))
                                     (i32.lt_s (local.get $exponent) (i32.const -3000))))
        (br $steps))))
  (f64.mul (local.get $number)
           (f64.reinterpret_i64
             (i64.shl (i64.extend_i32_u (i32.add (local.get $exponent) (i32.const 1023))) (i64.const 52)))))

;; The remainder with the sign of the dividend, by long division of the mantissas, 11 bits at a time.
(func $math_fmod (param $left f64) (param $right f64) (result f64)
  (local $rest i64) (local $shift i32) (local $divisor i64) (local $exponent i32) (local $step i32)
  (if (f64.lt (f64.abs (local.get $left)) (f64.abs (local.get $right))) (then (return (local.get $left))))
  (if (i32.eqz (i32.and (call $is_finite (local.get $left)) (f64.gt (f64.abs (local.get $right)) (f64.const 0))))
    (then (return (f64.const nan))))
  (call $float_parts (local.get $right))
  (local.set $exponent)
  (local.set $divisor)
  (call $float_parts (local.get $left))
  (local.set $shift (i32.sub (local.get $exponent)))
  (local.set $rest)
  (loop $bits
    (local.set $step (select (i32.const 11) (local.get $shift) (i32.gt_u (local.get $shift) (i32.const 11))))
    (local.set $rest
      (i64.rem_u (i64.shl (local.get $rest) (i64.extend_i32_u (local.get $step))) (local.get $divisor)))
    (br_if $bits (local.tee $shift (i32.sub (local.get $shift) (local.get $step)))))
  (f64.copysign (call $math_ldexp (f64.convert_i64_s (local.get $rest)) (local.get $exponent))
                (local.get $left)))
