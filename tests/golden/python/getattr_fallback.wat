(module
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "print_string" (func $print_string (param i32)))
  (memory (export "memory") 1 16384)

  ;; class Anything: no fields

  (func $Anything____getattr__ (export "Anything____getattr__")
    (param $self f64) (param $name f64) (result f64)
    ;; return name
    local.get $name
  )

  (func $__main (export "__main")
    ;; print(Anything().colour)
    f64.const 0
    f64.const 4                 ;; "colour"
    call $Anything____getattr__  ;; direct call: only Anything can reach this
    i32.trunc_f64_u
    call $print_string
    call $print_newline
  )

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\06\00\00\00" "colour")
)
