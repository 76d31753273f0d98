(module
  (memory (export "memory") 1 16384)

  ;; fun larger<T>(a: T, b: T) -> T
  ;; with T = u32
  (func $larger<u32> (param $a i32) (param $b i32) (result i32)
    ;; if a > b
    (if (result i32) (i32.gt_u (local.get $a) (local.get $b))
      (then
        ;; a
        (local.get $a))
      (else
        ;; b
        (local.get $b))))

  ;; fun larger<T>(a: T, b: T) -> T
  ;; with T = f64
  (func $larger<f64> (param $a f64) (param $b f64) (result f64)
    ;; if a > b
    (if (result f64) (f64.gt (local.get $a) (local.get $b))
      (then
        ;; a
        (local.get $a))
      (else
        ;; b
        (local.get $b))))

  ;; fun both(n: u32, x: f64) -> f64
  (func $both (export "both") (param $n i32) (param $x f64) (result f64)
    ;; larger(n, 1) as f64 + larger(x, 1.0)
    (f64.add
      (f64.convert_i32_u (call $larger<u32> (local.get $n) (i32.const 1)))
      (call $larger<f64> (local.get $x) (f64.const 1.0))))
)
