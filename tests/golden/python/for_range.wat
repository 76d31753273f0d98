(module
  (import "env" "print_f64" (func $print_f64 (param f64)))
  (import "env" "print_newline" (func $print_newline))
  (memory (export "memory") 1 16384)

  (func $__main (export "__main")
    (local $counter f64) (local $i f64)
    ;; for i in range(3):
    f64.const 0
    local.set $counter
    block $done
      loop $next
        local.get $counter
        f64.const 3
        f64.ge
        br_if $done
        local.get $counter
        local.set $i
        local.get $counter
        f64.const 1
        f64.add
        local.set $counter
        ;; print(i)
        local.get $i
        call $print_f64
        call $print_newline
        br $next
      end
    end
  )
)
