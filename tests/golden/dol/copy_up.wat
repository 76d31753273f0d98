(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; gene Shape: 4 bytes, aligned to 4
  ;;   offset  size  field  type
  ;;        0     4  side   i32

  (func $new_Shape (export "new_Shape") (param $side i32) (result i32)
    (local $this i32)
    (local.set $this (call $new_object (i32.const 4)))  ;; a new Shape
    (i32.store offset=0 (local.get $this) (local.get $side))  ;; Shape.side
    (local.get $this))

  ;; fun area() -> i32
  (func $Shape__area (export "Shape__area") (export "Shape.area") (param $this i32) (result i32)
    ;; 0
    (i32.const 0))

  ;; fun twice() -> i32
  (func $Shape__twice (export "Shape__twice") (export "Shape.twice") (param $this i32) (result i32)
    ;; this.area() * 2
    (i32.mul (call $Shape__area (local.get $this)) (i32.const 2)))

  ;; fun grow()
  (func $Shape__grow (export "Shape__grow") (export "Shape.grow") (param $this i32)
    ;; this.side += 1
    (i32.store offset=0 (local.get $this)  ;; Shape.side
      (i32.add (i32.load offset=0 (local.get $this)) (i32.const 1))))  ;; Shape.side

  ;; gene Square(Shape): 4 bytes, aligned to 4
  ;;   offset  size  field  type
  ;;        0     4  side   i32   from Shape
  ;;   method area   $Square__area   overrides
  ;;   method twice  $Square__twice  compiled again from Shape
  ;;   method grow   $Shape__grow    copied up from Shape

  ;; fun twice() -> i32
  ;; from Shape, compiled again for Square
  (func $Square__twice (export "Square__twice") (export "Square.twice")
    (param $this i32) (result i32)
    ;; this.area() * 2
    (i32.mul (call $Square__area (local.get $this)) (i32.const 2)))

  (func $new_Square (export "new_Square") (param $side i32) (result i32)
    (local $this i32)
    (local.set $this (call $new_object (i32.const 4)))  ;; a new Square
    (i32.store offset=0 (local.get $this) (local.get $side))  ;; Shape.side
    (local.get $this))

  ;; fun area() -> i32
  (func $Square__area (export "Square__area") (export "Square.area") (param $this i32) (result i32)
    ;; this.side * this.side
    (i32.mul
      (i32.load offset=0 (local.get $this))  ;; Shape.side
      (i32.load offset=0 (local.get $this))))  ;; Shape.side
)
