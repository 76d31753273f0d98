(module
  (import "library" "_generator___setup" (func $_generator___setup (param f64)))
  (import "library" "_generator___advance" (func $_generator___advance (param f64) (result i32)))
  (import "runtime" "new_object" (func $new_object (param i32) (result i32)))
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $halves (param $generator i32) (result i32)
    (local $x f64) (local $resume_at i32)
    local.get $generator
    i32.load offset=32          ;; halves generator.resume_at
    local.set $resume_at
    local.get $resume_at
    i32.eqz
    if
      local.get $generator
      f64.load offset=16        ;; halves generator.given x
      local.set $x
    end
    local.get $resume_at
    i32.const 1
    i32.le_s
    if
      ;; yield x
      local.get $resume_at
      i32.eqz
      if
        local.get $generator
        local.get $x
        f64.store offset=24     ;; halves generator._current
      end
      local.get $resume_at
      i32.eqz
      if
        local.get $generator
        local.get $x
        f64.store offset=40     ;; halves generator.x
        local.get $generator
        i32.const 1
        i32.store offset=32     ;; halves generator.resume_at
        i32.const 1
        return
      end
      i32.const 0
      local.set $resume_at      ;; resumed: run on from here
      local.get $generator
      f64.load offset=40        ;; halves generator.x
      local.set $x
    end
    ;; yield x * 0.5
    local.get $resume_at
    i32.eqz
    if
      local.get $generator
      local.get $x
      f64.const 0.5
      f64.mul
      f64.store offset=24       ;; halves generator._current
    end
    local.get $resume_at
    i32.eqz
    if
      local.get $generator
      i32.const 2
      i32.store offset=32       ;; halves generator.resume_at
      i32.const 1
      return
    end
    i32.const 0
    local.set $resume_at        ;; resumed: run on from here
    local.get $generator
    f64.const 0
    f64.store offset=8          ;; halves generator._result
    i32.const 0
  )

  (func $__main (export "__main")
    (local $new_halves_generator i32) (local $iterator f64) (local $half f64)
    ;; for half in halves(8.0):
    i32.const 48                ;; size of halves generator
    call $new_object            ;; a new halves generator
    local.tee $new_halves_generator
    f64.convert_i32_u
    call $_generator___setup
    local.get $new_halves_generator
    f64.const 8.0
    f64.store offset=16         ;; halves generator.given x
    local.get $new_halves_generator
    f64.convert_i32_u
    local.set $iterator
    block $done
      loop $next
        i32.const 6
        global.set $__line      ;; in case this line fails
        local.get $iterator
        call $_generator___advance
        i32.eqz
        br_if $done
        local.get $iterator
        i32.trunc_f64_u
        f64.load offset=24      ;; halves generator._current
        local.set $half
        ;; print(half)
        local.get $half
        call $print_float
        call $print_newline
        br $next
      end
    end
  )

  ;; ---- runtime ----
  ;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
  (global $__line (mut i32) (i32.const 0))
)
