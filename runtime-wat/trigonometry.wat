;; The circular functions and their inverses. Below 2^-28 the odd ones round to their argument.

(func $wide_half_pi (result f64 f64)
  (f64.const 1.5707963267948966)
  (f64.const 6.123233995736766e-17))

;; For x >= 0: the wide r, at most about pi/4 either way, and the q for which x = r + q * pi/2 (mod 2 pi).
;; pi/2 is taken in pieces of 33 bits, whose products with q are exact.
(func $reduce_angle (param $x f64) (result f64 f64 i32)
  (local $q f64)
  (if (f64.gt (local.get $x) (f64.const 1e6)) (then (return (call $reduce_large_angle (local.get $x)))))
  (local.set $q (f64.nearest (f64.mul (local.get $x) (f64.const 0.6366197723675814))))  ;; 2 / pi
  (call $wide_add (f64.sub (local.get $x) (f64.mul (local.get $q) (f64.const 0x1.921fb544p0))) (f64.const 0)
                  (f64.mul (local.get $q) (f64.const -0x1.0b4611a6p-34)) (f64.const 0))
  (call $wide_add (f64.mul (local.get $q) (f64.const -0x1.3198a2ep-69))
                  (f64.mul (local.get $q) (f64.const -0x1.b839a252049c1p-104)))
  (i32.trunc_f64_u (local.get $q)))

;; Payne and Hanek's reduction. Of the long multiplication of x by 2/pi, only one hexadecimal digit before
;; the point and 31 after it matter; they are shifted into `high` and `low`, the least significant first.
(func $reduce_large_angle (param $x f64) (result f64 f64 i32)
  (local $mantissa i64) (local $exponent i32) (local $count i32) (local $carry i64)
  (local $high i64) (local $low i64) (local $fraction i64)
  (call $float_parts (local.get $x))
  (local.set $exponent)
  (local.set $mantissa (i64.shl (i64.extend_i32_u (i32.and (local.get $exponent) (i32.const 3)))))
  (local.set $count (i32.const 48))
  (loop $digits
    (call $digit_of_two_over_pi (i32.add (i32.shr_s (local.get $exponent) (i32.const 2)) (local.get $count)))
    (local.set $carry (i64.add (i64.mul (i64.extend_i32_u) (local.get $mantissa)) (local.get $carry)))
    (local.set $low
      (i64.or (i64.shr_u (local.get $low) (i64.const 4)) (i64.shl (local.get $high) (i64.const 60))))
    (local.set $high
      (i64.or (i64.shr_u (local.get $high) (i64.const 4)) (i64.shl (local.get $carry) (i64.const 60))))
    (local.set $carry (i64.shr_u (local.get $carry) (i64.const 4)))
    (br_if $digits (i32.ge_s (local.tee $count (i32.sub (local.get $count) (i32.const 1))) (i32.const 0))))
  (local.set $fraction  ;; read as signed, it is the distance to the nearest whole number, times 2^64
    (i64.or (i64.shl (local.get $high) (i64.const 4)) (i64.shr_u (local.get $low) (i64.const 60))))
  (call $wide_add (f64.convert_i64_s (i64.and (local.get $fraction) (i64.const -0x800))) (f64.const 0)
                  (f64.convert_i64_s (i64.and (local.get $fraction) (i64.const 0x7FF)))
                  (f64.mul (f64.convert_i64_u (i64.shl (local.get $low) (i64.const 4))) (f64.const 0x1p-64)))
  (call $wide_multiply (call $wide_scale (call $wide_half_pi) (f64.const 0x1p-64)))
  (i32.wrap_i64 (i64.shr_u (i64.add (local.get $high) (i64.const 0x8000000_00000000)) (i64.const 60))))

