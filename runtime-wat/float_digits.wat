;; The decimal digits of a float, exactly. The result is 0.DIGITS * 10^point, in `digits` and `point`.
;; Everyday numbers are settled by float arithmetic; the rest by long division of big integers, stopping for
;; the shortest form as in Steele and White's "How to Print Floating-Point Numbers Accurately".

;; A string. No f64 has more than 767 significant digits.
(global $digits i32 (space 800))

(global $point (mut i32) (i32.const 0))

;; Half the distance to the neighbouring floats, over the denominator.
(global $gap_below i32 (space 160))

(global $gap_above i32 (space 160))

;; The denominator less the numerator: the distance to the next digit up.
(global $shortfall i32 (space 160))

(func $decimal_point (result i32)
  (global.get $point))

;; Exact up to 10^22.
(func $power_of_ten (param $exponent i32) (result f64)
  (local $power f64)
  (local.set $power (f64.const 1))
  (loop $times
    (if (local.get $exponent)
      (then
        (local.set $power (f64.mul (local.get $power) (f64.const 10)))
        (local.set $exponent (i32.sub (local.get $exponent) (i32.const 1)))
        (br $times))))
  (local.get $power))

(func $push_digit (param $digit i32)
  (call $string_set_byte (global.get $digits) (i32.load (global.get $digits))
                         (i32.add (local.get $digit) (i32.const 0x30)))
  (i32.store (global.get $digits) (i32.add (i32.load (global.get $digits)) (i32.const 1))))

;; There are zeros on both sides of the digits.
(func $digit_at (param $index i32) (result i32)
  (if (result i32) (i32.lt_u (local.get $index) (i32.load (global.get $digits)))
    (then (i32.sub (i32.load8_u offset=4 (i32.add (global.get $digits) (local.get $index))) (i32.const 0x30)))
    (else (i32.const 0))))

;; Sets the digits to those of whole / 10^decimals.
(func $set_digits (param $whole f64) (param $decimals i32)
  (local $address i32) (local $count i32)
  (call $unsigned_digits (i64.trunc_f64_u (local.get $whole)))
  (local.set $count)
  (local.set $address)
  (call $copy_bytes (i32.add (global.get $digits) (i32.const 4)) (local.get $address) (local.get $count))
  (i32.store (global.get $digits) (local.get $count))
  (global.set $point (i32.sub (local.get $count) (local.get $decimals))))

;; Sets numerator / denominator to mantissa * 2^exponent / 10^point, at least 0.1 and less than 1.
(func $start_division (param $mantissa i64) (param $exponent i32)
  (local $top_bit i32)
  (local.set $top_bit
    (i32.add (local.get $exponent) (i32.sub (i32.const 63) (i32.wrap_i64 (i64.clz (local.get $mantissa))))))
  (global.set $point  ;; by log10(2); right or one short
    (i32.add (i32.trunc_f64_s
               (f64.floor (f64.mul (f64.convert_i32_s (local.get $top_bit)) (f64.const 0.3010299956639812))))
             (i32.const 1)))
  (loop $guess
    (call $big_set (global.get $numerator) (local.get $mantissa))
    (call $big_set (global.get $denominator) (i64.const 1))
    (call $scale_fraction (local.get $exponent) (i32.sub (i32.const 0) (global.get $point)))
    (if (i32.ge_s (call $big_compare (global.get $numerator) (global.get $denominator)) (i32.const 0))
      (then
        (global.set $point (i32.add (global.get $point) (i32.const 1)))
        (br $guess))))
  (i32.store (global.get $digits) (i32.const 0)))

;; Adds one to the last digit, dropping the nines that it carries through.
(func $round_up
  (local $last i32) (local $digit i32)
  (local.set $last (i32.load (global.get $digits)))
  (loop $nines
    (local.set $last (i32.sub (local.get $last) (i32.const 1)))
    (br_if $nines (i32.eq (local.tee $digit (call $digit_at (local.get $last))) (i32.const 9))))
  (if (i32.lt_s (local.get $last) (i32.const 0))
    (then
      (local.set $last (i32.const 0))
      (global.set $point (i32.add (global.get $point) (i32.const 1)))))
  (i32.store (global.get $digits) (local.get $last))
  (call $push_digit (i32.add (local.get $digit) (i32.const 1))))

;; Rounds by what is left of the division; a tie goes to the even digit.
(func $round_to_nearest
  (local $is_odd i32)
  (local.set $is_odd
    (i32.and (call $digit_at (i32.sub (i32.load (global.get $digits)) (i32.const 1))) (i32.const 1)))
  (call $big_multiply_add (global.get $numerator) (i64.const 2) (i64.const 0))
  (if (i32.gt_s (call $big_compare (global.get $numerator) (global.get $denominator))
                (i32.sub (i32.const 0) (local.get $is_odd)))
    (then (call $round_up))))

;; Goes on with the division for `count` digits, which may be none.
(func $divide_to_digits (param $count i32)
  (if (i32.lt_s (local.get $count) (i32.const 0)) (then (return)))
  (loop $digits
    (if (i32.eqz (i32.load (global.get $numerator))) (then (return)))
    (if (i32.lt_u (i32.load (global.get $digits)) (local.get $count))
      (then
        (call $push_digit (i32.wrap_i64 (call $next_place (i64.const 10))))
        (br $digits))))
  (call $round_to_nearest))

(func $find_significant_digits (param $number f64) (param $count i32)
  (if (f64.eq (local.get $number) (f64.const 0)) (then (return (call $set_digits (f64.const 0) (i32.const 0)))))
  (call $start_division (call $float_parts (local.get $number)))
  (call $divide_to_digits (local.get $count)))

