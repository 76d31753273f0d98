(module
  (import "runtime" "fail" (func $fail (param i32 i32)))
  (memory (export "memory") 1 16384)

  (func $check (export "check") (param $x f64) (result f64)
    ;; if x < 0.0:
    local.get $x
    f64.const 0.0
    f64.lt
    if
      ;; raise ValueError("negative")
      i32.const 4
      global.set $__line        ;; in case this line fails
      i32.const 4               ;; "ValueError"
      i32.const 20              ;; "negative"
      call $fail
    end
    f64.const 0
  )

  (func $__main (export "__main")
    ;; check(1.0)
    f64.const 1.0
    call $check
    drop
  )

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\0a\00\00\00" "ValueError")
  (data (i32.const 20) "\08\00\00\00" "negative")
)
