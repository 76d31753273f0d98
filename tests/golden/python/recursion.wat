(module
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $halve_until (export "halve_until") (param $limit f64) (param $x f64) (result f64)
    ;; if x < limit:
    local.get $x
    local.get $limit
    f64.lt
    if
      ;; return x
      local.get $x
      return
    end
    ;; return halve_until(limit, x * 0.5)
    i32.const 5
    global.set $__line          ;; in case this line fails
    local.get $limit
    local.get $x
    f64.const 0.5
    f64.mul
    call $halve_until
  )

  (func $__main (export "__main")
    ;; print(halve_until(1.0, 10.0))
    f64.const 1.0
    f64.const 10.0
    call $halve_until
    call $print_float
    call $print_newline
  )

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))
)
