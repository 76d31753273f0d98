;; Wide numbers: a float and the error of that float, together good to about 104 bits (Dekker's method).
;; Most mathematical functions work in them and round once at the end, so that the result is the nearest
;; float in all but about one case in ten thousand. A wide number is two values on the stack, high then low;
;; `(drop (call $wide_add ...))` therefore leaves the rounded sum.

(func $wide_add (param $a f64) (param $a_low f64) (param $b f64) (param $b_low f64) (result f64 f64)
  (local $sum f64) (local $part_of_b f64) (local $error f64) (local $high f64)
  (local.set $sum (f64.add (local.get $a) (local.get $b)))
  (local.set $part_of_b (f64.sub (local.get $sum) (local.get $a)))
  (local.set $error
    (f64.add (f64.add (f64.sub (local.get $a) (f64.sub (local.get $sum) (local.get $part_of_b)))
                      (f64.sub (local.get $b) (local.get $part_of_b)))
             (f64.add (local.get $a_low) (local.get $b_low))))
  (local.tee $high (f64.add (local.get $sum) (local.get $error)))
  (f64.sub (local.get $error) (f64.sub (local.get $high) (local.get $sum))))

;; Each factor is split into halves of 26 bits, whose products are exact. Factors stay below 2^995.
(func $wide_multiply (param $a f64) (param $a_low f64) (param $b f64) (param $b_low f64) (result f64 f64)
  (local $a_top f64) (local $a_rest f64) (local $b_top f64) (local $b_rest f64)
  (local $product f64) (local $error f64) (local $high f64)
  (local.set $a_top (f64.mul (local.get $a) (f64.const 134217729)))  ;; 2^27 + 1
  (local.set $a_top (f64.sub (local.get $a_top) (f64.sub (local.get $a_top) (local.get $a))))
  (local.set $a_rest (f64.sub (local.get $a) (local.get $a_top)))
  (local.set $b_top (f64.mul (local.get $b) (f64.const 134217729)))
  (local.set $b_top (f64.sub (local.get $b_top) (f64.sub (local.get $b_top) (local.get $b))))
  (local.set $b_rest (f64.sub (local.get $b) (local.get $b_top)))
  (local.set $product (f64.mul (local.get $a) (local.get $b)))
  (local.set $error
    (f64.add (f64.add (f64.add (f64.sub (f64.mul (local.get $a_top) (local.get $b_top)) (local.get $product))
                               (f64.mul (local.get $a_top) (local.get $b_rest)))
                      (f64.mul (local.get $a_rest) (local.get $b_top)))
             (f64.mul (local.get $a_rest) (local.get $b_rest))))
  (local.set $error
    (f64.add (local.get $error)
             (f64.add (f64.mul (local.get $a) (local.get $b_low)) (f64.mul (local.get $a_low) (local.get $b)))))
  (local.tee $high (f64.add (local.get $product) (local.get $error)))
  (f64.sub (local.get $error) (f64.sub (local.get $high) (local.get $product))))

;; A first quotient, corrected by what it leaves over.
(func $wide_divide (param $a f64) (param $a_low f64) (param $b f64) (param $b_low f64) (result f64 f64)
  (local $quotient f64) (local $rest f64)
  (local.set $quotient (f64.div (local.get $a) (local.get $b)))
  (local.set $rest
    (drop (call $wide_add (local.get $a) (local.get $a_low)
            (call $wide_multiply (f64.neg (local.get $quotient)) (f64.const 0) (local.get $b)
                                 (local.get $b_low)))))
  (call $wide_add (local.get $quotient) (f64.const 0) (f64.div (local.get $rest) (local.get $b)) (f64.const 0)))

;; One step of Newton's method from the plain root.
(func $wide_square_root (param $a f64) (param $a_low f64) (result f64 f64)
  (local $root f64) (local $rest f64)
  (if (f64.eq (local.get $a) (f64.const 0)) (then (return (f64.const 0) (f64.const 0))))
  (local.set $root (f64.sqrt (local.get $a)))
  (local.set $rest
    (drop (call $wide_add (local.get $a) (local.get $a_low)
            (call $wide_multiply (f64.neg (local.get $root)) (f64.const 0) (local.get $root) (f64.const 0)))))
  (call $wide_add (local.get $root) (f64.const 0)
                  (f64.div (local.get $rest) (f64.add (local.get $root) (local.get $root))) (f64.const 0)))

(func $wide_square (param $a f64) (param $a_low f64) (result f64 f64)
  (call $wide_multiply (local.get $a) (local.get $a_low) (local.get $a) (local.get $a_low)))

;; Multiplies by a power of two or its negative, which is exact.
(func $wide_scale (param $a f64) (param $a_low f64) (param $factor f64) (result f64 f64)
  (f64.mul (local.get $a) (local.get $factor))
  (f64.mul (local.get $a_low) (local.get $factor)))

;; The float nearest to a positive wide number times 2^exponent.
;; Adding the least normal float first makes a subnormal result round in place, and only once.
(func $wide_round (param $a f64) (param $a_low f64) (param $exponent i32) (result f64)
  (local $result f64) (local $least_normal f64)
  (local.set $result (call $math_ldexp (local.get $a) (local.get $exponent)))
  (if (f64.gt (local.get $result) (f64.const 0x1p-1022)) (then (return (local.get $result))))
  (local.set $least_normal
    (call $math_ldexp (f64.const 0x1p-1022) (i32.sub (i32.const 0) (local.get $exponent))))
  (call $math_ldexp
    (f64.sub (drop (call $wide_add (local.get $least_normal) (f64.const 0) (local.get $a) (local.get $a_low)))
             (local.get $least_normal))
    (local.get $exponent)))

;; The sum of z^k / n!, where n goes up by `step` (1 or 2) from 1 or 0 to `last`. Everything is multiplied
;; by last!, which makes the coefficients whole numbers. Only the four largest terms need to be wide.
(func $factorial_series (param $z f64) (param $z_low f64) (param $last f64) (param $step f64) (result f64 f64)
  (local $sum f64) (local $sum_low f64) (local $coefficient f64)
  (local.set $sum (local.tee $coefficient (f64.const 1)))
  (loop $terms
    (local.set $coefficient (f64.mul (local.get $coefficient) (local.get $last)))
    (if (f64.eq (local.get $step) (f64.const 2))
      (then
        (local.set $coefficient (f64.mul (local.get $coefficient) (f64.sub (local.get $last) (f64.const 1))))))
    (local.set $last (f64.sub (local.get $last) (local.get $step)))
    (if (f64.gt (local.get $last) (f64.add (f64.mul (local.get $step) (f64.const 3)) (f64.const 1)))
      (then (local.set $sum (f64.add (f64.mul (local.get $sum) (local.get $z)) (local.get $coefficient))))
      (else
        (call $wide_add
          (call $wide_multiply (local.get $sum) (local.get $sum_low) (local.get $z) (local.get $z_low))
          (local.get $coefficient) (f64.const 0))
        (local.set $sum_low)
        (local.set $sum)))
    (br_if $terms (f64.gt (local.get $last) (f64.const 1))))
  (call $wide_divide (local.get $sum) (local.get $sum_low) (local.get $coefficient) (f64.const 0)))

;; s + sign s^3/3 + s^5/5 + ... for |s| < 0.18: atanh if `sign` is 1, atan if it is -1.
;; Everything is multiplied by 3 * 5 * 7, which makes the four largest coefficients whole numbers.
(func $odd_series (param $s f64) (param $s_low f64) (param $sign f64) (result f64 f64)
  (local $z f64) (local $z_low f64) (local $sum f64) (local $sum_low f64) (local $n f64)
  (local $coefficient f64)
  (call $wide_scale (call $wide_square (local.get $s) (local.get $s_low)) (local.get $sign))
  (local.set $z_low)
  (local.set $z)
  (local.set $n (f64.const 29))
  (loop $terms
    (local.set $coefficient (f64.div (f64.const 105) (local.get $n)))
    (if (f64.gt (local.get $n) (f64.const 7))
      (then (local.set $sum (f64.add (f64.mul (local.get $sum) (local.get $z)) (local.get $coefficient))))
      (else
        (call $wide_add
          (call $wide_multiply (local.get $sum) (local.get $sum_low) (local.get $z) (local.get $z_low))
          (local.get $coefficient) (f64.const 0))
        (local.set $sum_low)
        (local.set $sum)))
    (br_if $terms (f64.gt (local.tee $n (f64.sub (local.get $n) (f64.const 2))) (f64.const 0))))
  (call $wide_divide
    (call $wide_multiply (local.get $sum) (local.get $sum_low) (local.get $s) (local.get $s_low))
    (f64.const 105) (f64.const 0)))
