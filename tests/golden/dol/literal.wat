(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; gene Size: 8 bytes, aligned to 4
  ;;   offset  size  field   type
  ;;        0     4  width   i32
  ;;        4     4  height  i32

  (func $new_Size (export "new_Size") (param $width i32) (param $height i32) (result i32)
    (local $this i32)
    (local.set $this (call $new_object (i32.const 8)))  ;; a new Size
    (i32.store offset=0 (local.get $this) (local.get $width))  ;; Size.width
    (i32.store offset=4 (local.get $this) (local.get $height))  ;; Size.height
    (local.get $this))

  ;; gene Window: 8 bytes, aligned to 4
  ;;   offset  size  field  type
  ;;        0     8  size   Size (inline)

  (func $new_Window (export "new_Window")
    (param $size.width i32) (param $size.height i32) (result i32)
    (local $this i32)
    (local.set $this (call $new_object (i32.const 8)))  ;; a new Window
    (i32.store offset=0 (local.get $this) (local.get $size.width))  ;; Window.size.width
    (i32.store offset=4 (local.get $this) (local.get $size.height))  ;; Window.size.height
    (local.get $this))

  ;; fun open(height: i32) -> Window
  (func $open (export "open") (param $height i32) (result i32)
    (local $Window i32)
    ;; Window { size: Size { height } }
    (local.set $Window (call $new_object (i32.const 8)))  ;; a new Window
    (i32.store offset=4 (local.get $Window) (local.get $height))  ;; Window.size.height
    (i32.store offset=0 (local.get $Window) (i32.const 80))  ;; Window.size.width
    (local.get $Window))
)
