(module
  (import "library" "Vec<i64>__with_capacity" (func $Vec<i64>__with_capacity (param i64) (result i32)))
  (import "library" "Vec<i64>__add" (func $Vec<i64>__add (param i32 i64)))
  (import "library" "Vec<i64>__at" (func $Vec<i64>__at (param i32 i64) (result i64)))
  (import "library" "Vec<i64>__item" (func $Vec<i64>__item (param i32 i32) (result i64)))
  (memory (export "memory") 1 16384)

  ;; fun total() -> i64
  (func $total (export "total") (result i64)
    (local $prices i32) (local $sum i64) (local $list i32) (local $position i32) (local $price i64)
    ;; let prices = [3, 4]
    (global.set $__line (i32.const 3))  ;; in case this line fails
    (local.set $prices (call $Vec<i64>__with_capacity (i64.const 2)))
    (call $Vec<i64>__add (local.get $prices) (i64.const 3))
    (call $Vec<i64>__add (local.get $prices) (i64.const 4))
    ;; let sum = prices[0]
    (global.set $__line (i32.const 4))  ;; in case this line fails
    (local.set $sum (call $Vec<i64>__at (local.get $prices) (i64.const 0)))
    ;; for price in prices
    (local.set $list (local.get $prices))
    (local.set $position (i32.const 0))
    (block $for.done
      (loop $for
        (br_if $for.done (i32.ge_s (local.get $position) (i32.load offset=0 (local.get $list))))  ;; Vec<i64>.size
        (local.set $price (call $Vec<i64>__item (local.get $list) (local.get $position)))
        ;; sum += price
        (local.set $sum (i64.add (local.get $sum) (local.get $price)))
        (local.set $position (i32.add (local.get $position) (i32.const 1)))
        (br $for)))
    ;; sum
    (local.get $sum))

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))
)
