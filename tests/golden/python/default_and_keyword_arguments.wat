(module
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $scale (export "scale") (param $x f64) (param $factor f64) (param $offset f64) (result f64)
    ;; return x * factor + offset
    local.get $x
    local.get $factor
    f64.mul
    local.get $offset
    f64.add
  )

  (func $__main (export "__main")
    ;; print(scale(3.0, offset=1.0))
    f64.const 3.0
    f64.const 2.0
    f64.const 1.0
    call $scale
    call $print_float
    call $print_newline
  )
)
