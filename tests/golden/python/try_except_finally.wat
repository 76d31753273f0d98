(module
  (import "library" "BaseException___setup" (func $BaseException___setup (param f64 f64)))
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "print_string" (func $print_string (param i32)))
  (import "runtime" "tag_address" (func $tag_address (param i32 i32) (result f64)))
  (memory (export "memory") 1 16384)

  ;; class Empty: 8 bytes, aligned to 8; pointers at 0
  ;;   offset  size  field  type
  ;;        0     8  _args  tuple  from BaseException

  (func $take (export "take") (result f64)
    (local $new_Empty i32)
    ;; raise Empty
    i32.const 6
    global.set $__line          ;; in case this line fails
    i32.const 8                 ;; size of Empty
    call $new_object            ;; a new Empty
    local.tee $new_Empty
    f64.convert_i32_u
    f64.const 8                 ;; ()
    call $BaseException___setup
    local.get $new_Empty
    i32.const 8                 ;; Empty
    call $tag_address
    global.set $__exception
    i32.const 1
    global.set $__raised
    f64.const 0                 ;; ignored: the caller sees $__raised
  )

  (func $__main (export "__main")
    (local $exception f64)
    i32.const 1
    global.set $__started       ;; exports need not run this again
    ;; try:
    block $catch
      ;; take()
      call $take
      drop
      global.get $__raised
      br_if $catch
      unreachable
    end
    i32.const 0
    global.set $__raised
    global.get $__exception
    local.set $exception
    ;; except Empty:
    ;; print("empty")
    i32.const 16                ;; "empty"
    call $print_string
    call $print_newline
    ;; print("done")
    i32.const 28                ;; "done"
    call $print_string
    call $print_newline
  )

  ;; ---- runtime ----
  (global $__started (mut i32) (i32.const 0))
  (global $__raised (mut i32) (i32.const 0))
  (global $__exception (mut f64) (f64.const 0))
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 16) "\05\00\00\00" "empty")
  (data (i32.const 28) "\04\00\00\00" "done")
)
