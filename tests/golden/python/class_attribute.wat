(module
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)
  (global $Rocket__thrust (mut f64) (f64.const 0))  ;; float

  ;; class Rocket: no fields

  (func $Rocket__boost (export "Rocket__boost") (param $self f64) (result f64)
    ;; Rocket.thrust *= 2.0
    global.get $Rocket__thrust
    f64.const 2.0
    f64.mul
    global.set $Rocket__thrust
    f64.const 0
  )

  (func $__main (export "__main")
    i32.const 1
    global.set $__started       ;; exports need not run this again
    ;; class Rocket:
    ;; thrust = 1.0
    f64.const 1.0
    global.set $Rocket__thrust
    ;; Rocket().boost()
    f64.const 0
    call $Rocket__boost         ;; direct call: only Rocket can reach this
    drop
    ;; print(Rocket.thrust)
    global.get $Rocket__thrust
    call $print_float
    call $print_newline
  )

  ;; ---- runtime ----
  (global $__started (mut i32) (i32.const 0))
)
