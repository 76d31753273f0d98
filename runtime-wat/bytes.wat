;; Runs of raw bytes. Nothing here reads outside a run, which may end where the memory does.

;; The runs may overlap. Engines do `memory.copy` out of line, so short runs go as two words that meet.
(func $copy_bytes (param $to i32) (param $from i32) (param $size i32)
  (local $last i32) (local $head i64)
  (if (i32.gt_u (local.get $size) (i32.const 16))
    (then (return (memory.copy (local.get $to) (local.get $from) (local.get $size)))))
  (if (i32.ge_u (local.get $size) (i32.const 8))
    (then
      (local.set $last (i32.sub (local.get $size) (i32.const 8)))
      (local.set $head (i64.load (local.get $from)))
      (i64.store (i32.add (local.get $to) (local.get $last))
                 (i64.load (i32.add (local.get $from) (local.get $last))))
      (return (i64.store (local.get $to) (local.get $head)))))
  (if (i32.ge_u (local.get $size) (i32.const 4))
    (then
      (local.set $last (i32.sub (local.get $size) (i32.const 4)))
      (local.set $head (i64.load32_u (local.get $from)))
      (i32.store (i32.add (local.get $to) (local.get $last))
                 (i32.load (i32.add (local.get $from) (local.get $last))))
      (return (i64.store32 (local.get $to) (local.get $head)))))
  (if (i32.ge_u (local.get $size) (i32.const 2))
    (then
      (local.set $last (i32.sub (local.get $size) (i32.const 2)))
      (local.set $head (i64.load16_u (local.get $from)))
      (i32.store16 (i32.add (local.get $to) (local.get $last))
                   (i32.load16_u (i32.add (local.get $from) (local.get $last))))
      (return (i64.store16 (local.get $to) (local.get $head)))))
  (if (local.get $size) (then (i32.store8 (local.get $to) (i32.load8_u (local.get $from))))))

;; The difference between the first bytes that differ, or 0.
(func $compare_bytes (param $left i32) (param $right i32) (param $size i32) (result i32)
  (local $end i32) (local $difference i32)
  (local.set $end (i32.add (local.get $left) (local.get $size)))
  (loop $words
    (if (i32.ge_u (i32.sub (local.get $end) (local.get $left)) (i32.const 8))
      (then
        (if (i64.eq (i64.load (local.get $left)) (i64.load (local.get $right)))
          (then
            (local.set $left (i32.add (local.get $left) (i32.const 8)))
            (local.set $right (i32.add (local.get $right) (i32.const 8)))
            (br $words))))))
  (loop $bytes
    (if (i32.lt_u (local.get $left) (local.get $end))
      (then
        (local.set $difference (i32.sub (i32.load8_u (local.get $left)) (i32.load8_u (local.get $right))))
        (local.set $left (i32.add (local.get $left) (i32.const 1)))
        (local.set $right (i32.add (local.get $right) (i32.const 1)))
        (br_if $bytes (i32.eqz (local.get $difference))))))
  (local.get $difference))
