(module
  (import "runtime" "new_instance" (func $new_instance (param i32 i32) (result i32)))
  (import "env" "print_bool" (func $print_bool (param i32)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  ;; class Animal: no fields
  ;;   offset  size  field     type
  ;;       -4     4  (header)  class id 8

  ;; class Dog(Animal): no fields
  ;;   offset  size  field     type
  ;;       -4     4  (header)  class id 9

  (func $is_dog (export "is_dog") (param $animal f64) (result f64)
    ;; return isinstance(animal, Dog)
    local.get $animal
    i32.trunc_f64_u
    i32.const 4                 ;; the header lies before the object
    i32.sub
    i32.load                    ;; class id
    i32.const 9                 ;; Dog
    i32.eq
    f64.convert_i32_u
  )

  (func $__main (export "__main")
    ;; print(is_dog(Animal()))
    i32.const 0                 ;; size of Animal
    i32.const 8                 ;; class id of Animal
    call $new_instance          ;; a new Animal
    f64.convert_i32_u
    call $is_dog
    f64.const 0
    f64.ne
    call $print_bool
    call $print_newline
    ;; print(is_dog(Dog()))
    i32.const 0                 ;; size of Dog
    i32.const 9                 ;; class id of Dog
    call $new_instance          ;; a new Dog
    f64.convert_i32_u
    call $is_dog
    f64.const 0
    f64.ne
    call $print_bool
    call $print_newline
  )
)
