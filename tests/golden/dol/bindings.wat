(module
  (import "env" "log" (func $log (param i32 i32)))
  (memory (export "memory") 1 16384)
  (global $UNIT i32 (i32.const 4))  ;; string, "kg"
  (global $LIMIT i32 (i32.const 1000))  ;; i32
  (global $weighed (mut i32) (i32.const 0))  ;; i32

  ;; fun weigh() -> bool
  (func $weigh (export "weigh") (result i32)
    (local $text i32)
    ;; log(UNIT)
    (call $log
      (i32.add (local.tee $text (global.get $UNIT)) (i32.const 4))  ;; the string's bytes
      (i32.load (local.get $text)))  ;; their count
    ;; weighed += 1
    (global.set $weighed (i32.add (global.get $weighed) (i32.const 1)))
    ;; weighed < LIMIT
    (i32.lt_s (global.get $weighed) (global.get $LIMIT)))

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\02\00\00\00" "kg")
)