;; The hexadecimal digit at a place after the point, counted from 1.
(func $digit_of_two_over_pi (param $place i32) (result i32)
  (local $row i32) (local $character i32)
  (local.set $place (i32.sub (local.get $place) (i32.const 1)))
  (if (i32.lt_s (local.get $place) (i32.const 0)) (then (return (i32.const 0))))
  (local.set $row
    (string "A2F9836E4E441529FC2757D1F534DDC0DB6295993C439041FE5163ABDEBBC561B7246E3A424DD2E006492EEA09D1921CFE1D"))
  (if (i32.ge_u (local.get $place) (i32.const 100))
    (then (local.set $row
      (string "EB1CB129A73EE88235F52EBB4484E99C7026B45F7E413991D639835339F49C845F8BBDF9283B1FF897FFDE05980FEF2F118B"))))
  (if (i32.ge_u (local.get $place) (i32.const 200))
    (then (local.set $row
      (string "5A0A6D1F6D367ECF27CB09B74F463F669E5FEA2D7527BAC7EBE5F17B3D0739F78A5292EA6BFB5FB11F8D5D0856033046FC7B"))))
  (local.set $character (call $string_byte (local.get $row) (i32.rem_u (local.get $place) (i32.const 100))))
  (i32.sub (local.get $character)
           (select (i32.const 0x37) (i32.const 0x30) (i32.gt_u (local.get $character) (i32.const 0x39)))))

;; sin(r + q * pi/2): the sine or the cosine of r, or its negative.
(func $wide_sine (param $r f64) (param $r_low f64) (param $q i32) (result f64 f64)
  (local $wants_cosine i32)
  (local.set $wants_cosine (i32.and (local.get $q) (i32.const 1)))
  (call $factorial_series
    (call $wide_scale (call $wide_square (local.get $r) (local.get $r_low)) (f64.const -1))
    (select (f64.const 20) (f64.const 21) (local.get $wants_cosine))
    (f64.const 2))
  (call $wide_multiply (select (f64.const 1) (local.get $r) (local.get $wants_cosine))
                       (select (f64.const 0) (local.get $r_low) (local.get $wants_cosine)))
  (call $wide_scale (select (f64.const -1) (f64.const 1) (i32.and (local.get $q) (i32.const 2)))))

(func $math_sin (param $x f64) (result f64)
  (if (f64.lt (f64.abs (local.get $x)) (f64.const 0x1p-28)) (then (return (local.get $x))))
  (if (i32.eqz (call $is_finite (local.get $x))) (then (return (f64.const nan))))
  (f64.mul (drop (call $wide_sine (call $reduce_angle (f64.abs (local.get $x)))))
           (f64.copysign (f64.const 1) (local.get $x))))

(func $math_cos (param $x f64) (result f64)
  (if (i32.eqz (call $is_finite (local.get $x))) (then (return (f64.const nan))))
  (call $reduce_angle (f64.abs (local.get $x)))
  (i32.add (i32.const 1))  ;; a quarter turn on
  (drop (call $wide_sine)))

(func $math_tan (param $x f64) (result f64)
  (local $r f64) (local $r_low f64) (local $q i32)
  (if (f64.lt (f64.abs (local.get $x)) (f64.const 0x1p-28)) (then (return (local.get $x))))
  (if (i32.eqz (call $is_finite (local.get $x))) (then (return (f64.const nan))))
  (call $reduce_angle (f64.abs (local.get $x)))
  (local.set $q)
  (local.set $r_low)
  (local.set $r)
  (call $wide_divide (call $wide_sine (local.get $r) (local.get $r_low) (local.get $q))
                     (call $wide_sine (local.get $r) (local.get $r_low) (i32.add (local.get $q) (i32.const 1))))
  (f64.mul (drop) (f64.copysign (f64.const 1) (local.get $x))))

(func $atan_of_quarters (param $quarters f64) (result f64 f64)
  (if (f64.eq (local.get $quarters) (f64.const 0)) (then (return (f64.const 0) (f64.const 0))))
  (if (f64.eq (local.get $quarters) (f64.const 1))
    (then (return (f64.const 0.24497866312686414) (f64.const 1.0698755618734451e-17))))
  (if (f64.eq (local.get $quarters) (f64.const 2))
    (then (return (f64.const 0.4636476090008061) (f64.const 2.2698777452961687e-17))))
  (if (f64.eq (local.get $quarters) (f64.const 3))
    (then (return (f64.const 0.6435011087932844) (f64.const 1.5834785051444286e-17))))
  (call $wide_scale (call $wide_half_pi) (f64.const 0.5)))

