;; The hyperbolic functions and their inverses. C libraries compute these by the textbook identities in
;; plain floats, a last place or two off. Rounding correctly would differ from CPython more often than
;; using the same identities does. Below 2^-28 the odd ones round to their argument.

;; e^x / 2, which is both sinh and cosh from 22 on. It is finite for a while after e^x is not.
(func $half_exp (param $x f64) (result f64)
  (local $root f64)
  (if (f64.lt (local.get $x) (f64.const 709.782))
    (then (return (f64.mul (call $math_exp (local.get $x)) (f64.const 0.5)))))
  (local.set $root (call $math_exp (f64.mul (local.get $x) (f64.const 0.5))))
  (f64.mul (f64.mul (local.get $root) (f64.const 0.5)) (local.get $root)))

;; With t = e^x - 1, twice sinh x is t + t / (t + 1), or 2t - t^2 / (t + 1).
(func $math_sinh (param $x f64) (result f64)
  (local $size f64) (local $t f64) (local $power f64)
  (local.set $size (f64.abs (local.get $x)))
  (if (f64.lt (local.get $size) (f64.const 0x1p-28)) (then (return (local.get $x))))
  (if (f64.ge (local.get $size) (f64.const 22))
    (then (return (f64.copysign (call $half_exp (local.get $size)) (local.get $x)))))
  (local.set $t (call $math_expm1 (local.get $size)))
  (local.set $power (f64.add (local.get $t) (f64.const 1)))
  (f64.mul (f64.copysign (f64.const 0.5) (local.get $x))
    (if (result f64) (f64.lt (local.get $size) (f64.const 1))
      (then (f64.sub (f64.add (local.get $t) (local.get $t))
                     (f64.div (f64.mul (local.get $t) (local.get $t)) (local.get $power))))
      (else (f64.add (local.get $t) (f64.div (local.get $t) (local.get $power)))))))

;; (e^x + e^-x) / 2; or near 0, with t = e^x - 1, it is 1 + t^2 / 2(t + 1).
(func $math_cosh (param $x f64) (result f64)
  (local $t f64)
  (local.set $x (f64.abs (local.get $x)))
  (if (f64.ge (local.get $x) (f64.const 22)) (then (return (call $half_exp (local.get $x)))))
  (if (f64.gt (local.get $x) (f64.const 0.3465735))  ;; log 2 / 2
    (then
      (local.set $t (call $math_exp (local.get $x)))
      (return (f64.add (f64.mul (local.get $t) (f64.const 0.5)) (f64.div (f64.const 0.5) (local.get $t))))))
  (local.set $t (call $math_expm1 (local.get $x)))
  (f64.add (f64.const 1)
           (f64.div (f64.mul (local.get $t) (local.get $t))
                    (f64.mul (f64.add (local.get $t) (f64.const 1)) (f64.const 2)))))

;; 1 - 2 / (t + 2) with t = e^2x - 1; or near 0, -t / (t + 2) with t = e^-2x - 1.
(func $math_tanh (param $x f64) (result f64)
  (local $twice f64) (local $t f64)
  (local.set $twice (f64.mul (f64.abs (local.get $x)) (f64.const 2)))
  (f64.copysign
    (if (result f64) (f64.ge (local.get $twice) (f64.const 2))
      (then (f64.sub (f64.const 1)
                     (f64.div (f64.const 2) (f64.add (call $math_expm1 (local.get $twice)) (f64.const 2)))))
      (else (f64.div (local.tee $t (call $math_expm1 (f64.neg (local.get $twice))))
                     (f64.add (local.get $t) (f64.const 2)))))
    (local.get $x)))

;; log(x + sqrt(x^2 + sign)) for x > 2, as log(2x + sign / (x + sqrt(x^2 + sign))).
(func $log_of_root_sum (param $x f64) (param $sign f64) (result f64)
  (local $root f64)
  (if (f64.gt (local.get $x) (f64.const 0x1p28))
    (then (return (f64.add (call $math_log (local.get $x)) (drop (call $wide_log_of_2))))))
  (local.set $root (f64.sqrt (f64.add (f64.mul (local.get $x) (local.get $x)) (local.get $sign))))
  (call $math_log (f64.add (f64.add (local.get $x) (local.get $x))
                           (f64.div (local.get $sign) (f64.add (local.get $x) (local.get $root))))))

;; Near 0 it is log1p(x + x^2 / (1 + sqrt(1 + x^2))).
(func $math_asinh (param $x f64) (result f64)
  (local $size f64) (local $square f64) (local $root f64)
  (local.set $size (f64.abs (local.get $x)))
  (if (f64.lt (local.get $size) (f64.const 0x1p-28)) (then (return (local.get $x))))
  (if (f64.gt (local.get $size) (f64.const 2))
    (then (return (f64.copysign (call $log_of_root_sum (local.get $size) (f64.const 1)) (local.get $x)))))
  (local.set $square (f64.mul (local.get $x) (local.get $x)))
  (local.set $root (f64.sqrt (f64.add (local.get $square) (f64.const 1))))
  (f64.copysign
    (call $math_log1p
      (f64.add (local.get $size) (f64.div (local.get $square) (f64.add (local.get $root) (f64.const 1)))))
    (local.get $x)))

;; Near 1, with t = x - 1, it is log1p(t + sqrt(2t + t^2)).
(func $math_acosh (param $x f64) (result f64)
  (local $t f64)
  (if (f64.lt (local.get $x) (f64.const 1)) (then (return (f64.const nan))))
  (if (f64.gt (local.get $x) (f64.const 2))
    (then (return (call $log_of_root_sum (local.get $x) (f64.const -1)))))
  (local.set $t (f64.sub (local.get $x) (f64.const 1)))
  (call $math_log1p
    (f64.add (local.get $t)
             (f64.sqrt
               (f64.add (f64.add (local.get $t) (local.get $t)) (f64.mul (local.get $t) (local.get $t)))))))

;; Half of log1p(2x / (1 - x)), whose argument near 0 is 2x + 2x^2 / (1 - x).
(func $math_atanh (param $x f64) (result f64)
  (local $size f64) (local $twice f64) (local $rest f64)
  (local.set $size (f64.abs (local.get $x)))
  (if (f64.lt (local.get $size) (f64.const 0x1p-28)) (then (return (local.get $x))))
  (local.set $twice (f64.add (local.get $size) (local.get $size)))
  (local.set $rest (f64.sub (f64.const 1) (local.get $size)))
  (f64.mul (f64.copysign (f64.const 0.5) (local.get $x))
    (call $math_log1p
      (if (result f64) (f64.lt (local.get $size) (f64.const 0.5))
        (then (f64.add (local.get $twice)
                       (f64.div (f64.mul (local.get $twice) (local.get $size)) (local.get $rest))))
        (else (f64.div (local.get $twice) (local.get $rest)))))))
