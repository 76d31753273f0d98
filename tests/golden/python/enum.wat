(module
  (import "library" "_Table____init__" (func $_Table____init__ (param f64)))
  (import "library" "enum._new_member" (func $enum._new_member (param f64) (result f64)))
  (import "library" "enum._add_member" (func $enum._add_member (param f64 f64 f64) (result f64)))
  (import "library" "EnumType____getattr__" (func $EnumType____getattr__ (param f64)))
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_bool" (func $print_bool (param i32)))
  (import "env" "print_newline" (func $print_newline))
  (import "runtime" "tag_address" (func $tag_address (param i32 i32) (result f64)))
  (import "runtime" "untag_address" (func $untag_address (param f64) (result i32)))
  (import "runtime" "tag_of" (func $tag_of (param f64) (result i32)))
  (memory (export "memory") 1 16384)
  (global $Light___enum_table_ (mut f64) (f64.const 0))  ;; _Table
  (global $Light__RED (mut f64) (f64.const nan:0xc000500000000))  ;; Light, no value yet
  (global $Light__GREEN (mut f64) (f64.const nan:0xc000500000000))  ;; Light, no value yet

  ;; class Light: 16 bytes, aligned to 8; pointers at 0, 8
  ;;   offset  size  field    type
  ;;        0     8  _value_  int
  ;;        8     8  _name_   str

  (func $__main (export "__main")
    (local $RED f64) (local $GREEN f64) (local $new__Table i32) (local $object f64)
    (local $object.2 f64) (local $object.3 f64) (local $object.4 f64)
    ;; class Light(Enum):
    ;; RED = 1
    f64.const 1
    local.set $RED
    ;; GREEN = 2
    f64.const 2
    local.set $GREEN
    i32.const 32                ;; size of _Table
    call $new_object            ;; a new _Table
    local.tee $new__Table
    f64.convert_i32_u
    call $_Table____init__
    local.get $new__Table
    f64.convert_i32_u
    global.set $Light___enum_table_
    i32.const 5
    global.set $__line          ;; in case this line fails
    local.get $RED
    call $enum._new_member
    f64.const 4                 ;; "RED"
    local.get $RED
    call $enum._add_member
    i32.trunc_f64_u
    i32.const 8                 ;; Light
    call $tag_address
    global.set $Light__RED
    i32.const 6
    global.set $__line          ;; in case this line fails
    local.get $GREEN
    call $enum._new_member
    f64.const 12                ;; "GREEN"
    local.get $GREEN
    call $enum._add_member
    i32.trunc_f64_u
    i32.const 8                 ;; Light
    call $tag_address
    global.set $Light__GREEN
    ;; print(Light.RED is Light.GREEN)
    global.get $Light__RED
    local.tee $object
    call $tag_of
    i32.const 5                 ;; unset
    i32.eq
    if (result f64)
      f64.const nan:0xc000500000000  ;; no value yet
    else
      local.get $object
    end
    local.tee $object.2
    call $tag_of
    i32.const 5                 ;; unset
    i32.eq
    if
      i32.const 8
      global.set $__line        ;; in case this line fails
      f64.const 4               ;; "RED"
      call $EnumType____getattr__
      unreachable
    end
    local.get $object.2
    call $untag_address
    f64.convert_i32_u
    i32.trunc_f64_u
    global.get $Light__GREEN
    local.tee $object.3
    call $tag_of
    i32.const 5                 ;; unset
    i32.eq
    if (result f64)
      f64.const nan:0xc000500000000  ;; no value yet
    else
      local.get $object.3
    end
    local.tee $object.4
    call $tag_of
    i32.const 5                 ;; unset
    i32.eq
    if
      i32.const 8
      global.set $__line        ;; in case this line fails
      f64.const 12              ;; "GREEN"
      call $EnumType____getattr__
      unreachable
    end
    local.get $object.4
    call $untag_address
    f64.convert_i32_u
    i32.trunc_f64_u
    i32.eq
    call $print_bool
    call $print_newline
  )

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\03\00\00\00" "RED")
  (data (i32.const 12) "\05\00\00\00" "GREEN")
)
