(module
  (import "library" "_enter_context" (func $_enter_context))
  (import "library" "_leave_context" (func $_leave_context))
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "print_string" (func $print_string (param i32)))
  (memory (export "memory") 1 16384)

  ;; class Door: no fields

  (func $Door____enter__ (export "Door____enter__") (param $self f64) (result f64)
    ;; print("open")
    i32.const 4                 ;; "open"
    call $print_string
    call $print_newline
    f64.const 0
  )

  (func $Door____exit__ (export "Door____exit__")
    (param $self f64) (param $kind f64) (param $error f64) (param $trace f64) (result f64)
    (local $kind.2 f64) (local $error.2 f64) (local $trace.2 f64)
    f64.const 0
    local.set $kind.2
    f64.const 0
    local.set $error.2
    f64.const 0
    local.set $trace.2
    ;; print("shut")
    i32.const 12                ;; "shut"
    call $print_string
    call $print_newline
    f64.const 0
  )

  (func $__main (export "__main")
    (local $has_failed f64)
    ;; with Door():
    call $_enter_context
    f64.const 0
    local.set $has_failed
    ;; print("inside")
    i32.const 20                ;; "inside"
    call $print_string
    call $print_newline
    local.get $has_failed
    f64.const 0
    f64.ne
    i32.eqz
    if
      call $_leave_context
    end
  )

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\04\00\00\00" "open")
  (data (i32.const 12) "\04\00\00\00" "shut")
  (data (i32.const 20) "\06\00\00\00" "inside")
)
