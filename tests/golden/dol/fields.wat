(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (memory (export "memory") 1 16384)

  ;; gene Sensor: 24 bytes, aligned to 8
  ;;   offset  size  field      type
  ;;        0     1  id         u8
  ;;        1     7  (padding)
  ;;        8     8  reading    f64
  ;;       16     2  offset     i16
  ;;       18     6  (padding)

  (func $new_Sensor (export "new_Sensor")
    (param $id i32) (param $reading f64) (param $offset i32) (result i32)
    (local $this i32)
    (local.set $this (call $new_object (i32.const 24)))  ;; a new Sensor
    (i32.store8 offset=0 (local.get $this) (local.get $id))  ;; Sensor.id
    (f64.store offset=8 (local.get $this) (local.get $reading))  ;; Sensor.reading
    (i32.store16 offset=16 (local.get $this) (local.get $offset))  ;; Sensor.offset
    (local.get $this))

  ;; fun corrected() -> f64
  (func $Sensor__corrected (export "Sensor__corrected") (export "Sensor.corrected")
    (param $this i32) (result f64)
    ;; this.reading + this.offset as f64
    (f64.add
      (f64.load offset=8 (local.get $this))  ;; Sensor.reading
      (f64.convert_i32_s (i32.load16_s offset=16 (local.get $this)))))  ;; Sensor.offset

  ;; fun reset()
  (func $Sensor__reset (export "Sensor__reset") (export "Sensor.reset") (param $this i32)
    ;; reading = 0.0
    (f64.store offset=8 (local.get $this) (f64.const 0.0)))  ;; Sensor.reading
)
