(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $adder (export "adder") (param $amount f64) (result f64)
    (local $new_lambda i32)
    ;; return lambda x: x + amount
    i32.const 8                 ;; size of lambda
    call $new_object            ;; a new lambda
    local.tee $new_lambda
    local.get $amount
    f64.store offset=0          ;; lambda.captured amount
    local.get $new_lambda
    f64.convert_i32_u
  )

  (func $adder.lambda (param $x f64) (param $closure f64) (result f64)
    (local $amount f64)
    local.get $closure
    i32.trunc_f64_u
    f64.load offset=0           ;; lambda.captured amount
    local.set $amount
    ;; x + amount
    local.get $x
    local.get $amount
    f64.add
  )

  (func $__main (export "__main")
    ;; print(adder(1.0)(2.0))
    f64.const 2.0
    f64.const 1.0
    call $adder
    call $adder.lambda          ;; direct call: only a closure of <lambda> can reach this
    call $print_float
    call $print_newline
  )
)
