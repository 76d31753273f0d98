(module
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  ;; class Base: no fields

  (func $Base__size (export "Base__size") (param $self f64) (result f64)
    ;; return 1.0
    f64.const 1.0
  )

  ;; class Derived(Base): no fields
  ;;   method size  $Derived__size  overrides

  (func $Derived__size (export "Derived__size") (param $self f64) (result f64)
    ;; return super().size() + Base.size(self)
    local.get $self
    call $Base__size            ;; direct call: in the MRO, Base is next after Derived
    local.get $self
    call $Base__size            ;; direct call: the class is named
    f64.add
  )

  (func $__main (export "__main")
    ;; print(Derived().size())
    f64.const 0
    call $Derived__size         ;; direct call: only Derived can reach this
    call $print_float
    call $print_newline
  )
)
