(module
  (import "env" "print_bool" (func $print_bool (param i32)))
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "tag_of" (func $tag_of (param f64) (result i32)))
  (memory (export "memory") 1 16384)

  (func $pick (export "pick") (param $first f64) (result f64)
    ;; return 1.5 if first else "text"
    local.get $first
    f64.const 0
    f64.ne
    if (result f64)
      f64.const 1.5
    else
      f64.const nan:0xc000400000004  ;; "text", tagged
    end
  )

  (func $__main (export "__main")
    ;; print(isinstance(pick(True), str))
    f64.const 1
    call $pick
    call $tag_of
    i32.const 4                 ;; str
    i32.eq
    call $print_bool
    call $print_newline
  )

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\04\00\00\00" "text")
)
