(module
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)
  (global $level (mut f64) (f64.const 0))  ;; float

  (func $double (export "double") (result f64)
    ;; level *= 2.0
    global.get $level
    f64.const 2.0
    f64.mul
    global.set $level
    f64.const 0
  )

  (func $__main (export "__main")
    i32.const 1
    global.set $__started       ;; exports need not run this again
    ;; level = 1.0
    f64.const 1.0
    global.set $level
    ;; double()
    call $double
    drop
    ;; print(level)
    global.get $level
    call $print_float
    call $print_newline
  )

  ;; ---- runtime ----
  (global $__started (mut i32) (i32.const 0))
)
