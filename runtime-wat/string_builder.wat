;; Appending to a string in amortised constant time. A builder is two words: a string that nobody else
;; has seen yet, and the size to which it may grow where it is.

(func $builder_new (result i32)
  (local $builder i32)
  (local.set $builder (call $new_object (i32.const 8)))
  (i32.store (local.get $builder) (string ""))
  (local.get $builder))

(func $builder_add (param $builder i32) (param $part i32)
  (call $builder_add_bytes (local.get $builder) (i32.add (local.get $part) (i32.const 4))
                           (i32.load (local.get $part))))

(func $builder_add_cut (param $builder i32) (param $text i32) (param $from i32) (param $to i32)
  (call $builder_add_bytes (local.get $builder)
                           (i32.add (i32.add (local.get $text) (i32.const 4)) (local.get $from))
                           (i32.sub (local.get $to) (local.get $from))))

(func $builder_add_code (param $builder i32) (param $code i32)
  (call $builder_add (local.get $builder) (call $string_of_code (local.get $code))))

(func $builder_add_bytes (param $builder i32) (param $address i32) (param $size i32)
  (local $text i32) (local $old_size i32) (local $new_size i32) (local $capacity i32)
  (local.set $text (i32.load (local.get $builder)))
  (local.set $old_size (i32.load (local.get $text)))
  (local.set $new_size (i32.add (local.get $old_size) (local.get $size)))
  (if (i32.gt_u (local.get $new_size) (i32.load offset=4 (local.get $builder)))
    (then
      (local.set $capacity (i32.add (i32.add (local.get $new_size) (local.get $old_size)) (i32.const 16)))
      (local.set $text (call $new_string (local.get $capacity)))
      (drop (call $string_put (local.get $text) (i32.const 0) (i32.load (local.get $builder))))
      (i32.store (local.get $builder) (local.get $text))
      (i32.store offset=4 (local.get $builder) (local.get $capacity))))
  (call $copy_bytes (i32.add (i32.add (local.get $text) (i32.const 4)) (local.get $old_size))
                    (local.get $address)
                    (local.get $size))
  (i32.store (local.get $text) (local.get $new_size)))

;; Shares the string. With no room left, the next addition copies it first.
(func $builder_finish (param $builder i32) (result i32)
  (i32.store offset=4 (local.get $builder) (i32.const 0))
  (i32.load (local.get $builder)))
