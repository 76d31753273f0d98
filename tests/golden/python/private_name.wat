(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_f64" (func $print_f64 (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  ;; class Safe: 8 bytes, aligned to 8
  ;;   offset  size  field        type
  ;;        0     8  _Safe__code  int

  (func $Safe____init__ (export "Safe____init__") (param $self f64) (result f64)
    ;; self.__code = 1234
    local.get $self
    i32.trunc_f64_u
    f64.const 1234
    f64.store offset=0          ;; Safe._Safe__code
    f64.const 0
  )

  (func $__main (export "__main")
    (local $new_Safe i32)
    ;; print(Safe()._Safe__code)
    i32.const 8                 ;; size of Safe
    call $new_object            ;; a new Safe
    local.tee $new_Safe
    f64.convert_i32_u
    call $Safe____init__        ;; direct call: only Safe can reach this
    drop
    local.get $new_Safe
    f64.load offset=0           ;; Safe._Safe__code
    call $print_f64
    call $print_newline
  )
)
