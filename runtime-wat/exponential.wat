;; Powers, roots and logarithms. As in C, a result outside the domain is NaN and one too large is infinite.

(func $wide_log_of_2 (result f64 f64)
  (f64.const 0.6931471805599453)
  (f64.const 2.3190468138462996e-17))

;; Gives the wide p and the k for which e^x = (1 + p) * 2^k.
(func $split_exp (param $x f64) (param $x_low f64) (result f64 f64 i32)
  (local $k f64)
  (local.set $k (f64.nearest (f64.mul (local.get $x) (f64.const 1.4426950408889634))))  ;; 1 / log 2
  (call $wide_add (local.get $x) (local.get $x_low)
                  (call $wide_multiply (call $wide_log_of_2) (f64.neg (local.get $k)) (f64.const 0)))
  (local.set $x_low)
  (local.set $x)
  (call $wide_multiply (local.get $x) (local.get $x_low)
                       (call $factorial_series (local.get $x) (local.get $x_low) (f64.const 16) (f64.const 1)))
  (i32.trunc_sat_f64_s (local.get $k)))

(func $exp_of_wide (param $x f64) (param $x_low f64) (result f64)
  (local $k i32)
  (if (f64.gt (local.get $x) (f64.const 710)) (then (return (f64.const inf))))
  (if (f64.lt (local.get $x) (f64.const -746)) (then (return (f64.const 0))))
  (local.set $k (call $split_exp (local.get $x) (local.get $x_low)))
  (call $wide_add (f64.const 1) (f64.const 0))  ;; to p, which is still on the stack
  (call $wide_round (local.get $k)))

;; For finite x > 0. With x = m * 2^k and m near 1, log m = 2 atanh((m - 1) / (m + 1)).
(func $wide_log (param $x f64) (param $x_low f64) (result f64 f64)
  (local $k i32)
  (local.set $k (call $math_exponent (f64.mul (local.get $x) (f64.const 0.7071))))
  (local.set $x (call $math_ldexp (local.get $x) (i32.sub (i32.const 0) (local.get $k))))
  (local.set $x_low (call $math_ldexp (local.get $x_low) (i32.sub (i32.const 0) (local.get $k))))
  (call $wide_divide (call $wide_add (local.get $x) (local.get $x_low) (f64.const -1) (f64.const 0))
                     (call $wide_add (local.get $x) (local.get $x_low) (f64.const 1) (f64.const 0)))
  (call $wide_scale (call $odd_series (f64.const 1)) (f64.const 2))
  (call $wide_add (call $wide_multiply (call $wide_log_of_2) (f64.convert_i32_s (local.get $k)) (f64.const 0))))

(func $math_exp (param $x f64) (result f64)
  (call $exp_of_wide (local.get $x) (f64.const 0)))

(func $math_expm1 (param $x f64) (result f64)
  (local $k i32) (local $power f64)
  (if (f64.lt (f64.abs (local.get $x)) (f64.const 0x1p-54)) (then (return (local.get $x))))
  (if (f64.gt (f64.abs (local.get $x)) (f64.const 100))
    (then (return (f64.sub (call $math_exp (local.get $x)) (f64.const 1)))))
  (local.set $k (call $split_exp (local.get $x) (f64.const 0)))
  (local.set $power (call $math_ldexp (f64.const 1) (local.get $k)))
  (call $wide_scale (local.get $power))  ;; p, which is still on the stack
  (drop (call $wide_add (call $wide_add (local.get $power) (f64.const 0) (f64.const -1) (f64.const 0)))))

;; The logarithm of x over that of a base.
(func $log_over (param $x f64) (param $divisor f64) (param $divisor_low f64) (result f64)
  (if (f64.eq (local.get $x) (f64.const 0)) (then (return (f64.const -inf))))
  (if (f64.lt (local.get $x) (f64.const 0)) (then (return (f64.const nan))))
  (if (i32.eqz (call $is_finite (local.get $x))) (then (return (local.get $x))))
  (drop (call $wide_divide (call $wide_log (local.get $x) (f64.const 0)) (local.get $divisor)
                           (local.get $divisor_low))))

(func $math_log (param $x f64) (result f64)
  (call $log_over (local.get $x) (f64.const 1) (f64.const 0)))

(func $math_log2 (param $x f64) (result f64)
  (call $log_over (local.get $x) (call $wide_log_of_2)))

;; With x = m * 2^k, it is k log10 2 + log m / log 10, summed in plain floats as C libraries do: the
;; correctly rounded answer differs from CPython's for one number in twenty.
(func $math_log10 (param $x f64) (result f64)
  (local $k i32)
  (local.set $k (i32.sub (call $math_exponent (local.get $x)) (f64.ge (local.get $x) (f64.const 1))))
  (f64.add (f64.add (f64.mul (f64.convert_i32_s (local.get $k)) (f64.const 3.694239077158931e-13))
                    (f64.mul
                      (call $math_log (call $math_ldexp (local.get $x) (i32.sub (i32.const 0) (local.get $k))))
                      (f64.const 0.4342944819032518)))
           (f64.mul (f64.convert_i32_s (local.get $k)) (f64.const 0.30102999566361177))))

