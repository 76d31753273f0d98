(module
  (memory (export "memory") 1 16384)

  ;; fun odd_sum(n: i32) -> i32
  (func $odd_sum (export "odd_sum") (param $n i32) (result i32)
    (local $total i32) (local $i i32) (local $end i32)
    ;; let total = 0
    (local.set $total (i32.const 0))
    ;; for i in 0..n
    (local.set $i (i32.const 0))
    (local.set $end (local.get $n))
    (block $for.done
      (loop $for
        (br_if $for.done (i32.ge_s (local.get $i) (local.get $end)))
        (block $for.next
          ;; if i % 2 == 0
          (if (i32.eq (i32.rem_s (local.get $i) (i32.const 2)) (i32.const 0))
            (then
              ;; continue
              (br $for.next)))
          ;; total += i
          (local.set $total (i32.add (local.get $total) (local.get $i))))
        (local.set $i (i32.add (local.get $i) (i32.const 1)))
        (br $for)))
    ;; total
    (local.get $total))

  ;; fun halvings(n: u32) -> u32
  (func $halvings (export "halvings") (param $n i32) (result i32)
    (local $count i32)
    ;; let count = 0
    (local.set $count (i32.const 0))
    ;; while n > 1
    (block $while.done
      (loop $while
        (br_if $while.done (i32.le_u (local.get $n) (i32.const 1)))
        ;; n /= 2
        (local.set $n (i32.div_u (local.get $n) (i32.const 2)))
        ;; count += 1
        (local.set $count (i32.add (local.get $count) (i32.const 1)))
        (br $while)))
    ;; count
    (local.get $count))
)
