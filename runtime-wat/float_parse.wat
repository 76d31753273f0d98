;; From decimal digits to the nearest float, ties to even.

;; Reads [+-]digits[.digits][e[+-]digits], and gives NaN for anything else.
(func $parse_float (param $text i32) (result f64)
  (local $start i32) (local $offset i32) (local $digit_count i32)
  (i32.store (global.get $digits) (i32.const 0))
  (global.set $point (i32.const 0))
  (local.set $start (call $skip_sign (local.get $text) (i32.const 0)))
  (local.set $offset (call $read_digits (local.get $text) (local.get $start) (i32.const 1)))
  (local.set $digit_count (i32.sub (local.get $offset) (local.get $start)))
  (if (i32.eq (call $peek (local.get $text) (local.get $offset)) (i32.const 0x2E))  ;; "."
    (then
      (local.set $offset
        (call $read_digits (local.get $text) (i32.add (local.get $offset) (i32.const 1)) (i32.const 0)))
      (local.set $digit_count (i32.sub (i32.sub (local.get $offset) (local.get $start)) (i32.const 1)))))
  (if (i32.eq (i32.or (call $peek (local.get $text) (local.get $offset)) (i32.const 0x20))
              (i32.const 0x65))  ;; "e"
    (then
      (local.set $offset (call $read_exponent (local.get $text) (i32.add (local.get $offset) (i32.const 1))))))
  (if (i32.or (i32.eqz (local.get $digit_count)) (i32.ne (local.get $offset) (i32.load (local.get $text))))
    (then (return (f64.const nan))))
  (f64.copysign (call $value_of_digits) (call $sign_at (local.get $text) (i32.const 0))))

;; Python's round(number, decimals). Beyond 400 either way the answer no longer changes.
(func $round_decimal (param $number f64) (param $decimals i32) (result f64)
  (if (i32.or (i32.eqz (call $is_finite (local.get $number))) (i32.gt_s (local.get $decimals) (i32.const 400)))
    (then (return (local.get $number))))
  (call $find_fixed_digits (local.get $number)
    (select (local.get $decimals) (i32.const -400) (i32.gt_s (local.get $decimals) (i32.const -400))))
  (f64.copysign (call $value_of_digits) (local.get $number)))

;; The byte at an offset, or 0 past the end.
(func $peek (param $text i32) (param $offset i32) (result i32)
  (if (result i32) (i32.lt_u (local.get $offset) (i32.load (local.get $text)))
    (then (call $string_byte (local.get $text) (local.get $offset)))
    (else (i32.const 0))))

(func $sign_at (param $text i32) (param $offset i32) (result f64)
  (select (f64.const -1) (f64.const 1)
          (i32.eq (call $peek (local.get $text) (local.get $offset)) (i32.const 0x2D))))

(func $skip_sign (param $text i32) (param $offset i32) (result i32)
  (local $byte i32)
  (local.set $byte (call $peek (local.get $text) (local.get $offset)))
  (i32.add (local.get $offset)
           (i32.or (i32.eq (local.get $byte) (i32.const 0x2B)) (i32.eq (local.get $byte) (i32.const 0x2D)))))

;; Adds a run of digits, and gives the offset after it. Leading zeros only move the point. Past 780 digits
;; it matters only whether any is not zero, and one more digit records that.
(func $read_digits (param $text i32) (param $offset i32) (param $is_before_point i32) (result i32)
  (local $digit i32) (local $count i32)
  (loop $digits
    (local.set $digit (i32.sub (call $peek (local.get $text) (local.get $offset)) (i32.const 0x30)))
    (if (i32.le_u (local.get $digit) (i32.const 9))
      (then
        (local.set $count (i32.load (global.get $digits)))
        (global.set $point (i32.add (global.get $point) (local.get $is_before_point)))
        (if (i32.eqz (i32.or (local.get $count) (local.get $digit)))
          (then (global.set $point (i32.sub (global.get $point) (i32.const 1))))
          (else
            (if (i32.lt_u (local.get $count) (i32.add (i32.const 780) (i32.ne (local.get $digit) (i32.const 0))))
              (then (call $push_digit (local.get $digit))))))
        (local.set $offset (i32.add (local.get $offset) (i32.const 1)))
        (br $digits))))
  (local.get $offset))

