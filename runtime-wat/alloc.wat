;; The bump allocator. Memory above the heap pointer is always zero, so new objects need no clearing.
;; The memory is at most 65,535 pages, so rounding an address up cannot wrap around.

;; @only heap-in-global
(global $__heap_ptr (mut i32) (heap_start))

;; @only heap-in-global
(global $__heap_end (mut i32) (heap_start))

;; @only heap-in-global
(func $new_object (param $size i32) (result i32)
  (local $address i32)
  (local.set $address (i32.and (i32.add (global.get $__heap_ptr) (i32.const 7)) (i32.const -8)))
  (if (i32.gt_u (local.get $size) (i32.sub (global.get $__heap_end) (local.get $address)))
    (then (if (i32.eqz (call $alloc (local.get $size) (i32.const 8))) (then (call $out_of_memory)))))
  (global.set $__heap_ptr (i32.add (local.get $address) (local.get $size)))
  (local.get $address))

;; Takes the next `size` bytes of the heap, or gives 0 if the memory cannot grow to hold them.
;; @only heap-in-global
(func $alloc (param $size i32) (param $align i32) (result i32)
  (local $mask i32) (local $address i32)
  (local.set $mask (i32.sub (local.get $align) (i32.ne (local.get $align) (i32.const 0))))
  (local.set $address (i32.and (i32.add (global.get $__heap_ptr) (local.get $mask))
                               (i32.xor (local.get $mask) (i32.const -1))))
  (if (i32.eqz (call $make_room (local.get $address) (local.get $size))) (then (return (i32.const 0))))
  (global.set $__heap_end (i32.shl (memory.size) (i32.const 16)))
  (global.set $__heap_ptr (i32.add (local.get $address) (local.get $size)))
  (local.get $address))

;; @only heap-in-global
(func $reset_heap
  (memory.fill (heap_start) (i32.const 0) (i32.sub (global.get $__heap_ptr) (heap_start)))
  (global.set $__heap_ptr (heap_start)))

;; @only heap-in-memory
(func $new_object (param $size i32) (result i32)
  (local $address i32)
  (local.set $address (call $alloc (local.get $size) (i32.const 8)))
  (if (i32.eqz (local.get $address)) (then (call $out_of_memory)))
  (local.get $address))

;; Takes the next `size` bytes of the heap, or gives 0 if the memory cannot grow to hold them.
;; The heap pointer is at address 0. A host may wind it back, so the bytes are cleared here.
;; @only heap-in-memory
(func $alloc (param $size i32) (param $align i32) (result i32)
  (local $mask i32) (local $address i32)
  (local.set $mask (i32.sub (local.get $align) (i32.ne (local.get $align) (i32.const 0))))
  (local.set $address (i32.and (i32.add (i32.load (i32.const 0)) (local.get $mask))
                               (i32.xor (local.get $mask) (i32.const -1))))
  (if (i32.eqz (call $make_room (local.get $address) (local.get $size))) (then (return (i32.const 0))))
  (memory.fill (local.get $address) (i32.const 0) (local.get $size))
  (i32.store (i32.const 0) (i32.add (local.get $address) (local.get $size)))
  (local.get $address))

;; @only heap-in-memory
(func $reset_heap
  (i32.store (i32.const 0) (heap_start)))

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

;; An object whose class id sits in the four bytes before its address.
(func $new_instance (param $size i32) (param $class_id i32) (result i32)
  (local $block i32)
  (local.set $block (call $new_object (i32.add (local.get $size) (i32.const 8))))
  (i32.store offset=4 (local.get $block) (local.get $class_id))
  (i32.add (local.get $block) (i32.const 8)))

;; A size past 32 bits saturates to one that no memory can hold.
(func $new_array (param $count f64) (param $item_size i32) (result i32)
  (call $new_object
    (i32.trunc_sat_f64_u (f64.mul (local.get $count) (f64.convert_i32_u (local.get $item_size))))))
