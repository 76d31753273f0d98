(module
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "runtime" "fail" (func $fail (param i32 i32)))
  (memory (export "memory") 1 16384)

  ;; class Node: 8 bytes, aligned to 8; pointers at 0
  ;;   offset  size  field      type
  ;;        0     8  following  Node | None

  (func $Node____init__ (export "Node____init__")
    (param $self f64) (param $following f64) (result f64)
    ;; self.following = following
    local.get $self
    i32.trunc_f64_u
    local.get $following
    f64.store offset=0          ;; Node.following
    f64.const 0
  )

  (func $__main (export "__main")
    (local $new_Node.2 i32) (local $new_Node i32) (local $object f64) (local $last f64)
    ;; last = Node(Node(None)).following.following
    i32.const 8                 ;; size of Node
    call $new_object            ;; a new Node
    local.tee $new_Node
    f64.convert_i32_u
    i32.const 8                 ;; size of Node
    call $new_object            ;; a new Node
    local.tee $new_Node.2
    f64.convert_i32_u
    f64.const 0
    call $Node____init__        ;; direct call: only Node can reach this
    drop
    local.get $new_Node.2
    f64.convert_i32_u
    call $Node____init__        ;; direct call: only Node can reach this
    drop
    local.get $new_Node
    f64.load offset=0           ;; Node.following
    local.tee $object
    f64.const 0
    f64.eq
    if
      i32.const 6
      global.set $__line        ;; in case this line fails
      i32.const 4               ;; "AttributeError"
      i32.const 24              ;; "'NoneType' object has no attribute 'foll..."
      call $fail
    end
    local.get $object
    i32.trunc_f64_u
    f64.load offset=0           ;; Node.following
    local.set $last
  )

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))

  ;; ---- data: a string is its count of bytes, then its UTF-8 ----
  (data (i32.const 4) "\0e\00\00\00" "AttributeError")
  (data (i32.const 24) "\2e\00\00\00" "'NoneType' object has no attribute 'following'")
)