;; Moves the point, and gives the offset after the exponent, or -1 if it has no digits.
(func $read_exponent (param $text i32) (param $offset i32) (result i32)
  (local $sign f64) (local $start i32) (local $digit i32) (local $exponent f64)
  (local.set $sign (call $sign_at (local.get $text) (local.get $offset)))
  (local.set $offset (local.tee $start (call $skip_sign (local.get $text) (local.get $offset))))
  (loop $digits
    (local.set $digit (i32.sub (call $peek (local.get $text) (local.get $offset)) (i32.const 0x30)))
    (if (i32.le_u (local.get $digit) (i32.const 9))
      (then
        (local.set $exponent
          (f64.add (f64.mul (local.get $exponent) (f64.const 10)) (f64.convert_i32_u (local.get $digit))))
        (local.set $offset (i32.add (local.get $offset) (i32.const 1)))
        (br $digits))))
  (global.set $point
    (i32.trunc_sat_f64_s
      (f64.add (f64.convert_i32_s (global.get $point)) (f64.mul (local.get $sign) (local.get $exponent)))))
  (select (local.get $offset) (i32.const -1) (i32.ne (local.get $offset) (local.get $start))))

;; Up to 15 digits and 10^22 are both exact in an f64, so that one operation on them rounds correctly.
(func $value_of_digits (result f64)
  (local $count i32) (local $tens i32) (local $index i32) (local $whole f64)
  (local.set $count (i32.load (global.get $digits)))
  (if (i32.or (i32.eqz (local.get $count)) (i32.lt_s (global.get $point) (i32.const -324)))
    (then (return (f64.const 0))))
  (if (i32.gt_s (global.get $point) (i32.const 309)) (then (return (f64.const inf))))
  (local.set $tens (i32.sub (global.get $point) (local.get $count)))
  (if (i32.or (i32.gt_u (local.get $count) (i32.const 15))
              (i32.gt_u (i32.add (local.get $tens) (i32.const 22)) (i32.const 44)))
    (then (return (call $value_by_division (local.get $tens)))))
  (loop $digits
    (local.set $whole
      (f64.add (f64.mul (local.get $whole) (f64.const 10))
               (f64.convert_i32_u (call $digit_at (local.get $index)))))
    (br_if $digits (i32.lt_u (local.tee $index (i32.add (local.get $index) (i32.const 1))) (local.get $count))))
  (if (result f64) (i32.lt_s (local.get $tens) (i32.const 0))
    (then (f64.div (local.get $whole) (call $power_of_ten (i32.sub (i32.const 0) (local.get $tens)))))
    (else (f64.mul (local.get $whole) (call $power_of_ten (local.get $tens))))))

;; DIGITS * 10^tens. Long division gives 56 or 57 bits and one more that says whether anything is left;
;; converting that integer rounds it. Adding the least normal float first makes a subnormal round in place.
(func $value_by_division (param $tens i32) (result f64)
  (local $index i32) (local $twos i32) (local $bits i64) (local $least_normal i64)
  (call $big_set (global.get $numerator) (i64.const 0))
  (call $big_set (global.get $denominator) (i64.const 1))
  (loop $digits
    (call $big_multiply_add (global.get $numerator) (i64.const 10)
                            (i64.extend_i32_u (call $digit_at (local.get $index))))
    (local.set $index (i32.add (local.get $index) (i32.const 1)))
    (br_if $digits (i32.lt_u (local.get $index) (i32.load (global.get $digits)))))
  (call $scale_fraction (i32.const 0) (local.get $tens))
  (local.set $twos
    (i32.sub (call $big_bit_length (global.get $numerator)) (call $big_bit_length (global.get $denominator))))
  (if (i32.lt_s (local.get $twos) (i32.const -1021)) (then (local.set $twos (i32.const -1022))))
  (call $scale_fraction (i32.sub (i32.const 0) (local.get $twos)) (i32.const 0))
  (local.set $bits (i64.shl (call $next_place (i64.const 0x10000000)) (i64.const 29)))
  (local.set $bits (i64.or (local.get $bits) (i64.shl (call $next_place (i64.const 0x10000000)) (i64.const 1))))
  (local.set $bits
    (i64.or (local.get $bits) (i64.extend_i32_u (i32.ne (i32.load (global.get $numerator)) (i32.const 0)))))
  (if (i32.and (i32.eq (local.get $twos) (i32.const -1022))
               (i64.lt_u (local.get $bits) (i64.const 0x2000000_00000000)))
    (then (local.set $least_normal (i64.const 0x2000000_00000000))))
  (call $math_ldexp (f64.sub (f64.convert_i64_s (i64.add (local.get $bits) (local.get $least_normal)))
                             (f64.convert_i64_s (local.get $least_normal)))
                    (i32.sub (local.get $twos) (i32.const 57))))
