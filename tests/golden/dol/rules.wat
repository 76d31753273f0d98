(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; docs { A tank never overflows. }

  ;; gene Tank: 4 bytes, aligned to 4
  ;;   offset  size  field  type
  ;;        0     4  level  i32

  (func $new_Tank (export "new_Tank") (param $level i32) (result i32)
    (local $this i32)
    (local.set $this (call $new_object (i32.const 4)))  ;; a new Tank
    (i32.store offset=0 (local.get $this) (local.get $level))  ;; Tank.level
    (local.get $this))

  ;; Whether the rules of Tank hold.
  (func $Tank__validate (export "Tank__validate") (export "Tank.validate")
    (param $this i32) (result i32)
    ;; level >= 0
    (if (i32.lt_s (i32.load offset=0 (local.get $this)) (i32.const 0))  ;; Tank.level
      (then (return (i32.const 0))))
    ;; this.level <= 80
    (if (i32.gt_s (i32.load offset=0 (local.get $this)) (i32.const 80))  ;; Tank.level
      (then (return (i32.const 0))))
    (i32.const 1))

  ;; tank is round
)
