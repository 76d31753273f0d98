(module
  (import "library" "divide<i64>" (func $divide<i64> (param i64 i64) (result i64)))
  (import "library" "convert<i64/i32>" (func $convert<i64/i32> (param i64) (result i32)))
  (memory (export "memory") 1 16384)

  ;; fun share(total: i64, parts: i32) -> i32
  (func $share (export "share") (param $total i64) (param $parts i32) (result i32)
    ;; total / parts
    (global.set $__line (i32.const 2))  ;; in case this line fails
    (call $convert<i64/i32>
      (call $divide<i64> (local.get $total) (i64.extend_i32_s (local.get $parts)))))

  ;; fun next(byte: u8) -> u8
  (func $next (export "next") (param $byte i32) (result i32)
    ;; byte + 1
    (i32.and (i32.add (local.get $byte) (i32.const 1)) (i32.const 255)))

  ;; fun is_near(x: f64) -> bool
  (func $is_near (export "is_near") (param $x f64) (result i32)
    ;; x > 0.0 && sqrt(x) < 2.0
    (if (result i32) (f64.gt (local.get $x) (f64.const 0.0))
      (then (f64.lt (f64.sqrt (local.get $x)) (f64.const 2.0)))
      (else (i32.const 0))))

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))
)