;; The digits down to 10^-decimals. A small product is off by far less than its distance from a tie.
(func $find_fixed_digits (param $number f64) (param $decimals i32)
  (local $scaled f64)
  (if (f64.eq (local.get $number) (f64.const 0)) (then (return (call $set_digits (f64.const 0) (i32.const 0)))))
  (if (i32.le_u (local.get $decimals) (i32.const 22))
    (then
      (local.set $scaled (f64.mul (f64.abs (local.get $number)) (call $power_of_ten (local.get $decimals))))
      (if (i32.and (f64.lt (local.get $scaled) (f64.const 1e12))
                   (f64.lt (f64.abs (f64.sub (local.get $scaled) (f64.nearest (local.get $scaled))))
                           (f64.const 0.499)))
        (then (return (call $set_digits (f64.nearest (local.get $scaled)) (local.get $decimals)))))))
  (call $start_division (call $float_parts (local.get $number)))
  (call $divide_to_digits (i32.add (global.get $point) (local.get $decimals))))

;; Divides until the digits so far, or the next ones up, are nearer to this float than to its neighbours.
;; Below a power of two the floats are twice as dense. Halfway points read back as the even mantissa.
(func $divide_to_shortest (param $mantissa i64) (param $exponent i32) (param $is_power_of_two i32)
  (local $is_even i32) (local $may_stop i32) (local $may_round_up i32)
  (local.set $is_even (i64.eqz (i64.and (local.get $mantissa) (i64.const 1))))
  (local.set $exponent (i32.sub (local.get $exponent) (i32.const 2)))  ;; count in quarters of the last bit
  (call $start_division (i64.shl (local.get $mantissa) (i64.const 2)) (local.get $exponent))
  (call $big_set (global.get $gap_below) (select (i64.const 1) (i64.const 2) (local.get $is_power_of_two)))
  (call $big_set (global.get $gap_above) (i64.const 2))
  (call $big_scale (global.get $gap_below) (local.get $exponent) (i32.sub (i32.const 0) (global.get $point)))
  (call $big_scale (global.get $gap_above) (local.get $exponent) (i32.sub (i32.const 0) (global.get $point)))
  (loop $digits
    (call $push_digit (i32.wrap_i64 (call $next_place (i64.const 10))))
    (call $big_multiply_add (global.get $gap_below) (i64.const 10) (i64.const 0))
    (call $big_multiply_add (global.get $gap_above) (i64.const 10) (i64.const 0))
    (call $copy_bytes (global.get $shortfall) (global.get $denominator)
                      (i32.add (i32.shl (i32.load (global.get $denominator)) (i32.const 2)) (i32.const 4)))
    (call $big_subtract (global.get $shortfall) (global.get $numerator) (i64.const 1))
    (local.set $may_stop
      (i32.lt_s (call $big_compare (global.get $numerator) (global.get $gap_below)) (local.get $is_even)))
    (local.set $may_round_up
      (i32.lt_s (call $big_compare (global.get $shortfall) (global.get $gap_above)) (local.get $is_even)))
    (br_if $digits (i32.eqz (i32.or (local.get $may_stop) (local.get $may_round_up)))))
  (if (local.get $may_round_up)
    (then (if (local.get $may_stop) (then (call $round_to_nearest)) (else (call $round_up))))))

;; No two decimals of 15 digits read as the same f64, so the first that does is the shortest.
(func $find_shortest_digits (param $number f64)
  (local $scale f64) (local $decimals i32) (local $whole f64) (local $mantissa i64) (local $exponent i32)
  (local.set $number (f64.abs (local.get $number)))
  (local.set $scale (f64.const 1))
  (loop $more_decimals
    (local.set $whole (f64.nearest (f64.mul (local.get $number) (local.get $scale))))
    (if (i32.and (f64.lt (local.get $whole) (f64.const 1e15)) (i32.le_u (local.get $decimals) (i32.const 22)))
      (then
        (if (f64.eq (f64.div (local.get $whole) (local.get $scale)) (local.get $number))
          (then (return (call $set_digits (local.get $whole) (local.get $decimals)))))
        (local.set $scale (f64.mul (local.get $scale) (f64.const 10)))
        (local.set $decimals (i32.add (local.get $decimals) (i32.const 1)))
        (br $more_decimals))))
  (call $float_parts (local.get $number))
  (local.set $exponent)
  (local.set $mantissa)
  (call $divide_to_shortest (local.get $mantissa) (local.get $exponent)
    (i32.and (i64.eq (local.get $mantissa) (i64.const 0x100000_00000000))
             (i32.gt_s (local.get $exponent) (i32.const -1074)))))

(func $find_shortest_digits_f32 (param $number f32)
  (local $field i32) (local $fraction i32)
  (if (f32.eq (local.get $number) (f32.const 0)) (then (return (call $set_digits (f64.const 0) (i32.const 0)))))
  (local.set $field (i32.shr_u (i32.reinterpret_f32 (f32.abs (local.get $number))) (i32.const 23)))
  (local.set $fraction (i32.and (i32.reinterpret_f32 (local.get $number)) (i32.const 0x7FFFFF)))
  (call $divide_to_shortest
    (i64.extend_i32_u
      (i32.or (local.get $fraction) (select (i32.const 0x800000) (i32.const 0) (local.get $field))))
    (i32.sub (select (local.get $field) (i32.const 1) (local.get $field)) (i32.const 150))
    (i32.and (i32.eqz (local.get $fraction)) (i32.gt_u (local.get $field) (i32.const 1)))))
