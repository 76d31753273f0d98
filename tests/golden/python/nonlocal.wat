(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $outer (export "outer") (result f64)
    (local $shared_total f64) (local $new_add i32) (local $add f64)
    i32.const 8                 ;; size of shared total
    call $new_object            ;; a new shared total
    f64.convert_i32_u
    local.set $shared_total
    ;; total = 0.0
    local.get $shared_total
    i32.trunc_f64_u
    f64.const 0.0
    f64.store offset=0          ;; shared total.value
    ;; def add():
    i32.const 8                 ;; size of add
    call $new_object            ;; a new add
    local.tee $new_add
    local.get $shared_total
    f64.store offset=0          ;; add.captured total
    local.get $new_add
    f64.convert_i32_u
    local.set $add
    ;; add()
    local.get $add
    call $outer.add             ;; direct call: only a closure of add can reach this
    drop
    ;; return total
    local.get $shared_total
    i32.trunc_f64_u
    f64.load offset=0           ;; shared total.value
  )

  (func $outer.add (param $closure f64) (result f64)
    (local $shared_total f64)
    local.get $closure
    i32.trunc_f64_u
    f64.load offset=0           ;; add.captured total
    local.set $shared_total
    ;; total += 1.0
    local.get $shared_total
    i32.trunc_f64_u
    local.get $shared_total
    i32.trunc_f64_u
    f64.load offset=0           ;; shared total.value
    f64.const 1.0
    f64.add
    f64.store offset=0          ;; shared total.value
    f64.const 0
  )

  (func $__main (export "__main")
    ;; print(outer())
    call $outer
    call $print_float
    call $print_newline
  )
)
