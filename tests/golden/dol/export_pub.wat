(module
  (memory (export "memory") 1 16384)

  ;; pub fun shown() -> i32
  (func $shown (export "shown") (result i32)
    ;; hidden()
    (call $hidden))

  ;; fun hidden() -> i32
  (func $hidden (result i32)
    ;; 1
    (i32.const 1))

  ;; fun step_state()
  (func $step_state (export "step_state"))
)
