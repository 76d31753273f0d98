(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; fun adder(amount: i32) -> fun(i32) -> i32
  (func $adder (export "adder") (param $amount i32) (result i32)
    (local $closure i32)
    ;; |n| n + amount
    (local.set $closure (call $new_object (i32.const 8)))  ;; a new adder.closure
    (i32.store offset=0 (local.get $closure)  ;; adder.closure.code
      (i32.const 1))            ;; $adder.closure in the table
    (i32.store offset=4 (local.get $closure) (local.get $amount))  ;; adder.closure.amount
    (local.get $closure))

  (func $adder.closure (param $closure i32) (param $n i32) (result i32)
    (local $amount i32)
    (local.set $amount (i32.load offset=4 (local.get $closure)))  ;; adder.closure.amount
    ;; n + amount
    (i32.add (local.get $n) (local.get $amount)))

  ;; fun apply(step: fun(i32) -> i32) -> i32
  (func $apply (export "apply") (param $step i32) (result i32)
    ;; step(1)
    (call_indirect (param i32 i32) (result i32)
      (local.get $step)
      (i32.const 1)
      (i32.load offset=0 (local.get $step))))  ;; closure.code

  ;; ---- functions used as values ----
  (table 2 funcref)
  (elem (i32.const 1) $adder.closure)
)
