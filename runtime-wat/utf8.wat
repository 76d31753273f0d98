;; One character at a time. A first byte starts with as many one bits as its character has bytes (none for
;; ASCII); each further byte is 10xxxxxx, which read as a signed byte is below -64.

(func $string_next (param $text i32) (param $offset i32) (result i32)
  (loop $bytes
    (local.set $offset (i32.add (local.get $offset) (i32.const 1)))
    (if (i32.lt_u (local.get $offset) (i32.load (local.get $text)))
      (then (br_if $bytes
              (i32.lt_s (i32.load8_s offset=4 (i32.add (local.get $text) (local.get $offset)))
                        (i32.const -64))))))
  (local.get $offset))

(func $string_previous (param $text i32) (param $offset i32) (result i32)
  (loop $bytes
    (local.set $offset (i32.sub (local.get $offset) (i32.const 1)))
    (if (i32.gt_s (local.get $offset) (i32.const 0))
      (then (br_if $bytes
              (i32.lt_s (i32.load8_s offset=4 (i32.add (local.get $text) (local.get $offset)))
                        (i32.const -64))))))
  (local.get $offset))

(func $string_code_at (param $text i32) (param $offset i32) (result i32)
  (local $code i32) (local $end i32)
  (local.set $code (i32.load8_u offset=4 (i32.add (local.get $text) (local.get $offset))))
  (if (i32.lt_u (local.get $code) (i32.const 0x80)) (then (return (local.get $code))))
  (local.set $end (call $string_next (local.get $text) (local.get $offset)))
  (local.set $code
    (i32.and (local.get $code) (i32.shr_u (i32.const 0x7F) (i32.sub (local.get $end) (local.get $offset)))))
  (loop $bytes
    (if (i32.lt_u (local.tee $offset (i32.add (local.get $offset) (i32.const 1))) (local.get $end))
      (then
        (local.set $code
          (i32.or (i32.shl (local.get $code) (i32.const 6))
                  (i32.and (i32.load8_u offset=4 (i32.add (local.get $text) (local.get $offset)))
                           (i32.const 0x3F))))
        (br $bytes))))
  (local.get $code))

(func $string_of_code (param $code i32) (result i32)
  (local $size i32) (local $text i32) (local $offset i32)
  (if (i32.lt_u (local.get $code) (i32.const 0x80)) (then (return (call $string_of_byte (local.get $code)))))
  (local.set $size (i32.add (i32.add (i32.const 2) (i32.ge_u (local.get $code) (i32.const 0x800)))
                            (i32.ge_u (local.get $code) (i32.const 0x10000))))
  (local.set $text (call $new_string (local.get $size)))
  (local.set $offset (i32.sub (local.get $size) (i32.const 1)))
  (loop $bytes
    (i32.store8 offset=4 (i32.add (local.get $text) (local.get $offset))
      (i32.or (i32.const 0x80) (i32.and (local.get $code) (i32.const 0x3F))))
    (local.set $code (i32.shr_u (local.get $code) (i32.const 6)))
    (br_if $bytes (local.tee $offset (i32.sub (local.get $offset) (i32.const 1)))))
  (i32.store8 offset=4 (local.get $text)
                       (i32.or (i32.shr_u (i32.const 0xF00) (local.get $size)) (local.get $code)))
  (local.get $text))