;; For t from 0 to 1. With c the nearest multiple of 1/4, atan t = atan c + atan((t - c) / (1 + t c)).
(func $wide_atan (param $t f64) (param $t_low f64) (result f64 f64)
  (local $quarters f64) (local $c f64)
  (local.set $quarters (f64.nearest (f64.mul (local.get $t) (f64.const 4))))
  (local.set $c (f64.mul (local.get $quarters) (f64.const 0.25)))
  (call $wide_divide
    (call $wide_add (local.get $t) (local.get $t_low) (f64.neg (local.get $c)) (f64.const 0))
    (call $wide_add (call $wide_multiply (local.get $t) (local.get $t_low) (local.get $c) (f64.const 0))
                    (f64.const 1) (f64.const 0)))
  (call $wide_add (call $odd_series (f64.const -1)) (call $atan_of_quarters (local.get $quarters))))

;; The angle, from 0 to pi, of a point that is not the origin and has y >= 0.
(func $wide_angle (param $y f64) (param $y_low f64) (param $x f64) (param $x_low f64) (result f64 f64)
  (if (f64.lt (local.get $x) (f64.const 0))
    (then
      (call $wide_angle (local.get $y) (local.get $y_low) (f64.neg (local.get $x)) (f64.neg (local.get $x_low)))
      (return (call $wide_add (call $wide_scale (f64.const -1))
                              (call $wide_scale (call $wide_half_pi) (f64.const 2))))))
  (if (f64.gt (local.get $y) (local.get $x))
    (then
      (call $wide_angle (local.get $x) (local.get $x_low) (local.get $y) (local.get $y_low))
      (return (call $wide_add (call $wide_scale (f64.const -1)) (call $wide_half_pi)))))
  (call $wide_atan (call $wide_divide (local.get $y) (local.get $y_low) (local.get $x) (local.get $x_low))))

;; Infinite and zero sides are first replaced by others of the same direction, and large or small ones scaled.
(func $math_atan2 (param $y f64) (param $x f64) (result f64)
  (local $larger f64) (local $k i32)
  (local.set $larger (f64.max (f64.abs (local.get $x)) (f64.abs (local.get $y))))
  (if (f64.ne (local.get $larger) (local.get $larger)) (then (return (f64.const nan))))
  (if (f64.eq (local.get $larger) (f64.const inf))
    (then
      (local.set $x
        (f64.copysign (f64.convert_i32_u (i32.eqz (call $is_finite (local.get $x)))) (local.get $x)))
      (local.set $y
        (f64.copysign (f64.convert_i32_u (i32.eqz (call $is_finite (local.get $y)))) (local.get $y)))))
  (if (f64.eq (local.get $larger) (f64.const 0))
    (then (local.set $x (f64.copysign (f64.const 1) (local.get $x)))))
  (if (f64.lt (f64.abs (local.get $y)) (f64.mul (local.get $x) (f64.const 0x1p-60)))
    (then (return (f64.div (local.get $y) (local.get $x)))))
  (local.set $k (i32.sub (i32.const 0) (call $math_exponent (local.get $larger))))
  (f64.copysign (drop (call $wide_angle (call $math_ldexp (f64.abs (local.get $y)) (local.get $k)) (f64.const 0)
                                        (call $math_ldexp (local.get $x) (local.get $k)) (f64.const 0)))
                (local.get $y)))

(func $math_atan (param $x f64) (result f64)
  (call $math_atan2 (local.get $x) (f64.const 1)))

;; sqrt(1 - x^2), which is NaN beyond 1 either way.
(func $wide_other_side (param $x f64) (result f64 f64)
  (call $wide_square_root
    (call $wide_add (call $wide_multiply (local.get $x) (f64.const 0) (f64.neg (local.get $x)) (f64.const 0))
                    (f64.const 1) (f64.const 0))))

(func $math_asin (param $x f64) (result f64)
  (if (f64.lt (f64.abs (local.get $x)) (f64.const 0x1p-28)) (then (return (local.get $x))))
  (f64.copysign
    (drop (call $wide_angle (f64.abs (local.get $x)) (f64.const 0) (call $wide_other_side (local.get $x))))
    (local.get $x)))

(func $math_acos (param $x f64) (result f64)
  (drop (call $wide_angle (call $wide_other_side (local.get $x)) (local.get $x) (f64.const 0))))
