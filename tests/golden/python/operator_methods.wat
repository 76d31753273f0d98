(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_bool" (func $print_bool (param i32)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  ;; class Money: 8 bytes, aligned to 8
  ;;   offset  size  field   type
  ;;        0     8  amount  float

  (func $Money____init__ (export "Money____init__")
    (param $self f64) (param $amount f64) (result f64)
    ;; self.amount = amount
    local.get $self
    i32.trunc_f64_u
    local.get $amount
    f64.store offset=0          ;; Money.amount
    f64.const 0
  )

  (func $Money____rmul__ (export "Money____rmul__")
    (param $self f64) (param $factor f64) (result f64)
    ;; return factor * self.amount
    local.get $factor
    local.get $self
    i32.trunc_f64_u
    f64.load offset=0           ;; Money.amount
    f64.mul
  )

  (func $Money____lt__ (export "Money____lt__") (param $self f64) (param $other f64) (result f64)
    ;; return self.amount < other.amount
    local.get $self
    i32.trunc_f64_u
    f64.load offset=0           ;; Money.amount
    local.get $other
    i32.trunc_f64_u
    f64.load offset=0           ;; Money.amount
    f64.lt
    f64.convert_i32_u
  )

  (func $__main (export "__main")
    (local $new_Money i32) (local $coin f64)
    ;; coin = Money(2.0)
    i32.const 8                 ;; size of Money
    call $new_object            ;; a new Money
    local.tee $new_Money
    f64.convert_i32_u
    f64.const 2.0
    call $Money____init__       ;; direct call: only Money can reach this
    drop
    local.get $new_Money
    f64.convert_i32_u
    local.set $coin
    ;; print(3.0 * coin)
    local.get $coin
    f64.const 3.0
    call $Money____rmul__       ;; direct call: only Money can reach this
    call $print_float
    call $print_newline
    ;; print(coin > coin)
    local.get $coin
    local.get $coin
    call $Money____lt__         ;; direct call: only Money can reach this
    f64.const 0
    f64.ne
    call $print_bool
    call $print_newline
  )
)
