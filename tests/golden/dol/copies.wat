(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; gene Size: 4 bytes, aligned to 4
  ;;   offset  size  field  type
  ;;        0     4  width  i32

  (func $new_Size (export "new_Size") (param $width i32) (result i32)
    (local $this i32)
    (local.set $this (call $new_object (i32.const 4)))  ;; a new Size
    (i32.store offset=0 (local.get $this) (local.get $width))  ;; Size.width
    (local.get $this))

  ;; fun reads(size: Size) -> i32
  (func $reads (export "reads") (param $size i32) (result i32)
    (local $same i32)
    ;; let same = size
    (local.set $same (local.get $size))
    ;; same.width
    (i32.load offset=0 (local.get $same)))  ;; Size.width

  ;; fun changes(size: Size) -> Size
  (func $changes (export "changes") (param $size i32) (result i32)
    (local $copy i32)
    (local.set $copy (call $new_object (i32.const 4)))  ;; a new Size
    (memory.copy (local.get $copy) (local.get $size) (i32.const 4))  ;; a copy of the Size
    (local.set $size (local.get $copy))
    ;; size.width += 1
    (i32.store offset=0 (local.get $size)  ;; Size.width
      (i32.add (i32.load offset=0 (local.get $size)) (i32.const 1)))  ;; Size.width
    ;; size
    (local.get $size))
)
