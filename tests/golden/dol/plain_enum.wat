(module
  (memory (export "memory") 1 16384)

  ;; enum Light: 4 bytes, aligned to 4
  ;;   offset  size  field  type
  ;;        0     4  tag    i32
  ;;   variant Red    tag 0
  ;;   variant Amber  tag 1
  ;;   variant Green  tag 2

  ;; fun next(light: Light) -> Light
  (func $next (export "next") (param $light i32) (result i32)
    ;; match light
    ;; Red
    (if (result i32) (i32.eq (local.get $light) (i32.const 0))  ;; Red
      (then
        ;; Green
        (i32.const 2))          ;; Light.Green
      (else
        ;; Green
        (if (result i32) (i32.eq (local.get $light) (i32.const 2))  ;; Green
          (then
            ;; Amber
            (i32.const 1))      ;; Light.Amber
          (else
            ;; Amber
            ;; Red
            (i32.const 0))))))  ;; Light.Red
)
