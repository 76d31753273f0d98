(module
  (import "env" "print_float" (func $print_float (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $__main (export "__main")
    (local $x f64)
    ;; x = 1.0
    f64.const 1.0
    local.set $x
    ;; while x < 100.0:
    block $done
      loop $next
        local.get $x
        f64.const 100.0
        f64.lt
        i32.eqz
        br_if $done
        ;; x *= 3.0
        local.get $x
        f64.const 3.0
        f64.mul
        local.set $x
        ;; if x == 27.0:
        local.get $x
        f64.const 27.0
        f64.eq
        if
          ;; break
          br $done
        end
        br $next
      end
    end
    ;; print(x)
    local.get $x
    call $print_float
    call $print_newline
  )
)