(func $math_log1p (param $x f64) (result f64)
  (if (f64.lt (f64.abs (local.get $x)) (f64.const 0x1p-54)) (then (return (local.get $x))))
  (if (i32.and (f64.gt (local.get $x) (f64.const -1)) (call $is_finite (local.get $x)))
    (then (return
            (drop (call $wide_log (call $wide_add (local.get $x) (f64.const 0) (f64.const 1) (f64.const 0)))))))
  (call $math_log (f64.add (local.get $x) (f64.const 1))))

(func $math_pow (param $x f64) (param $y f64) (result f64)
  (local $is_odd i32)
  (if (f64.eq (local.get $y) (f64.const 2)) (then (return (f64.mul (local.get $x) (local.get $x)))))
  (if (i32.or (f64.eq (local.get $y) (f64.const 0)) (f64.eq (local.get $x) (f64.const 1)))
    (then (return (f64.const 1))))
  (if (i32.or (f64.ne (local.get $x) (local.get $x)) (f64.ne (local.get $y) (local.get $y)))
    (then (return (f64.const nan))))
  (if (f64.eq (f64.trunc (local.get $y)) (local.get $y))
    (then (local.set $is_odd
            (f64.ne (f64.mul (f64.trunc (f64.mul (local.get $y) (f64.const 0.5))) (f64.const 2))
                    (local.get $y))))
    (else
      (if (i32.and (f64.lt (local.get $x) (f64.const 0)) (call $is_finite (local.get $x)))
        (then (return (f64.const nan))))))
  (f64.copysign (call $power_of_magnitude (f64.abs (local.get $x)) (local.get $y))
                (select (local.get $x) (f64.const 1) (local.get $is_odd))))

(func $power_of_magnitude (param $x f64) (param $y f64) (result f64)
  (if (f64.eq (local.get $y) (f64.const 0.5)) (then (return (f64.sqrt (local.get $x)))))
  (if (f64.eq (local.get $x) (f64.const 1)) (then (return (f64.const 1))))
  (if (i32.or (i32.or (f64.eq (local.get $x) (f64.const 0)) (f64.eq (local.get $x) (f64.const inf)))
              (f64.gt (f64.abs (local.get $y)) (f64.const 0x1p64)))
    (then (return (select (f64.const inf) (f64.const 0)
                          (i32.eq (f64.gt (local.get $x) (f64.const 1))
                                  (f64.gt (local.get $y) (f64.const 0)))))))
  (if (i32.and (i32.and (f64.eq (f64.trunc (local.get $y)) (local.get $y))
                        (f64.le (f64.abs (local.get $y)) (f64.const 40)))
               (i32.and (f64.gt (local.get $x) (f64.const 0x1p-22)) (f64.lt (local.get $x) (f64.const 0x1p22))))
    (then (return (call $whole_power (local.get $x) (local.get $y)))))
  (call $exp_of_wide
    (call $wide_multiply (call $wide_log (local.get $x) (f64.const 0)) (local.get $y) (f64.const 0))))

;; By squaring, from the top bit of the exponent down. Nothing here comes near to overflow.
(func $whole_power (param $x f64) (param $y f64) (result f64)
  (local $exponent i32) (local $bit i32) (local $power f64) (local $power_low f64)
  (local.set $exponent (i32.trunc_f64_u (f64.abs (local.get $y))))
  (local.set $bit (i32.shr_u (i32.const 0x80000000) (i32.clz (local.get $exponent))))
  (local.set $power (local.get $x))
  (loop $bits
    (if (local.tee $bit (i32.shr_u (local.get $bit) (i32.const 1)))
      (then
        (call $wide_multiply
          (call $wide_square (local.get $power) (local.get $power_low))
          (select (local.get $x) (f64.const 1) (i32.and (local.get $exponent) (local.get $bit))) (f64.const 0))
        (local.set $power_low)
        (local.set $power)
        (br $bits))))
  (if (f64.gt (local.get $y) (f64.const 0)) (then (return (local.get $power))))
  (drop (call $wide_divide (f64.const 1) (f64.const 0) (local.get $power) (local.get $power_low))))

(func $math_cbrt (param $x f64) (result f64)
  (if (i32.or (f64.eq (local.get $x) (f64.const 0)) (i32.eqz (call $is_finite (local.get $x))))
    (then (return (local.get $x))))
  (f64.copysign
    (call $exp_of_wide
      (call $wide_divide (call $wide_log (f64.abs (local.get $x)) (f64.const 0)) (f64.const 3) (f64.const 0)))
    (local.get $x)))

;; Both sides are first scaled so that their squares can neither overflow nor vanish.
(func $math_hypot (param $x f64) (param $y f64) (result f64)
  (local $k i32)
  (local.set $x (f64.abs (local.get $x)))
  (local.set $y (f64.abs (local.get $y)))
  (if (i32.or (f64.eq (local.get $x) (f64.const inf)) (f64.eq (local.get $y) (f64.const inf)))
    (then (return (f64.const inf))))
  (local.set $k (call $math_exponent (f64.max (local.get $x) (local.get $y))))
  (call $wide_square (call $math_ldexp (local.get $x) (i32.sub (i32.const 0) (local.get $k))) (f64.const 0))
  (call $wide_square (call $math_ldexp (local.get $y) (i32.sub (i32.const 0) (local.get $k))) (f64.const 0))
  (call $wide_round (call $wide_square_root (call $wide_add)) (local.get $k)))
