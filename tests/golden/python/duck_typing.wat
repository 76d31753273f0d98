(module
  (import "runtime" "new_instance" (func $new_instance (param i32 i32) (result i32)))
  (import "env" "print_f64" (func $print_f64 (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  ;; class Duck: no fields
  ;;   offset  size  field     type
  ;;       -4     4  (header)  class id 8
  ;;   method legs  $Duck__legs  slot 0

  (func $Duck__legs (export "Duck__legs") (param $self f64) (result f64)
    ;; return 2
    f64.const 2
  )

  ;; class Table: no fields
  ;;   offset  size  field     type
  ;;       -4     4  (header)  class id 9
  ;;   method legs  $Table__legs  slot 0

  (func $Table__legs (export "Table__legs") (param $self f64) (result f64)
    ;; return 4
    f64.const 4
  )

  (func $count (export "count") (param $thing f64) (result f64)
    ;; return thing.legs()
    local.get $thing
    local.get $thing
    i32.trunc_f64_u
    i32.const 4                 ;; the header lies before the object
    i32.sub
    i32.load                    ;; class id: legs is in slot 0
    call_indirect (param f64) (result f64)  ;; indirect call: the receiver may be Duck or Table
  )

  (func $__main (export "__main")
    ;; print(count(Duck()))
    i32.const 0                 ;; size of Duck
    i32.const 8                 ;; class id of Duck
    call $new_instance          ;; a new Duck
    f64.convert_i32_u
    call $count
    call $print_f64
    call $print_newline
    ;; print(count(Table()))
    i32.const 0                 ;; size of Table
    i32.const 9                 ;; class id of Table
    call $new_instance          ;; a new Table
    f64.convert_i32_u
    call $count
    call $print_f64
    call $print_newline
  )

  ;; ---- method table: a method sits at class id + slot ----
  (table 10 funcref)
  (elem (i32.const 8) $Duck__legs)  ;; 8 + 0: Duck.legs
  (elem (i32.const 9) $Table__legs)  ;; 9 + 0: Table.legs
)
