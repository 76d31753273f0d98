(module
  (import "env" "print_bool" (func $print_bool (param i32)))
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "string_concat" (func $string_concat (param i32 i32) (result i32)))
  (import "runtime" "string_equal" (func $string_equal (param i32 i32) (result i32)))
  (memory (export "memory") 1 16384)

  (func $greet (export "greet") (param $name f64) (result f64)
    ;; return "hello " + name
    i32.const 4                 ;; "hello "
    local.get $name
    i32.trunc_f64_u
    call $string_concat
    f64.convert_i32_u
  )

  (func $__main (export "__main")
    ;; print(greet("you") == "hello you")
    f64.const 16                ;; "you"
    call $greet
    i32.trunc_f64_u
    i32.const 24                ;; "hello you"
    call $string_equal
    call $print_bool
    call $print_newline
  )

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\06\00\00\00" "hello ")
  (data (i32.const 16) "\03\00\00\00" "you")
  (data (i32.const 24) "\09\00\00\00" "hello you")
)
