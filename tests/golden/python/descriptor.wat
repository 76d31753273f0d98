(module
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)
  (global $Answer__value (mut f64) (f64.const 0))  ;; Constant

  ;; class Constant: no fields

  (func $Constant____get__ (export "Constant____get__")
    (param $self f64) (param $instance f64) (param $owner f64) (result f64)
    ;; return 42.0
    f64.const 42.0
  )

  ;; class Answer: no fields

  (func $__main (export "__main")
    ;; class Answer:
    ;; value = Constant()
    f64.const 0
    global.set $Answer__value
    ;; print(Answer().value)
    f64.const 0
    f64.const 0
    f64.const 0
    call $Constant____get__     ;; direct call: only Constant can reach this
    call $print_float
    call $print_newline
  )
)
