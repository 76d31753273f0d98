(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; enum Figure: 4 bytes, aligned to 4
  ;;   offset  size  field  type
  ;;        0     4  tag    i32
  ;;   variant Dot     tag 0
  ;;   variant Circle  tag 1

  ;; variant Figure.Circle(Figure): 16 bytes, aligned to 8
  ;;   offset  size  field      type
  ;;        0     4  tag        i32
  ;;        4     4  (padding)
  ;;        8     8  0          f64

  (func $Figure.Circle (param $value f64) (result i32)
    (local $this i32)
    (local.set $this (call $new_object (i32.const 16)))  ;; a new Figure.Circle
    (i32.store offset=0 (local.get $this) (i32.const 1))  ;; Figure.Circle.tag
    (f64.store offset=8 (local.get $this) (local.get $value))  ;; Figure.Circle.0
    (local.get $this))

  (func $Figure.Dot (result i32)
    (local $this i32)
    (local.set $this (i32.const 4))  ;; Figure.Dot
    (i32.store offset=0 (local.get $this) (i32.const 0))  ;; Figure.tag
    (local.get $this))

  ;; fun figure(radius: f64) -> Figure
  (func $figure (export "figure") (param $radius f64) (result i32)
    ;; if radius > 0.0
    (if (result i32) (f64.gt (local.get $radius) (f64.const 0.0))
      (then
        ;; Circle(radius)
        (call $Figure.Circle (local.get $radius)))
      (else
        ;; Dot
        (call $Figure.Dot))))

  ;; fun width(figure: Figure) -> f64
  (func $width (export "width") (param $figure i32) (result f64)
    (local $radius f64)
    ;; match figure
    ;; Circle(radius)
    (if (result f64)
      (i32.eq
        (i32.load offset=0 (local.get $figure))  ;; Figure.tag
        (i32.const 1))          ;; Circle
      (then
        (local.set $radius (f64.load offset=8 (local.get $figure)))  ;; Figure.Circle.0
        ;; radius * 2.0
        (f64.mul (local.get $radius) (f64.const 2.0)))
      (else
        ;; Dot
        ;; 0.0
        (f64.const 0.0))))
)
