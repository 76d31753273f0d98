;; Output, input and stopping under `--host env`. docs/embedding.md describes each import.

;; @only env
(import "env" "print_f64" (func $print_f64 (param f64)))

;; @only env
(import "env" "print_float" (func $print_float (param f64)))

;; @only env
(import "env" "print_bool" (func $print_bool (param i32)))

;; @only env
(import "env" "print_str" (func $print_str (param i32) (param i32)))

;; @only env
(import "env" "print_sep" (func $print_sep))

;; @only env
(import "env" "print_newline" (func $print_newline))

;; @only env
(import "env" "print_err" (func $print_err (param i32) (param i32)))

;; @only env
(import "env" "read_input" (func $read_input (param i32) (param i32) (result i32)))

;; @only env
(import "env" "exit_program" (func $exit_program (param i32)))

;; @only env
(import "env" "report_failure"
  (func $report_failure (param i32) (param i32) (param i32) (param i32) (param i32) (param i32)))

;; The host does any buffering.
;; @only env
(func $flush)

;; @only env
(func $exit (param $status i32)
  (call $exit_program (local.get $status))
  (unreachable))

;; @only env
(func $out_of_memory
  (call $report_failure (i32.add (string "MemoryError") (i32.const 4)) (i32.const 11)
                        (i32.add (string "out of memory (see --max-memory)") (i32.const 4)) (i32.const 32)
                        (i32.const 0) (i32.const 0))
  (unreachable))

;; @only env
(func $fail (param $name i32) (param $message i32)
  (call $report_failure (i32.add (local.get $name) (i32.const 4)) (i32.load (local.get $name))
                        (i32.add (local.get $message) (i32.const 4)) (i32.load (local.get $message))
                        (global.get $__file) (global.get $__line))
  (unreachable))
