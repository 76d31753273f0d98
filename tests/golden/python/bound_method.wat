(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  ;; class Meter: 8 bytes, aligned to 8
  ;;   offset  size  field  type
  ;;        0     8  level  float

  (func $Meter____init__ (export "Meter____init__") (param $self f64) (result f64)
    ;; self.level = 1.0
    local.get $self
    i32.trunc_f64_u
    f64.const 1.0
    f64.store offset=0          ;; Meter.level
    f64.const 0
  )

  (func $Meter__read (export "Meter__read") (param $self f64) (result f64)
    ;; return self.level
    local.get $self
    i32.trunc_f64_u
    f64.load offset=0           ;; Meter.level
  )

  (func $__main (export "__main")
    (local $new_Meter i32) (local $new_bound_Meter.read i32) (local $read f64)
    ;; read = Meter().read
    i32.const 16                ;; size of bound Meter.read
    call $new_object            ;; a new bound Meter.read
    local.tee $new_bound_Meter.read
    i32.const 8                 ;; size of Meter
    call $new_object            ;; a new Meter
    local.tee $new_Meter
    f64.convert_i32_u
    call $Meter____init__       ;; direct call: only Meter can reach this
    drop
    local.get $new_Meter
    f64.convert_i32_u
    f64.store offset=0          ;; bound Meter.read.__self__
    local.get $new_bound_Meter.read
    f64.const 0
    f64.store offset=8          ;; bound Meter.read.__func__
    local.get $new_bound_Meter.read
    f64.convert_i32_u
    local.set $read
    ;; print(read())
    local.get $read
    i32.trunc_f64_u
    f64.load offset=0           ;; bound Meter.read.__self__
    call $Meter__read
    call $print_float
    call $print_newline
  )
)
