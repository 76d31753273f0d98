(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "print_string" (func $print_string (param i32)))
  (memory (export "memory") 1 16384)

  ;; class Point: 8 bytes, aligned to 8
  ;;   offset  size  field  type
  ;;        0     8  x      float

  (func $Point____init__ (export "Point____init__") (param $self f64) (param $x f64) (result f64)
    ;; self.x = x
    local.get $self
    i32.trunc_f64_u
    local.get $x
    f64.store offset=0          ;; Point.x
    f64.const 0
  )

  (func $__main (export "__main")
    (local $new_Point i32) (local $subject f64) (local $x f64)
    ;; match Point(1.0):
    i32.const 8                 ;; size of Point
    call $new_object            ;; a new Point
    local.tee $new_Point
    f64.convert_i32_u
    f64.const 1.0
    call $Point____init__       ;; direct call: only Point can reach this
    drop
    local.get $new_Point
    f64.convert_i32_u
    local.set $subject
    ;; case Point(x=0.0):
    local.get $subject
    i32.trunc_f64_u
    f64.load offset=0           ;; Point.x
    f64.const 0.0
    f64.eq
    if
      ;; print("origin")
      i32.const 4               ;; "origin"
      call $print_string
      call $print_newline
    else
      ;; case Point(x=x):
      local.get $subject
      i32.trunc_f64_u
      f64.load offset=0         ;; Point.x
      local.set $x
      ;; print(x)
      local.get $x
      call $print_float
      call $print_newline
    end
  )

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\06\00\00\00" "origin")
)
