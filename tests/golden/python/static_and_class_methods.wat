(module
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)
  (global $Unit__scale (mut f64) (f64.const 0))  ;; float

  ;; class Unit: no fields

  (func $Unit__half (export "Unit__half") (param $x f64) (result f64)
    ;; return x * 0.5
    local.get $x
    f64.const 0.5
    f64.mul
  )

  (func $Unit__scaled (export "Unit__scaled") (param $cls f64) (param $x f64) (result f64)
    ;; return x * cls.scale
    local.get $x
    global.get $Unit__scale
    f64.mul
  )

  (func $__main (export "__main")
    i32.const 1
    global.set $__started       ;; exports need not run this again
    ;; class Unit:
    ;; scale = 2.0
    f64.const 2.0
    global.set $Unit__scale
    ;; print(Unit.scaled(Unit.half(3.0)))
    f64.const 0
    f64.const 3.0
    call $Unit__half            ;; direct call: the class is named
    call $Unit__scaled          ;; direct call: the class is named
    call $print_float
    call $print_newline
  )

  ;; ---- runtime ----
  (global $__started (mut i32) (i32.const 0))
)
