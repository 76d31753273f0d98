(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; class Wide: 8 bytes, aligned to 8
  ;;   offset  size  field  type
  ;;        0     8  width  float

  (func $Wide____init__ (export "Wide____init__") (param $self f64) (result f64)
    ;; self.width = 2.0
    local.get $self
    i32.trunc_f64_u
    f64.const 2.0
    f64.store offset=0          ;; Wide.width
    f64.const 0
  )

  ;; class Tall: 8 bytes, aligned to 8
  ;;   offset  size  field   type
  ;;        0     8  height  float

  (func $Tall____init__ (export "Tall____init__") (param $self f64) (result f64)
    ;; self.height = 3.0
    local.get $self
    i32.trunc_f64_u
    f64.const 3.0
    f64.store offset=0          ;; Tall.height
    f64.const 0
  )

  (func $Tall____init___for_Block (export "Tall____init___for_Block") (param $self f64) (result f64)
    ;; self.height = 3.0
    local.get $self
    i32.trunc_f64_u
    f64.const 3.0
    f64.store offset=8          ;; Tall.height
    f64.const 0
  )

  ;; class Block(Wide, Tall): 16 bytes, aligned to 8
  ;;   offset  size  field   type
  ;;        0     8  width   float  from Wide
  ;;        8     8  height  float  from Tall
  ;;   lookup order: Block, Wide, Tall, object
  ;;   method __init__  $Block____init__  overrides

  (func $Block____init__ (export "Block____init__") (param $self f64) (result f64)
    ;; Wide.__init__(self)
    local.get $self
    call $Wide____init__        ;; direct call: the class is named
    drop
    ;; Tall.__init__(self)
    local.get $self
    call $Tall____init___for_Block  ;; direct call: the class is named
    drop
    f64.const 0
  )

  (func $__main (export "__main")
    ;; Tall()
    i32.const 8                 ;; size of Tall
    call $new_object            ;; a new Tall
    f64.convert_i32_u
    call $Tall____init__        ;; direct call: only Tall can reach this
    drop
    ;; Block()
    i32.const 16                ;; size of Block
    call $new_object            ;; a new Block
    f64.convert_i32_u
    call $Block____init__       ;; direct call: only Block can reach this
    drop
  )
)
