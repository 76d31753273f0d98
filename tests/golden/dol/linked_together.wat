(module
  (memory (export "memory") 1 16384)
  (global $lib.units.SCALE i64 (i64.const 100))  ;; i64

  ;; fun half_scale() -> i64
  (func $half_scale (export "half_scale") (result i64)
    ;; halved(SCALE)
    (call $lib.units.halved (global.get $lib.units.SCALE)))

  ;; pub fun halved(n: i64) -> i64
  (func $lib.units.halved (param $n i64) (result i64)
    ;; n / 2
    (i64.div_s (local.get $n) (i64.const 2)))
)
