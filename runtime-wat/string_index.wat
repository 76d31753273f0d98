;; Strings as sequences of code points. A string says only how many bytes it has, because hosts make
;; strings too. So its length is counted once and remembered by address, in a small cache whose entries are
;;   0: the string   4: its length   8: the index last sought   12: the offset of that index
;; A string is ASCII when its length equals its size, and then an index is an offset.

;; The string last found to be ASCII: the commonest loops need no more of the cache than this.
(global $ascii_string (mut i32) (i32.const 0))

;; 64 pairs of entries, the more recently used of each pair first.
(global $length_cache i32 (space 2048))

;; @only heap-in-global
(func $string_length (param $text i32) (result i32)
  (local $size i32) (local $length i32)
  (local.set $size (i32.load (local.get $text)))
  (if (i32.eq (local.get $text) (global.get $ascii_string)) (then (return (local.get $size))))
  ;; A short word is quickly counted, and must not displace the line that it was cut from.
  (if (i32.le_u (local.get $size) (i32.const 8))
    (then (return (call $count_code_points (local.get $text) (local.get $size)))))
  (local.set $length (i32.load offset=4 (call $cache_entry (local.get $text))))
  (if (i32.eq (local.get $length) (local.get $size)) (then (global.set $ascii_string (local.get $text))))
  (local.get $length))

;; @only heap-in-global
(func $cache_entry (param $text i32) (result i32)
  (local $entry i32) (local $other i64) (local $other_cursor i64)
  (local.set $entry
    (i32.add (global.get $length_cache)
             (i32.shl (i32.shr_u (i32.mul (local.get $text) (i32.const 0x9E3779B1)) (i32.const 26))
                      (i32.const 5))))
  (if (i32.eq (i32.load (local.get $entry)) (local.get $text)) (then (return (local.get $entry))))
  (local.set $other (i64.load offset=16 (local.get $entry)))
  (local.set $other_cursor (i64.load offset=24 (local.get $entry)))
  (i64.store offset=16 (local.get $entry) (i64.load (local.get $entry)))
  (i64.store offset=24 (local.get $entry) (i64.load offset=8 (local.get $entry)))
  (if (i32.eq (i32.wrap_i64 (local.get $other)) (local.get $text))
    (then
      (i64.store (local.get $entry) (local.get $other))
      (i64.store offset=8 (local.get $entry) (local.get $other_cursor)))
    (else (call $fill_cache_entry (local.get $entry) (local.get $text))))
  (local.get $entry))

;; A host that winds the heap pointer back puts new strings at old addresses, so nothing is remembered.
;; @only heap-in-memory
(func $string_length (param $text i32) (result i32)
  (call $count_code_points (local.get $text) (i32.load (local.get $text))))

;; @only heap-in-memory
(func $cache_entry (param $text i32) (result i32)
  (call $fill_cache_entry (global.get $length_cache) (local.get $text))
  (global.get $length_cache))

(func $fill_cache_entry (param $entry i32) (param $text i32)
  (i32.store (local.get $entry) (local.get $text))
  (i32.store offset=4 (local.get $entry)
                      (call $count_code_points (local.get $text) (i32.load (local.get $text))))
  (i64.store offset=8 (local.get $entry) (i64.const 0)))

;; In the first `size` bytes: all but those of the form 10xxxxxx, which continue a character.
(func $count_code_points (param $text i32) (param $size i32) (result i32)
  (local $count i32) (local $word i64)
  (local.set $count (local.get $size))
  (loop $words
    (if (i32.gt_s (local.get $size) (i32.const 0))
      (then
        ;; The last 8 bytes, less any that lie before the text.
        (local.set $word (i64.load (i32.sub (i32.add (local.get $text) (local.get $size)) (i32.const 4))))
        (local.set $size (i32.sub (local.get $size) (i32.const 8)))
        (if (i32.lt_s (local.get $size) (i32.const 0))
          (then
            (local.set $word
              (i64.shr_u (local.get $word) (i64.extend_i32_u (i32.mul (local.get $size) (i32.const -8)))))))
        (local.set $word
          (i64.and (local.get $word) (i64.xor (i64.shl (local.get $word) (i64.const 1)) (i64.const -1))))
        (local.set $count
          (i32.sub (local.get $count)
                   (i32.wrap_i64 (i64.popcnt (i64.and (local.get $word) (i64.const 0x80808080_80808080))))))
        (br $words))))
  (local.get $count))

;; @only heap-in-global
(func $string_is_ascii (param $text i32) (result i32)
  (if (i32.eq (local.get $text) (global.get $ascii_string)) (then (return (i32.const 1))))
  (if (i32.ne (call $string_length (local.get $text)) (i32.load (local.get $text)))
    (then (return (i32.const 0))))
  (global.set $ascii_string (local.get $text))
  (i32.const 1))

;; @only heap-in-memory
(func $string_is_ascii (param $text i32) (result i32)
  (i32.eq (call $string_length (local.get $text)) (i32.load (local.get $text))))

;; Walks from the start, the end or the index last sought, whichever is nearest.
(func $string_offset (param $text i32) (param $index i32) (result i32)
  (local $entry i32) (local $at i32) (local $offset i32)
  (if (call $string_is_ascii (local.get $text)) (then (return (local.get $index))))
  (local.set $entry (call $cache_entry (local.get $text)))
  (if (i32.ge_u (i32.shl (local.get $index) (i32.const 1)) (i32.load offset=8 (local.get $entry)))
    (then
      (local.set $at (i32.load offset=8 (local.get $entry)))
      (local.set $offset (i32.load offset=12 (local.get $entry)))))
  (if (i32.gt_u (i32.shl (local.get $index) (i32.const 1))
                (i32.add (local.get $at) (i32.load offset=4 (local.get $entry))))
    (then
      (local.set $at (i32.load offset=4 (local.get $entry)))
      (local.set $offset (i32.load (local.get $text)))))
  (loop $walk
    (if (i32.lt_u (local.get $at) (local.get $index))
      (then
        (local.set $offset (call $string_next (local.get $text) (local.get $offset)))
        (local.set $at (i32.add (local.get $at) (i32.const 1)))
        (br $walk)))
    (if (i32.gt_u (local.get $at) (local.get $index))
      (then
        (local.set $offset (call $string_previous (local.get $text) (local.get $offset)))
        (local.set $at (i32.sub (local.get $at) (i32.const 1)))
        (br $walk))))
  (i32.store offset=8 (local.get $entry) (local.get $index))
  (i32.store offset=12 (local.get $entry) (local.get $offset))
  (local.get $offset))

(func $string_index (param $text i32) (param $offset i32) (result i32)
  (if (result i32) (call $string_is_ascii (local.get $text))
    (then (local.get $offset))
    (else (call $count_code_points (local.get $text) (local.get $offset)))))

(func $string_item (param $text i32) (param $index i32) (result i32)
  (if (result i32) (i32.eq (local.get $text) (global.get $ascii_string))
    (then (call $string_of_byte (i32.load8_u offset=4 (i32.add (local.get $text) (local.get $index)))))
    (else
      (call $string_slice (local.get $text) (local.get $index) (i32.add (local.get $index) (i32.const 1))))))

(func $string_slice (param $text i32) (param $from i32) (param $to i32) (result i32)
  (if (i32.eqz (call $string_is_ascii (local.get $text)))
    (then
      (local.set $from (call $string_offset (local.get $text) (local.get $from)))
      (local.set $to (call $string_offset (local.get $text) (local.get $to)))))
  (call $string_cut (local.get $text) (local.get $from) (local.get $to)))
