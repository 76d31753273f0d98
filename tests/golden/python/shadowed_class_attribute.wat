(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "tag_of" (func $tag_of (param f64) (result i32)))
  (memory (export "memory") 1 16384)
  (global $Lamp__watts (mut f64) (f64.const 0))  ;; float

  ;; class Lamp: 8 bytes, aligned to 8; pointers at 0
  ;;   offset  size  field  type
  ;;        0     8  watts  float

  (func $__main (export "__main")
    (local $new_Lamp i32) (local $lamp f64) (local $object f64)
    ;; class Lamp:
    ;; watts = 40.0
    f64.const 40.0
    global.set $Lamp__watts
    ;; lamp = Lamp()
    i32.const 8                 ;; size of Lamp
    call $new_object            ;; a new Lamp
    local.tee $new_Lamp
    f64.const nan:0xc000500000000  ;; no value yet
    f64.store offset=0          ;; Lamp.watts
    local.get $new_Lamp
    f64.convert_i32_u
    local.set $lamp
    ;; print(lamp.watts)
    local.get $lamp
    i32.trunc_f64_u
    f64.load offset=0           ;; Lamp.watts
    local.tee $object
    call $tag_of
    i32.const 5                 ;; unset
    i32.eq
    if (result f64)
      global.get $Lamp__watts
    else
      local.get $object
    end
    call $print_float
    call $print_newline
    ;; lamp.watts = 60.0
    local.get $lamp
    i32.trunc_f64_u
    f64.const 60.0
    f64.store offset=0          ;; Lamp.watts
  )
)
