(module
  (import "runtime" "fail" (func $fail (param i32 i32)))
  (memory (export "memory") 1 16384)

  ;; class Shape: no fields

  (func $Shape__area (export "Shape__area") (param $self f64) (result f64)
    f64.const 0
  )

  (func $__main (export "__main")
    ;; Shape()
    i32.const 9
    global.set $__line          ;; in case this line fails
    i32.const 4                 ;; "TypeError"
    i32.const 20                ;; "Can't instantiate abstract class Shape w..."
    call $fail
  )

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\09\00\00\00" "TypeError")
  (data (i32.const 20) "\40\00\00\00" "Can't instantiate abstract class Shape with abstract method area")
)
