(module
  (import "runtime" "new_instance" (func $new_instance (param i32 i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  ;; class Top: no fields

  (func $Top__rank (export "Top__rank") (param $self f64) (result f64)
    ;; return 1.0
    f64.const 1.0
  )

  ;; class Left(Top): no fields
  ;;   offset  size  field     type
  ;;       -4     4  (header)  class id 9
  ;;   method rank  $Left__rank  overrides

  (func $Left__rank (export "Left__rank") (param $self f64) (result f64)
    ;; return super().rank() + 10.0
    local.get $self
    call $Top__rank             ;; direct call: in the MRO, Top is next after Left
    f64.const 10.0
    f64.add
  )

  (func $Left__rank_for_Bottom (export "Left__rank_for_Bottom") (param $self f64) (result f64)
    ;; return super().rank() + 10.0
    local.get $self
    call $Right__rank           ;; direct call: in the MRO, Right is next after Left
    f64.const 10.0
    f64.add
  )

  ;; class Right(Top): no fields
  ;;   method rank  $Right__rank  overrides

  (func $Right__rank (export "Right__rank") (param $self f64) (result f64)
    ;; return super().rank() + 100.0
    local.get $self
    call $Top__rank             ;; direct call: in the MRO, Top is next after Right
    f64.const 100.0
    f64.add
  )

  ;; class Bottom(Left, Right): no fields
  ;;   offset  size  field     type
  ;;       -4     4  (header)  class id 11
  ;;   lookup order: Bottom, Left, Right, Top, object
  ;;   method rank  $Left__rank_for_Bottom  compiled again from Left

  (func $__main (export "__main")
    ;; print(Left().rank())
    i32.const 0                 ;; size of Left
    i32.const 9                 ;; class id of Left
    call $new_instance          ;; a new Left
    f64.convert_i32_u
    call $Left__rank            ;; direct call: only Left can reach this
    call $print_float
    call $print_newline
    ;; print(Bottom().rank())
    i32.const 0                 ;; size of Bottom
    i32.const 11                ;; class id of Bottom
    call $new_instance          ;; a new Bottom
    f64.convert_i32_u
    call $Left__rank_for_Bottom  ;; direct call: only Bottom can reach this
    call $print_float
    call $print_newline
  )
)
