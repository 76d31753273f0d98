(module
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  ;; class Maths: no fields

  (func $Maths__half (export "Maths__half") (param $self f64) (param $x f64) (result f64)
    ;; return x * 0.5
    local.get $x
    f64.const 0.5
    f64.mul
  )

  (func $__main (export "__main")
    ;; print(Maths().half(3.0))
    f64.const 0
    f64.const 3.0
    call $Maths__half           ;; direct call: only Maths can reach this
    call $print_float
    call $print_newline
  )
)
