;; Integers as text. Digits come lowest first, so they are written backwards from the end of a scratch area.

(global $integer_scratch i32 (space 64))

(func $int_to_string (param $whole f64) (result i32)
  (call $i64_to_string (i64.trunc_f64_s (local.get $whole))))

(func $i64_to_string (param $value i64) (result i32)
  (call $string_of_bytes (call $signed_digits (local.get $value))))

(func $u64_to_string (param $value i64) (result i32)
  (call $string_of_bytes (call $unsigned_digits (local.get $value))))

;; Gives the address and size of the text, which lasts until the next number is written.
(func $signed_digits (param $value i64) (result i32 i32)
  (local $address i32) (local $size i32)
  (if (i64.ge_s (local.get $value) (i64.const 0)) (then (return (call $unsigned_digits (local.get $value)))))
  (call $unsigned_digits (i64.sub (i64.const 0) (local.get $value)))
  (local.set $size)
  (local.set $address (i32.sub (i32.const 1)))
  (i32.store8 (local.get $address) (i32.const 0x2D))  ;; "-"
  (local.get $address)
  (i32.add (local.get $size) (i32.const 1)))

(func $unsigned_digits (param $value i64) (result i32 i32)
  (local $end i32) (local $address i32) (local $rest i64)
  (local.set $address (local.tee $end (i32.add (global.get $integer_scratch) (i32.const 64))))
  (loop $digits
    (local.set $rest (i64.div_u (local.get $value) (i64.const 10)))
    (i64.store8 (local.tee $address (i32.sub (local.get $address) (i32.const 1)))
      (i64.add (i64.sub (local.get $value) (i64.mul (local.get $rest) (i64.const 10))) (i64.const 0x30)))
    (br_if $digits (i64.ne (local.tee $value (local.get $rest)) (i64.const 0))))
  (local.get $address)
  (i32.sub (local.get $end) (local.get $address)))

(func $u64_to_base (param $value i64) (param $base i32) (result i32)
  (local $end i32) (local $address i32)
  (local.set $address (local.tee $end (i32.add (global.get $integer_scratch) (i32.const 64))))
  (loop $digits
    (i32.store8 (local.tee $address (i32.sub (local.get $address) (i32.const 1)))
      (call $string_byte (string "0123456789abcdefghijklmnopqrstuvwxyz")
                         (i32.wrap_i64 (i64.rem_u (local.get $value) (i64.extend_i32_u (local.get $base))))))
    (local.set $value (i64.div_u (local.get $value) (i64.extend_i32_u (local.get $base))))
    (br_if $digits (i64.ne (local.get $value) (i64.const 0))))
  (call $string_of_bytes (local.get $address) (i32.sub (local.get $end) (local.get $address))))
