;; Hashes. A Python set iterates in the order of its hashes, so those of numbers, tuples and frozensets are
;; CPython's own. They have 64 bits, more than an int of the dialect, and so travel as two halves: each
;; function returns the low half and leaves the high half for `hash_high`.

(global $last_hash (mut i64) (i64.const 0))

;; 31 bits, each of which depends on all 64.
(func $mix_bits (param $bits i64) (result i32)
  (local.set $bits (i64.mul (i64.xor (local.get $bits) (i64.shr_u (local.get $bits) (i64.const 32)))
                            (i64.const 0x9E3779B97F4A7C15)))
  (local.set $bits (i64.mul (i64.xor (local.get $bits) (i64.shr_u (local.get $bits) (i64.const 32)))
                            (i64.const 0x9E3779B97F4A7C15)))
  (i32.wrap_i64 (i64.shr_u (local.get $bits) (i64.const 33))))

(func $hash_high (result i32)
  (i32.wrap_i64 (i64.shr_u (global.get $last_hash) (i64.const 32))))

(func $split_hash (param $hash i64) (result i32)
  (global.set $last_hash (local.get $hash))
  (i32.wrap_i64 (local.get $hash)))

;; CPython keeps -1 to signal an error, and gives another value in its place.
(func $split_final_hash (param $hash i64) (param $instead i64) (result i32)
  (call $split_hash (select (local.get $instead) (local.get $hash) (i64.eq (local.get $hash) (i64.const -1)))))

(func $join_hash (param $high i32) (param $low i32) (result i64)
  (i64.or (i64.shl (i64.extend_i32_u (local.get $high)) (i64.const 32)) (i64.extend_i32_u (local.get $low))))

(func $hash_shifted (param $high i32) (param $low i32) (param $shift i32) (result i32)
  (select (i32.wrap_i64 (i64.shr_u (call $join_hash (local.get $high) (local.get $low))
                                   (i64.extend_i32_u (local.get $shift))))
          (i32.const 0)
          (i32.lt_u (local.get $shift) (i32.const 64))))

;; An int of the dialect is its own hash.
(func $hash_int (param $whole i64) (result i32)
  (call $split_final_hash (local.get $whole) (i64.const -2)))

;; The number modulo 2^61 - 1, where multiplying by a power of two rotates 61 bits.
(func $hash_number (param $number f64) (result i32)
  (local $hash i64) (local $exponent i32) (local $turn i64)
  (if (f64.ne (local.get $number) (local.get $number)) (then (return (call $split_hash (i64.const 0)))))
  (local.set $hash (i64.const 314159))  ;; of infinity
  (if (f64.lt (f64.abs (local.get $number)) (f64.const inf))
    (then
      (call $float_parts (local.get $number))
      (local.set $exponent)
      (local.set $hash)
      (local.set $turn  ;; 1,098 is a multiple of 61 that makes every exponent positive
        (i64.extend_i32_u (i32.rem_u (i32.add (local.get $exponent) (i32.const 1098)) (i32.const 61))))
      (local.set $hash
        (i64.or (i64.and (i64.shl (local.get $hash) (local.get $turn)) (i64.const 0x1FFFFFFF_FFFFFFFF))
                (i64.shr_u (local.get $hash) (i64.sub (i64.const 61) (local.get $turn)))))))
  (call $split_final_hash
    (select (i64.sub (i64.const 0) (local.get $hash)) (local.get $hash)
            (f64.lt (local.get $number) (f64.const 0)))
    (i64.const -2)))

;; A tuple is hashed by the rounds of xxHash, whose primes these are.
(func $hash_tuple_start (result i32)
  (call $split_hash (i64.const 2870177450012600261)))

(func $hash_tuple_step (param $high i32) (param $low i32) (param $item_high i32) (param $item_low i32)
  (result i32)
  (call $split_hash
    (i64.mul (i64.rotl (i64.add (call $join_hash (local.get $high) (local.get $low))
                                (i64.mul (call $join_hash (local.get $item_high) (local.get $item_low))
                                         (i64.const 14029467366897019727)))
                       (i64.const 31))
             (i64.const 11400714785074694791))))

(func $hash_tuple_finish (param $high i32) (param $low i32) (param $length i32) (result i32)
  (call $split_final_hash
    (i64.add (call $join_hash (local.get $high) (local.get $low))
             (i64.xor (i64.extend_i32_u (local.get $length))
                      (i64.xor (i64.const 2870177450012600261) (i64.const 3527539))))
    (i64.const 1546275796)))

;; A frozenset is hashed by the exclusive or of this over its items.
(func $hash_frozenset_item (param $high i32) (param $low i32) (result i32)
  (local $hash i64)
  (local.set $hash (call $join_hash (local.get $high) (local.get $low)))
  (call $split_hash
    (i64.mul
      (i64.xor (i64.xor (local.get $hash) (i64.const 89869747)) (i64.shl (local.get $hash) (i64.const 16)))
      (i64.const 3644798167))))

(func $hash_frozenset_finish (param $high i32) (param $low i32) (param $length i32) (result i32)
  (local $hash i64)
  (local.set $hash
    (i64.xor (call $join_hash (local.get $high) (local.get $low))
             (i64.mul (i64.add (i64.extend_i32_u (local.get $length)) (i64.const 1)) (i64.const 1927868237))))
  (local.set $hash
    (i64.xor (local.get $hash)
             (i64.xor (i64.shr_u (local.get $hash) (i64.const 11))
                      (i64.shr_u (local.get $hash) (i64.const 25)))))
  (call $split_final_hash (i64.add (i64.mul (local.get $hash) (i64.const 69069)) (i64.const 907133923))
                          (i64.const 590923713)))

;; What has befallen the hashes made since the last look, as bits that the library gives meaning to.
(global $hash_notes (mut i32) (i32.const 0))

(func $note_hash (param $note i32)
  (global.set $hash_notes (i32.or (global.get $hash_notes) (local.get $note))))

(func $take_hash_notes (result i32)
  (global.get $hash_notes)
  (global.set $hash_notes (i32.const 0)))
