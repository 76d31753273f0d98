;; Values whose type is known only at run time. A float is itself; the rest hide in quiet NaNs:
;;   0x7FFC0000 + class id | address or truth value      anything but a number
;;   14 one bits | 50 bits of two's complement           an int
;; An int too wide for that is kept on the heap, under class id 6.

(func $tag_address (param $address i32) (param $class_id i32) (result f64)
  (f64.reinterpret_i64
    (i64.or (i64.shl (i64.extend_i32_u (i32.add (local.get $class_id) (i32.const 0x7FFC0000))) (i64.const 32))
            (i64.extend_i32_u (local.get $address)))))

;; Null becomes None, whose class id is 0.
(func $tag_nullable (param $address i32) (param $class_id i32) (result f64)
  (call $tag_address (local.get $address) (select (local.get $class_id) (i32.const 0) (local.get $address))))

(func $tag_bool (param $truth i32) (result f64)
  (f64.reinterpret_i64 (i64.or (i64.const 0x7FFC0003_00000000) (i64.extend_i32_u (local.get $truth)))))

(func $tag_int (param $whole f64) (result f64)
  (if (result f64) (f64.lt (f64.abs (local.get $whole)) (f64.const 0x1p49))
    (then (f64.reinterpret_i64 (i64.or (i64.trunc_f64_s (local.get $whole)) (i64.const 0xFFFC0000_00000000))))
    (else (call $tag_i64 (i64.trunc_f64_s (local.get $whole))))))

(func $tag_i64 (param $value i64) (result f64)
  (local $box i32)
  (if (i64.lt_u (i64.add (local.get $value) (i64.const 0x20000_00000000)) (i64.const 0x40000_00000000))
    (then (return (f64.reinterpret_i64 (i64.or (local.get $value) (i64.const 0xFFFC0000_00000000))))))
  (local.set $box (call $new_object (i32.const 8)))
  (i64.store (local.get $box) (local.get $value))
  (call $tag_address (local.get $box) (i32.const 6)))

(func $untag_address (param $tagged f64) (result i32)
  (i32.wrap_i64 (i64.reinterpret_f64 (local.get $tagged))))

(func $untag_int (param $tagged f64) (result f64)
  (local $bits i64)
  (local.set $bits (i64.reinterpret_f64 (local.get $tagged)))
  (f64.convert_i64_s
    (if (result i64) (i64.lt_s (local.get $bits) (i64.const 0))
      (then (i64.shr_s (i64.shl (local.get $bits) (i64.const 14)) (i64.const 14)))
      (else (i64.load (i32.wrap_i64 (local.get $bits)))))))

(func $untag_i64 (param $tagged f64) (result i64)
  (local $bits i64)
  (local.set $bits (i64.reinterpret_f64 (local.get $tagged)))
  (if (result i64) (i64.lt_s (local.get $bits) (i64.const 0))
    (then (i64.shr_s (i64.shl (local.get $bits) (i64.const 14)) (i64.const 14)))
    (else (i64.load (i32.wrap_i64 (local.get $bits))))))

;; The value of an int, a bool or a float.
(func $untag_number (param $tagged f64) (result f64)
  (local $high i32)
  (local.set $high (i32.wrap_i64 (i64.shr_u (i64.reinterpret_f64 (local.get $tagged)) (i64.const 32))))
  (if (i32.lt_u (i32.and (local.get $high) (i32.const 0x7FFFFFFF)) (i32.const 0x7FFC0000))
    (then (return (local.get $tagged))))
  (if (i32.eq (local.get $high) (i32.const 0x7FFC0003))
    (then (return (f64.convert_i32_u (call $untag_address (local.get $tagged))))))
  (call $untag_int (local.get $tagged)))

;; The class id: 1 for a float and 2 for an int of either width.
(func $tag_of (param $tagged f64) (result i32)
  (local $high i32) (local $class_id i32)
  (local.set $high (i32.wrap_i64 (i64.shr_u (i64.reinterpret_f64 (local.get $tagged)) (i64.const 32))))
  (local.set $class_id (i32.sub (local.get $high) (i32.const 0x7FFC0000)))
  (if (result i32) (i32.lt_u (local.get $class_id) (i32.const 0x40000))
    (then (select (i32.const 2) (local.get $class_id) (i32.eq (local.get $class_id) (i32.const 6))))
    (else (select (i32.const 2) (i32.const 1) (i32.ge_u (local.get $high) (i32.const 0xFFFC0000))))))
