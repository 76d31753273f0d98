;; Making strings. A string is a 4-byte count of bytes followed by that much UTF-8, and never changes
;; once it is shared. An offset counts bytes; an index counts code points.

;; A place for each one-byte string, so that taking text apart allocates nothing.
(global $one_byte_strings i32 (space 2048))

(func $string_size (param $text i32) (result i32)
  (i32.load (local.get $text)))

(func $string_byte (param $text i32) (param $offset i32) (result i32)
  (i32.load8_u offset=4 (i32.add (local.get $text) (local.get $offset))))

;; Strings stay under 1 GiB, so that a sum of three sizes cannot wrap around.
(func $new_string (param $size i32) (result i32)
  (local $text i32)
  (if (i32.ge_u (local.get $size) (i32.const 0x40000000)) (then (call $out_of_memory)))
  (local.set $text (call $new_object (i32.add (local.get $size) (i32.const 4))))
  (i32.store (local.get $text) (local.get $size))
  (local.get $text))

(func $string_set_byte (param $text i32) (param $offset i32) (param $byte i32)
  (i32.store8 offset=4 (i32.add (local.get $text) (local.get $offset)) (local.get $byte)))

;; Copies `part` into a new string, and gives the offset after it.
(func $string_put (param $text i32) (param $offset i32) (param $part i32) (result i32)
  (call $copy_bytes (i32.add (i32.add (local.get $text) (i32.const 4)) (local.get $offset))
                    (i32.add (local.get $part) (i32.const 4))
                    (i32.load (local.get $part)))
  (i32.add (local.get $offset) (i32.load (local.get $part))))

(func $string_of_byte (param $byte i32) (result i32)
  (local $text i32)
  (local.set $text (i32.add (global.get $one_byte_strings) (i32.shl (local.get $byte) (i32.const 3))))
  (i32.store (local.get $text) (i32.const 1))
  (i32.store offset=4 (local.get $text) (local.get $byte))
  (local.get $text))

(func $string_of_bytes (param $address i32) (param $size i32) (result i32)
  (local $text i32)
  (if (i32.eqz (local.get $size)) (then (return (string ""))))
  (if (i32.eq (local.get $size) (i32.const 1))
    (then (return (call $string_of_byte (i32.load8_u (local.get $address))))))
  (local.set $text (call $new_string (local.get $size)))
  (call $copy_bytes (i32.add (local.get $text) (i32.const 4)) (local.get $address) (local.get $size))
  (local.get $text))

;; The bytes from one offset up to another.
(func $string_cut (param $text i32) (param $from i32) (param $to i32) (result i32)
  (local $size i32)
  (local.set $size (i32.sub (local.get $to) (local.get $from)))
  (if (i32.eq (local.get $size) (i32.load (local.get $text))) (then (return (local.get $text))))
  (call $string_of_bytes (i32.add (i32.add (local.get $text) (i32.const 4)) (local.get $from))
                         (local.get $size)))

(func $string_concat (param $left i32) (param $right i32) (result i32)
  (local $left_size i32) (local $right_size i32) (local $text i32) (local $bytes i32)
  (local.set $left_size (i32.load (local.get $left)))
  (local.set $right_size (i32.load (local.get $right)))
  (if (i32.eqz (local.get $left_size)) (then (return (local.get $right))))
  (if (i32.eqz (local.get $right_size)) (then (return (local.get $left))))
  (local.set $text (call $new_string (i32.add (local.get $left_size) (local.get $right_size))))
  (local.set $bytes (i32.add (local.get $text) (i32.const 4)))
  (call $copy_bytes (local.get $bytes) (i32.add (local.get $left) (i32.const 4)) (local.get $left_size))
  (call $copy_bytes (i32.add (local.get $bytes) (local.get $left_size))
                    (i32.add (local.get $right) (i32.const 4))
                    (local.get $right_size))
  (local.get $text))

(func $string_concat3 (param $first i32) (param $second i32) (param $third i32) (result i32)
  (local $text i32) (local $offset i32)
  (local.set $text
    (call $new_string (i32.add (i32.add (i32.load (local.get $first)) (i32.load (local.get $second)))
                               (i32.load (local.get $third)))))
  (local.set $offset (call $string_put (local.get $text) (i32.const 0) (local.get $first)))
  (local.set $offset (call $string_put (local.get $text) (local.get $offset) (local.get $second)))
  (drop (call $string_put (local.get $text) (local.get $offset) (local.get $third)))
  (local.get $text))

;; Each round copies all that is there so far.
(func $string_repeat (param $part i32) (param $count f64) (result i32)
  (local $size i32) (local $text i32) (local $bytes i32) (local $filled i32) (local $rest i32)
  (local.set $size
    (i32.trunc_sat_f64_u (f64.mul (local.get $count) (f64.convert_i32_u (i32.load (local.get $part))))))
  (if (i32.eqz (local.get $size)) (then (return (string ""))))
  (local.set $text (call $new_string (local.get $size)))
  (local.set $bytes (i32.add (local.get $text) (i32.const 4)))
  (local.set $filled (call $string_put (local.get $text) (i32.const 0) (local.get $part)))
  (loop $double
    (local.set $rest (i32.sub (local.get $size) (local.get $filled)))
    (call $copy_bytes (i32.add (local.get $bytes) (local.get $filled))
                      (local.get $bytes)
                      (select (local.get $filled) (local.get $rest)
                              (i32.lt_u (local.get $filled) (local.get $rest))))
    (local.set $filled (i32.shl (local.get $filled) (i32.const 1)))
    (br_if $double (i32.lt_u (local.get $filled) (local.get $size))))
  (local.get $text))

(func $string_ascii_upper (param $text i32) (result i32)
  (call $flip_case (local.get $text) (i32.const 0x61)))  ;; from "a"

(func $string_ascii_lower (param $text i32) (result i32)
  (call $flip_case (local.get $text) (i32.const 0x41)))  ;; from "A"

;; Changes the case of the 26 letters that start at `first`.
(func $flip_case (param $text i32) (param $first i32) (result i32)
  (local $result i32) (local $offset i32) (local $byte i32)
  (local.set $offset (i32.load (local.get $text)))
  (local.set $result (call $new_string (local.get $offset)))
  (loop $bytes
    (if (local.get $offset)
      (then
        (local.set $offset (i32.sub (local.get $offset) (i32.const 1)))
        (local.set $byte (i32.load8_u offset=4 (i32.add (local.get $text) (local.get $offset))))
        (i32.store8 offset=4 (i32.add (local.get $result) (local.get $offset))
          (select (i32.xor (local.get $byte) (i32.const 0x20))
                  (local.get $byte)
                  (i32.lt_u (i32.sub (local.get $byte) (local.get $first)) (i32.const 26))))
        (br $bytes))))
  (local.get $result))
