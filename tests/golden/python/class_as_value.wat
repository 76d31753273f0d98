(module
  (import "library" "type____init__" (func $type____init__ (param f64)))
  (import "library" "type____name__" (func $type____name__ (result f64)))
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "print_string" (func $print_string (param i32)))
  (memory (export "memory") 1 16384)

  ;; class Cat: no fields

  (func $make (export "make") (param $kind f64) (result f64)
    ;; return kind()
    f64.const 0
  )

  (func $__main (export "__main")
    (local $new_tuple i32)
    ;; print(type(make(Cat)).__name__)
    f64.const 0
    call $make
    drop
    i32.const 16                ;; size of tuple
    call $new_object            ;; a new tuple
    local.tee $new_tuple
    f64.const 1
    f64.store offset=0          ;; tuple.length
    local.get $new_tuple
    f64.const nan:0xc000800000000
    f64.store offset=8          ;; tuple.item 0
    local.get $new_tuple
    f64.convert_i32_u
    call $type____init__
    call $type____name__
    i32.trunc_f64_u
    call $print_string
    call $print_newline
  )
)
