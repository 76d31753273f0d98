(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; class Animal: 8 bytes, aligned to 8
  ;;   offset  size  field   type
  ;;        0     8  weight  float

  (func $Animal____init__ (export "Animal____init__")
    (param $self f64) (param $weight f64) (result f64)
    ;; self.weight = weight
    local.get $self
    i32.trunc_f64_u
    local.get $weight
    f64.store offset=0          ;; Animal.weight
    f64.const 0
  )

  ;; class Dog(Animal): 8 bytes, aligned to 8
  ;;   offset  size  field   type
  ;;        0     8  weight  float  from Animal
  ;;   method __init__  $Animal____init__  copied up from Animal

  ;; class Puppy(Dog): 8 bytes, aligned to 8
  ;;   offset  size  field   type
  ;;        0     8  weight  float  from Animal
  ;;   method __init__  $Animal____init__  copied up from Animal

  (func $Puppy__grow (export "Puppy__grow") (param $self f64) (result f64)
    ;; self.weight *= 2.0
    local.get $self
    i32.trunc_f64_u
    local.get $self
    i32.trunc_f64_u
    f64.load offset=0           ;; Animal.weight
    f64.const 2.0
    f64.mul
    f64.store offset=0          ;; Animal.weight
    f64.const 0
  )

  (func $__main (export "__main")
    (local $new_Puppy i32)
    ;; Puppy(1.5).grow()
    i32.const 8                 ;; size of Puppy
    call $new_object            ;; a new Puppy
    local.tee $new_Puppy
    f64.convert_i32_u
    f64.const 1.5
    call $Animal____init__      ;; direct call: only Puppy can reach this
    drop
    local.get $new_Puppy
    f64.convert_i32_u
    call $Puppy__grow           ;; direct call: only Puppy can reach this
    drop
  )
)
