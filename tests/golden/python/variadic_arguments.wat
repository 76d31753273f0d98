(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $first (param $numbers f64) (result f64)
    ;; return numbers[0]
    local.get $numbers
    i32.trunc_f64_u
    f64.load offset=8           ;; tuple.item 0
  )

  (func $__main (export "__main")
    (local $new_tuple i32)
    ;; print(first(1.5, 2.5))
    i32.const 24                ;; size of tuple
    call $new_object            ;; a new tuple
    local.tee $new_tuple
    f64.const 2
    f64.store offset=0          ;; tuple.length
    local.get $new_tuple
    f64.const 1.5
    f64.store offset=8          ;; tuple.item 0
    local.get $new_tuple
    f64.const 2.5
    f64.store offset=16         ;; tuple.item 1
    local.get $new_tuple
    f64.convert_i32_u
    call $first
    call $print_float
    call $print_newline
  )
)
