;; The index of a dict: it leads from a hash to the entries that have it. Entries are numbered from 0, and
;; those of one bucket form a chain. A table has a bucket for each entry that it has room for:
;;   0: how far a spread hash is shifted to give its bucket   4: the address of the buckets
;;   8: for each entry, its spread hash and the link to the next
;; A bucket or a link holds an entry's number plus one, so that fresh memory is an empty table.

;; `capacity` is a power of two, at least 2.
(func $table_new (param $capacity i32) (result i32)
  (local $table i32)
  (local.set $table
    (call $new_array (f64.convert_i32_u (i32.add (local.get $capacity) (i32.const 1))) (i32.const 12)))
  (i32.store (local.get $table) (i32.add (i32.clz (local.get $capacity)) (i32.const 1)))
  (i32.store offset=4 (local.get $table)
    (i32.add (i32.add (local.get $table) (i32.const 8)) (i32.shl (local.get $capacity) (i32.const 3))))
  (local.get $table))

(func $table_clear (param $table i32) (param $capacity i32)
  (memory.fill (i32.load offset=4 (local.get $table)) (i32.const 0)
               (i32.shl (local.get $capacity) (i32.const 2))))

;; The high bits of the product depend on every bit of the hash.
(func $spread_hash (param $hash i64) (result i32)
  (i32.wrap_i64 (i64.shr_u (i64.mul (local.get $hash) (i64.const 0x9E3779B97F4A7C15)) (i64.const 32))))

(func $table_bucket (param $table i32) (param $spread i32) (result i32)
  (i32.add (i32.load offset=4 (local.get $table))
           (i32.shl (i32.shr_u (local.get $spread) (i32.load (local.get $table))) (i32.const 2))))

;; The next entry with this hash along the chain, or -1. An `entry` of -1 asks for the first.
(func $table_find (param $table i32) (param $hash i64) (param $entry i32) (result i32)
  (local $spread i32) (local $link i32) (local $record i32)
  (local.set $spread (call $spread_hash (local.get $hash)))
  (local.set $link
    (if (result i32) (i32.lt_s (local.get $entry) (i32.const 0))
      (then (i32.load (call $table_bucket (local.get $table) (local.get $spread))))
      (else (i32.load offset=12 (i32.add (local.get $table) (i32.shl (local.get $entry) (i32.const 3)))))))
  (loop $chain
    (if (local.get $link)
      (then
        (local.set $record (i32.add (local.get $table) (i32.shl (local.get $link) (i32.const 3))))
        (if (i32.ne (i32.load (local.get $record)) (local.get $spread))
          (then
            (local.set $link (i32.load offset=4 (local.get $record)))
            (br $chain))))))
  (i32.sub (local.get $link) (i32.const 1)))

(func $table_add (param $table i32) (param $hash i64) (param $entry i32)
  (local $spread i32) (local $bucket i32) (local $record i32)
  (local.set $spread (call $spread_hash (local.get $hash)))
  (local.set $bucket (call $table_bucket (local.get $table) (local.get $spread)))
  (local.set $record (i32.add (local.get $table) (i32.shl (local.get $entry) (i32.const 3))))
  (i32.store offset=8 (local.get $record) (local.get $spread))
  (i32.store offset=12 (local.get $record) (i32.load (local.get $bucket)))
  (i32.store (local.get $bucket) (i32.add (local.get $entry) (i32.const 1))))

;; The entry is in the table.
(func $table_remove (param $table i32) (param $entry i32)
  (local $record i32) (local $place i32) (local $link i32)
  (local.set $record (i32.add (local.get $table) (i32.shl (local.get $entry) (i32.const 3))))
  (local.set $place (call $table_bucket (local.get $table) (i32.load offset=8 (local.get $record))))
  (loop $chain
    (local.set $link (i32.load (local.get $place)))
    (if (i32.ne (local.get $link) (i32.add (local.get $entry) (i32.const 1)))
      (then
        (local.set $place
          (i32.add (i32.add (local.get $table) (i32.const 4)) (i32.shl (local.get $link) (i32.const 3))))
        (br $chain))))
  (i32.store (local.get $place) (i32.load offset=12 (local.get $record))))
