;; Floats as text, laid out from the digits that float_digits.wat finds.

;; The shortest text that reads back as the same number, as Python writes it.
(func $float_to_string (param $number f64) (result i32)
  (if (i32.eqz (call $is_finite (local.get $number)))
    (then (return (call $non_finite_text (local.get $number)))))
  (call $find_shortest_digits (local.get $number))
  (call $lay_out_shortest (local.get $number)))

(func $f32_to_string (param $number f32) (result i32)
  (local $widened f64)
  (local.set $widened (f64.promote_f32 (local.get $number)))
  (if (i32.eqz (call $is_finite (local.get $widened)))
    (then (return (call $non_finite_text (local.get $widened)))))
  (call $find_shortest_digits_f32 (local.get $number))
  (call $lay_out_shortest (local.get $widened)))

;; As C's "%.Nf".
(func $format_fixed (param $number f64) (param $decimals i32) (result i32)
  (if (i32.eqz (call $is_finite (local.get $number)))
    (then (return (call $non_finite_text (local.get $number)))))
  (call $find_fixed_digits (local.get $number) (local.get $decimals))
  (call $lay_out (local.get $number) (global.get $point) (local.get $decimals)))

;; As C's "%.Ne".
(func $format_exponent (param $number f64) (param $decimals i32) (result i32)
  (if (i32.eqz (call $is_finite (local.get $number)))
    (then (return (call $non_finite_text (local.get $number)))))
  (call $find_significant_digits (local.get $number) (i32.add (local.get $decimals) (i32.const 1)))
  (call $lay_out_with_exponent (local.get $number) (local.get $decimals)))

(func $non_finite_text (param $number f64) (result i32)
  (if (f64.gt (local.get $number) (f64.const 0)) (then (return (string "inf"))))
  (if (f64.lt (local.get $number) (f64.const 0)) (then (return (string "-inf"))))
  (string "nan"))

;; An exponent is written below 0.0001 and from 1e16 on.
(func $lay_out_shortest (param $number f64) (result i32)
  (local $count i32) (local $decimals i32)
  (local.set $count (i32.load (global.get $digits)))
  (if (i32.or (i32.lt_s (global.get $point) (i32.const -3)) (i32.gt_s (global.get $point) (i32.const 16)))
    (then
      (return (call $lay_out_with_exponent (local.get $number) (i32.sub (local.get $count) (i32.const 1))))))
  (local.set $decimals (i32.sub (local.get $count) (global.get $point)))
  (call $lay_out (local.get $number) (global.get $point)
                 (select (local.get $decimals) (i32.const 1) (i32.gt_s (local.get $decimals) (i32.const 0)))))

;; The exponent has a sign and at least two digits.
(func $lay_out_with_exponent (param $number f64) (param $decimals i32) (result i32)
  (local $exponent i32) (local $mark i32)
  (local.set $exponent (i32.sub (global.get $point) (i32.const 1)))
  (if (i32.lt_s (local.get $exponent) (i32.const 0))
    (then
      (local.set $exponent (i32.sub (i32.const 0) (local.get $exponent)))
      (local.set $mark (select (string "e-0") (string "e-") (i32.lt_u (local.get $exponent) (i32.const 10)))))
    (else
      (local.set $mark (select (string "e+0") (string "e+") (i32.lt_u (local.get $exponent) (i32.const 10))))))
  (call $string_concat3 (call $lay_out (local.get $number) (i32.const 1) (local.get $decimals))
                        (local.get $mark)
                        (call $u64_to_string (i64.extend_i32_u (local.get $exponent)))))

;; The sign of `number`, then the digits with the first `point` of them before the point, and `decimals` after.
(func $lay_out (param $number f64) (param $point i32) (param $decimals i32) (result i32)
  (local $offset i32) (local $whole i32) (local $index i32) (local $text i32)
  (local.set $offset (i64.lt_s (i64.reinterpret_f64 (local.get $number)) (i64.const 0)))
  (local.set $whole (select (local.get $point) (i32.const 1) (i32.gt_s (local.get $point) (i32.const 0))))
  (local.set $text
    (call $new_string (i32.add (i32.add (local.get $offset) (local.get $whole))
                               (i32.add (i32.ne (local.get $decimals) (i32.const 0)) (local.get $decimals)))))
  (if (local.get $offset)
    (then (call $string_set_byte (local.get $text) (i32.const 0) (i32.const 0x2D))))  ;; "-"
  (local.set $index (i32.sub (local.get $point) (local.get $whole)))
  (loop $digits
    (if (i32.eq (local.get $index) (local.get $point))
      (then (local.set $offset (call $string_put (local.get $text) (local.get $offset) (string ".")))))
    (call $string_set_byte (local.get $text) (local.get $offset)
                           (i32.add (call $digit_at (local.get $index)) (i32.const 0x30)))
    (local.set $index (i32.add (local.get $index) (i32.const 1)))
    (local.set $offset (i32.add (local.get $offset) (i32.const 1)))
    (br_if $digits (i32.lt_u (local.get $offset) (i32.load (local.get $text)))))
  (local.get $text))

;; The shortest digits alone, for other layouts. `decimal_point` gives their place.
(func $shortest_digits_f32 (param $number f32) (result i32)
  (call $find_shortest_digits_f32 (local.get $number))
  (call $string_of_bytes (i32.add (global.get $digits) (i32.const 4)) (i32.load (global.get $digits))))
