(module
  (import "library" "Option<i32>.Some" (func $Option<i32>.Some (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; fun doubled(n: Option<i32>) -> Option<i32>
  (func $doubled (export "doubled") (param $n i32) (result i32)
    ;; Some(n? * 2)
    (if (i32.eq (local.get $n) (i32.const 0))  ;; None
      (then (return (i32.const 0))))  ;; None
    (call $Option<i32>.Some (i32.mul (i32.load offset=0 (local.get $n)) (i32.const 2))))  ;; Cell<i32>.value
)
