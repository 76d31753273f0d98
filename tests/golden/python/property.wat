(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; class Circle: 8 bytes, aligned to 8
  ;;   offset  size  field   type
  ;;        0     8  radius  float

  (func $Circle____init__ (export "Circle____init__") (param $self f64) (result f64)
    ;; self.radius = 1.0
    local.get $self
    i32.trunc_f64_u
    f64.const 1.0
    f64.store offset=0          ;; Circle.radius
    f64.const 0
  )

  (func $Circle__diameter (export "Circle__diameter") (param $self f64) (result f64)
    ;; return self.radius * 2.0
    local.get $self
    i32.trunc_f64_u
    f64.load offset=0           ;; Circle.radius
    f64.const 2.0
    f64.mul
  )

  (func $Circle__diameter_setter (export "Circle__diameter_setter")
    (param $self f64) (param $value f64) (result f64)
    ;; self.radius = value * 0.5
    local.get $self
    i32.trunc_f64_u
    local.get $value
    f64.const 0.5
    f64.mul
    f64.store offset=0          ;; Circle.radius
    f64.const 0
  )

  (func $__main (export "__main")
    (local $new_Circle i32) (local $circle f64)
    ;; circle = Circle()
    i32.const 8                 ;; size of Circle
    call $new_object            ;; a new Circle
    local.tee $new_Circle
    f64.convert_i32_u
    call $Circle____init__      ;; direct call: only Circle can reach this
    drop
    local.get $new_Circle
    f64.convert_i32_u
    local.set $circle
    ;; circle.diameter = circle.diameter + 1.0
    local.get $circle
    local.get $circle
    call $Circle__diameter      ;; direct call: the getter of a property
    f64.const 1.0
    f64.add
    call $Circle__diameter_setter  ;; direct call: a property's accessor
    drop
  )
)
