(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "fail" (func $fail (param i32 i32)))
  (import "runtime" "tag_of" (func $tag_of (param f64) (result i32)))
  (memory (export "memory") 1 16384)

  ;; class Parcel: 8 bytes, aligned to 8; pointers at 0
  ;;   offset  size  field   type
  ;;        0     8  weight  float

  (func $Parcel__weigh (export "Parcel__weigh") (param $self f64) (result f64)
    ;; self.weight = 2.0
    local.get $self
    i32.trunc_f64_u
    f64.const 2.0
    f64.store offset=0          ;; Parcel.weight
    f64.const 0
  )

  (func $__main (export "__main")
    (local $new_Parcel i32) (local $object f64)
    ;; print(Parcel().weight)
    i32.const 8                 ;; size of Parcel
    call $new_object            ;; a new Parcel
    local.tee $new_Parcel
    f64.const nan:0xc000500000000  ;; no value yet
    f64.store offset=0          ;; Parcel.weight
    local.get $new_Parcel
    f64.load offset=0           ;; Parcel.weight
    local.tee $object
    call $tag_of
    i32.const 5                 ;; unset
    i32.eq
    if
      i32.const 6
      global.set $__line        ;; in case this line fails
      i32.const 4               ;; "AttributeError"
      i32.const 24              ;; "'Parcel' object has no attribute 'weight..."
      call $fail
    end
    local.get $object
    call $print_float
    call $print_newline
  )

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\0e\00\00\00" "AttributeError")
  (data (i32.const 24) "\29\00\00\00" "'Parcel' object has no attribute 'weight'")
)
