(module
  (import "lib.units" "halved" (func $lib.units.halved (param i64) (result i64)))
  (memory (export "memory") 1 16384)
  (global $lib.units.SCALE i64 (i64.const 100))  ;; i64

  ;; fun half_scale() -> i64
  (func $half_scale (export "half_scale") (result i64)
    ;; halved(SCALE)
    (call $lib.units.halved (global.get $lib.units.SCALE)))
)
