(module
  (import "library" "fail_on_null" (func $fail_on_null))
  (import "library" "not_null" (func $not_null (param i32) (result i32)))
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; gene Size: 8 bytes, aligned to 4
  ;;   offset  size  field   type
  ;;        0     4  width   f32
  ;;        4     4  height  f32

  (func $new_Size (export "new_Size") (param $width f32) (param $height f32) (result i32)
    (local $this i32)
    (local.set $this (call $new_object (i32.const 8)))  ;; a new Size
    (f32.store offset=0 (local.get $this) (local.get $width))  ;; Size.width
    (f32.store offset=4 (local.get $this) (local.get $height))  ;; Size.height
    (local.get $this))

  ;; gene Window: 12 bytes, aligned to 4; pointers at 8
  ;;   offset  size  field   type
  ;;        0     8  size    Size (inline)
  ;;        8     4  parent  &Window

  (func $new_Window (export "new_Window")
    (param $size.width f32) (param $size.height f32) (param $parent i32) (result i32)
    (local $this i32)
    (local.set $this (call $new_object (i32.const 12)))  ;; a new Window
    (f32.store offset=0 (local.get $this) (local.get $size.width))  ;; Window.size.width
    (f32.store offset=4 (local.get $this) (local.get $size.height))  ;; Window.size.height
    (i32.store offset=8 (local.get $this) (local.get $parent))  ;; Window.parent
    (local.get $this))

  ;; fun widen(window: &Window)
  (func $widen (export "widen") (param $window i32)
    ;; window.size.width += window.parent.size.width
    (global.set $__line (i32.const 13))  ;; in case this line fails
    (if (i32.eqz (local.get $window))
      (then
        (global.set $__line (i32.const 13))  ;; in case this line fails
        (call $fail_on_null)))
    (f32.store offset=0 (local.get $window)  ;; Window.size.width
      (f32.add
        (f32.load offset=0 (local.get $window))  ;; Window.size.width
        (f32.load offset=0      ;; Window.size.width
          (call $not_null (i32.load offset=8 (local.get $window)))))))  ;; Window.parent

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))
)
