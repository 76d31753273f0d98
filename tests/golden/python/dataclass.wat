(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)
  (global $Size__height (mut f64) (f64.const 0))  ;; float
  (global $Size____match_args__ (mut f64) (f64.const 0))  ;; tuple
  (global $Size____hash__ (mut f64) (f64.const 0))  ;; None

  ;; class Size: 16 bytes, aligned to 8
  ;;   offset  size  field   type
  ;;        0     8  width   float
  ;;        8     8  height  float

  (func $Size____init__ (export "Size____init__")
    (param $self f64) (param $width f64) (param $height f64) (result f64)
    local.get $self
    i32.trunc_f64_u
    local.get $width
    f64.store offset=0          ;; Size.width
    local.get $self
    i32.trunc_f64_u
    local.get $height
    f64.store offset=8          ;; Size.height
    f64.const 0
  )

  (func $__main (export "__main")
    (local $new_tuple i32) (local $new_Size i32)
    ;; class Size:
    ;; height: float = 1.0
    f64.const 1.0
    global.set $Size__height
    i32.const 24                ;; size of tuple
    call $new_object            ;; a new tuple
    local.tee $new_tuple
    f64.const 2
    f64.store offset=0          ;; tuple.length
    local.get $new_tuple
    f64.const nan:0xc000400000004  ;; "width", tagged
    f64.store offset=8          ;; tuple.item 0
    local.get $new_tuple
    f64.const nan:0xc000400000010  ;; "height", tagged
    f64.store offset=16         ;; tuple.item 1
    local.get $new_tuple
    f64.convert_i32_u
    global.set $Size____match_args__
    f64.const 0
    global.set $Size____hash__
    ;; print(Size(2.0).height)
    i32.const 16                ;; size of Size
    call $new_object            ;; a new Size
    local.tee $new_Size
    f64.convert_i32_u
    f64.const 2.0
    f64.const 1.0
    call $Size____init__        ;; direct call: only Size can reach this
    drop
    local.get $new_Size
    f64.load offset=8           ;; Size.height
    call $print_float
    call $print_newline
  )

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\05\00\00\00" "width")
  (data (i32.const 16) "\06\00\00\00" "height")
)
