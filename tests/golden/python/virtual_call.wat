(module
  (import "runtime" "new_instance" (func $new_instance (param i32 i32) (result i32)))
  (import "env" "print_f64" (func $print_f64 (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  ;; class Shape: no fields
  ;;   offset  size  field     type
  ;;       -4     4  (header)  class id 8
  ;;   method sides  $Shape__sides  slot 0

  (func $Shape__describe (export "Shape__describe") (param $self f64) (result f64)
    ;; return self.sides()
    local.get $self
    local.get $self
    i32.trunc_f64_u
    i32.const 4                 ;; the header lies before the object
    i32.sub
    i32.load                    ;; class id: sides is in slot 0
    call_indirect (param f64) (result f64)  ;; indirect call: the receiver may be Shape or Square
  )

  (func $Shape__sides (export "Shape__sides") (param $self f64) (result f64)
    ;; return 0
    f64.const 0
  )

  ;; class Square(Shape): no fields
  ;;   offset  size  field     type
  ;;       -4     4  (header)  class id 9
  ;;   method sides     $Square__sides    slot 0, overrides
  ;;   method describe  $Shape__describe  copied up from Shape

  (func $Square__sides (export "Square__sides") (param $self f64) (result f64)
    ;; return 4
    f64.const 4
  )

  (func $__main (export "__main")
    ;; print(Shape().describe())
    i32.const 0                 ;; size of Shape
    i32.const 8                 ;; class id of Shape
    call $new_instance          ;; a new Shape
    f64.convert_i32_u
    call $Shape__describe       ;; direct call: only Shape can reach this
    call $print_f64
    call $print_newline
    ;; print(Square().describe())
    i32.const 0                 ;; size of Square
    i32.const 9                 ;; class id of Square
    call $new_instance          ;; a new Square
    f64.convert_i32_u
    call $Shape__describe       ;; direct call: only Square can reach this
    call $print_f64
    call $print_newline
  )

  ;; ---- method table: a method sits at class id + slot ----
  (table 10 funcref)
  (elem (i32.const 8) $Shape__sides)  ;; 8 + 0: Shape.sides
  (elem (i32.const 9) $Square__sides)  ;; 9 + 0: Square.sides, overrides
)
