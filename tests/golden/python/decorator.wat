(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $doubled (export "doubled") (param $function f64) (result f64)
    (local $new_wrapper i32) (local $wrapper f64)
    ;; def wrapper(x):
    i32.const 8                 ;; size of wrapper
    call $new_object            ;; a new wrapper
    local.tee $new_wrapper
    f64.const 0
    f64.store offset=0          ;; wrapper.captured function
    local.get $new_wrapper
    f64.convert_i32_u
    local.set $wrapper
    ;; return wrapper
    local.get $wrapper
  )

  (func $doubled.wrapper (param $x f64) (param $closure f64) (result f64)
    ;; return function(x) * 2.0
    local.get $x
    call $successor
    f64.const 2.0
    f64.mul
  )

  (func $successor (param $x f64) (result f64)
    ;; return x + 1.0
    local.get $x
    f64.const 1.0
    f64.add
  )

  (func $__main (export "__main")
    (local $successor f64)
    ;; def successor(x):
    f64.const 0
    call $doubled
    local.set $successor
    ;; print(successor(1.0))
    f64.const 1.0
    local.get $successor
    call $doubled.wrapper       ;; direct call: only a closure of wrapper can reach this
    call $print_float
    call $print_newline
  )
)
