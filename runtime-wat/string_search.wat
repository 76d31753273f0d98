;; Comparing, searching and hashing strings. UTF-8 orders by code point when compared by byte, and a
;; match can start only where a character does, so all of this works on bytes.
;; Equality and hashing take the count as part of the string, so that even a short one fills a word.

(func $string_equal (param $left i32) (param $right i32) (result i32)
  (local $size i32) (local $at i32)
  (if (i32.eq (local.get $left) (local.get $right)) (then (return (i32.const 1))))
  (if (i32.or (i32.eqz (local.get $left)) (i32.eqz (local.get $right))) (then (return (i32.const 0))))
  (local.set $size (i32.load (local.get $left)))
  (if (i32.ne (local.get $size) (i32.load (local.get $right))) (then (return (i32.const 0))))
  (if (i32.le_u (local.get $size) (i32.const 4))
    (then (return (i32.eq (i32.load (i32.add (local.get $left) (local.get $size)))
                          (i32.load (i32.add (local.get $right) (local.get $size)))))))
  (local.set $at (i32.sub (local.get $size) (i32.const 4)))
  (loop $words  ;; from the last to the first
    (if (i64.ne (i64.load (i32.add (local.get $left) (local.get $at)))
                (i64.load (i32.add (local.get $right) (local.get $at))))
      (then (return (i32.const 0))))
    (br_if $words (i32.gt_s (local.tee $at (i32.sub (local.get $at) (i32.const 8))) (i32.const 0))))
  (i32.eq (i32.load offset=4 (local.get $left)) (i32.load offset=4 (local.get $right))))

;; Negative, zero or positive as `left` comes before, with or after `right`.
(func $string_compare (param $left i32) (param $right i32) (result i32)
  (local $longer_by i32) (local $order i32)
  (local.set $longer_by (i32.sub (i32.load (local.get $left)) (i32.load (local.get $right))))
  (local.set $order
    (call $compare_bytes
      (i32.add (local.get $left) (i32.const 4))
      (i32.add (local.get $right) (i32.const 4))
      (i32.load (select (local.get $left) (local.get $right) (i32.lt_s (local.get $longer_by) (i32.const 0))))))
  (select (local.get $order) (local.get $longer_by) (local.get $order)))

(func $string_matches_at (param $text i32) (param $part i32) (param $offset i32) (result i32)
  (if (i32.or (i32.lt_s (local.get $offset) (i32.const 0))
              (i32.gt_s (local.get $offset)
                        (i32.sub (i32.load (local.get $text)) (i32.load (local.get $part)))))
    (then (return (i32.const 0))))
  (i32.eqz (call $compare_bytes (i32.add (i32.add (local.get $text) (i32.const 4)) (local.get $offset))
                                (i32.add (local.get $part) (i32.const 4))
                                (i32.load (local.get $part)))))

;; The offset of the first match that lies between two offsets, or -1.
(func $string_find (param $text i32) (param $part i32) (param $from i32) (param $to i32) (result i32)
  (local $last i32) (local $first_byte i32)
  (local.set $last (i32.sub (local.get $to) (i32.load (local.get $part))))
  (if (i32.gt_s (local.get $from) (local.get $last)) (then (return (i32.const -1))))
  (if (i32.eqz (i32.load (local.get $part))) (then (return (local.get $from))))
  (local.set $first_byte (i32.load8_u offset=4 (local.get $part)))
  (loop $places
    (if (i32.eq (i32.load8_u offset=4 (i32.add (local.get $text) (local.get $from))) (local.get $first_byte))
      (then
        (if (call $string_matches_at (local.get $text) (local.get $part) (local.get $from))
          (then (return (local.get $from))))))
    (br_if $places (i32.le_s (local.tee $from (i32.add (local.get $from) (i32.const 1))) (local.get $last))))
  (i32.const -1))

(func $string_find_last (param $text i32) (param $part i32) (param $from i32) (param $to i32) (result i32)
  (local $offset i32)
  (local.set $offset (i32.sub (local.get $to) (i32.load (local.get $part))))
  (loop $places
    (if (i32.lt_s (local.get $offset) (local.get $from)) (then (return (i32.const -1))))
    (if (i32.eqz (call $string_matches_at (local.get $text) (local.get $part) (local.get $offset)))
      (then
        (local.set $offset (i32.sub (local.get $offset) (i32.const 1)))
        (br $places))))
  (local.get $offset))

;; 31 well-mixed bits.
(func $string_hash (param $text i32) (result i32)
  (local $at i32) (local $hash i64)
  (local.set $at (i32.sub (i32.load (local.get $text)) (i32.const 4)))
  (if (i32.lt_s (local.get $at) (i32.const 0))
    (then
      (return (call $mix_bits (i64.or (i64.load32_u (i32.add (local.get $text) (i32.load (local.get $text))))
                                          (i64.load32_u (local.get $text)))))))
  (loop $words  ;; from the last to the first
    (if (i32.gt_s (local.get $at) (i32.const 0))
      (then
        (local.set $hash
          (i64.rotl (i64.mul (i64.xor (local.get $hash) (i64.load (i32.add (local.get $text) (local.get $at))))
                             (i64.const 0x9E3779B97F4A7C15))
                    (i64.const 29)))
        (local.set $at (i32.sub (local.get $at) (i32.const 8)))
        (br $words))))
  (call $mix_bits (i64.xor (local.get $hash) (i64.load (local.get $text)))))
