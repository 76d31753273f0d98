(module
  (import "env" "report_failure"
    (func $report_failure (param i32) (param i32) (param i32) (param i32) (param i32) (param i32)))
  (memory (export "memory") 1 16384)

  ;; class Point: 16 bytes, aligned to 8
  ;;   offset  size  field  type
  ;;        0     8  x      float
  ;;        8     8  y      float

  (func $Point____init__ (export "Point____init__")
    (param $self f64) (param $x f64) (param $y f64) (result f64)
    ;; self.x = x
    local.get $self
    i32.trunc_f64_u
    local.get $x
    f64.store offset=0          ;; Point.x
    ;; self.y = y
    local.get $self
    i32.trunc_f64_u
    local.get $y
    f64.store offset=8          ;; Point.y
    f64.const 0
  )

  (func $__main (export "__main")
    (local $new_Point i32) (local $point f64)
    ;; let point = Point(1.0, 2.0)
    i32.const 16                ;; size of Point
    call $new_object            ;; a new Point
    local.tee $new_Point
    f64.convert_i32_u
    f64.const 1.0
    f64.const 2.0
    call $Point____init__       ;; direct call: only Point can reach this
    drop
    local.get $new_Point
    f64.convert_i32_u
    local.set $point
    ;; point.y += point.x
    local.get $point
    i32.trunc_f64_u
    local.get $point
    i32.trunc_f64_u
    f64.load offset=8           ;; Point.y
    local.get $point
    i32.trunc_f64_u
    f64.load offset=0           ;; Point.x
    f64.add
    f64.store offset=8          ;; Point.y
  )

  ;; ---- runtime ----
  (global $__heap_ptr (mut i32) (i32.const 64))
  (global $__heap_end (mut i32) (i32.const 64))

  (func $new_object (param $size i32) (result i32)
    (local $address i32)
    (local.set $address (i32.and (i32.add (global.get $__heap_ptr) (i32.const 7)) (i32.const -8)))
    (if (i32.gt_u (local.get $size) (i32.sub (global.get $__heap_end) (local.get $address)))
      (then (if (i32.eqz (call $alloc (local.get $size) (i32.const 8))) (then (call $out_of_memory)))))
    (global.set $__heap_ptr (i32.add (local.get $address) (local.get $size)))
    (local.get $address))

  ;; Takes the next `size` bytes of the heap, or gives 0 if the memory cannot grow to hold them.
  (func $alloc (param $size i32) (param $align i32) (result i32)
    (local $mask i32) (local $address i32)
    (local.set $mask (i32.sub (local.get $align) (i32.ne (local.get $align) (i32.const 0))))
    (local.set $address (i32.and (i32.add (global.get $__heap_ptr) (local.get $mask))
                                 (i32.xor (local.get $mask) (i32.const -1))))
    (if (i32.eqz (call $make_room (local.get $address) (local.get $size))) (then (return (i32.const 0))))
    (global.set $__heap_end (i32.shl (memory.size) (i32.const 16)))
    (global.set $__heap_ptr (i32.add (local.get $address) (local.get $size)))
    (local.get $address))

  (func $reset_heap
    (memory.fill (i32.const 64) (i32.const 0) (i32.sub (global.get $__heap_ptr) (i32.const 64)))
    (global.set $__heap_ptr (i32.const 64)))

  ;; Growing is slow, so this asks for half as much again as there is before it settles for enough.
  (func $make_room (param $address i32) (param $size i32) (result i32)
    (local $end i64) (local $missing i32)
    (local.set $end (i64.add (i64.extend_i32_u (local.get $address)) (i64.extend_i32_u (local.get $size))))
    (local.set $missing
      (i32.sub (i32.wrap_i64 (i64.shr_u (i64.add (local.get $end) (i64.const 0xFFFF)) (i64.const 16)))
                                 (memory.size)))
    (if (i32.le_s (local.get $missing) (i32.const 0)) (then (return (i32.const 1))))
    (if (i32.ge_s (memory.grow (i32.add (local.get $missing) (i32.shr_u (memory.size) (i32.const 1))))
                  (i32.const 0))
      (then (return (i32.const 1))))
    (i32.ge_s (memory.grow (local.get $missing)) (i32.const 0)))

  (func $out_of_memory
    (call $report_failure (i32.add (i32.const 4) (i32.const 4)) (i32.const 11)
                          (i32.add (i32.const 20) (i32.const 4)) (i32.const 32)
                          (i32.const 0) (i32.const 0))
    (unreachable))

  ;; Returns the module to the state that it started in.
  (func $__reset (export "__reset")
    (call $reset_heap)
    (global.set $__heap_end (i32.const 64)))
  (export "alloc" (func $alloc))

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\0b\00\00\00" "MemoryError")
  (data (i32.const 20) "\20\00\00\00" "out of memory (see --max-memory)")
)
