(module
  (import "library" "_print_value" (func $_print_value))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  ;; class Ruler: no fields

  (func $Ruler____getitem__ (export "Ruler____getitem__")
    (param $self f64) (param $mark f64) (result f64)
    ;; return mark * 0.5
    local.get $mark
    f64.const 0.5
    f64.mul
  )

  (func $Ruler____call__ (export "Ruler____call__") (param $self f64) (result f64)
    ;; return 30.0
    f64.const 30.0
  )

  (func $Ruler____str__ (export "Ruler____str__") (param $self f64) (result f64)
    ;; return "a ruler"
    f64.const 4                 ;; "a ruler"
  )

  (func $__main (export "__main")
    (local $ruler f64)
    ;; ruler = Ruler()
    f64.const 0
    local.set $ruler
    ;; print(ruler[4.0] + ruler())
    local.get $ruler
    f64.const 4.0
    call $Ruler____getitem__    ;; direct call: only Ruler can reach this
    local.get $ruler
    call $Ruler____call__       ;; direct call: only Ruler can reach this
    f64.add
    call $print_float
    call $print_newline
    ;; print(ruler)
    call $_print_value
    call $print_newline
  )

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\07\00\00\00" "a ruler")
)
