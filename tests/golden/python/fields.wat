(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; class Point: 16 bytes, aligned to 8
  ;;   offset  size  field  type
  ;;        0     8  x      float
  ;;        8     8  y      float

  (func $Point____init__ (export "Point____init__")
    (param $self f64) (param $x f64) (param $y f64) (result f64)
    ;; self.x = x
    local.get $self
    i32.trunc_f64_u
    local.get $x
    f64.store offset=0          ;; Point.x
    ;; self.y = y
    local.get $self
    i32.trunc_f64_u
    local.get $y
    f64.store offset=8          ;; Point.y
    f64.const 0
  )

  (func $__main (export "__main")
    (local $new_Point i32) (local $point f64)
    ;; let point = Point(1.0, 2.0)
    i32.const 16
    call $new_object            ;; a new Point
    local.tee $new_Point
    f64.convert_i32_u
    f64.const 1.0
    f64.const 2.0
    call $Point____init__       ;; direct call: only Point can reach this
    drop
    local.get $new_Point
    f64.convert_i32_u
    local.set $point
    ;; point.y += point.x
    local.get $point
    i32.trunc_f64_u
    local.get $point
    i32.trunc_f64_u
    f64.load offset=8           ;; Point.y
    local.get $point
    i32.trunc_f64_u
    f64.load offset=0           ;; Point.x
    f64.add
    f64.store offset=8          ;; Point.y
  )
)
