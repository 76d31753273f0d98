(module
  (import "library" "_check_int" (func $_check_int (param f64) (result f64)))
  (import "library" "int____floordiv__" (func $int____floordiv__ (param f64 f64) (result f64)))
  (import "env" "print_f64" (func $print_f64 (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $mix (export "mix") (param $a f64) (param $b f64) (result f64)
    ;; return a * b + a // b
    i32.const 3
    global.set $__line          ;; in case this line fails
    local.get $a
    local.get $b
    f64.mul
    f64.const 0
    f64.add                     ;; an int is never -0
    call $_check_int
    local.get $a
    local.get $b
    call $int____floordiv__
    f64.add
    call $_check_int
  )

  (func $__main (export "__main")
    ;; print(mix(7, 2))
    f64.const 7
    f64.const 2
    call $mix
    call $print_f64
    call $print_newline
  )

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))
)
