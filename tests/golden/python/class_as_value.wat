(module
  (import "library" "type____name__" (func $type____name__ (result f64)))
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "print_string" (func $print_string (param i32)))
  (memory (export "memory") 1 16384)

  ;; class Cat: no fields

  (func $make (export "make") (param $kind f64) (result f64)
    ;; return kind()
    f64.const 0
  )

  (func $__main (export "__main")
    ;; print(type(make(Cat)).__name__)
    f64.const 0
    call $make
    drop
    call $type____name__
    i32.trunc_f64_u
    call $print_string
    call $print_newline
  )
)
