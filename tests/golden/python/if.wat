(module
  (import "env" "print_f64" (func $print_f64 (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $sign (export "sign") (param $x f64) (result f64)
    ;; if x > 0.0 and x < 100.0:
    local.get $x
    f64.const 0.0
    f64.gt
    if (result i32)
      local.get $x
      f64.const 100.0
      f64.lt
    else
      i32.const 0
    end
    if
      ;; return 1
      f64.const 1
      return
    end
    ;; elif x == 0.0:
    local.get $x
    f64.const 0.0
    f64.eq
    if
      ;; return 0
      f64.const 0
      return
    end
    ;; return -1
    f64.const -1
  )

  (func $__main (export "__main")
    ;; print(sign(2.5))
    f64.const 2.5
    call $sign
    call $print_f64
    call $print_newline
  )
)
