;; Output, input and stopping under `--host wasi`. Output is buffered, and nothing on the way to a
;; failure's report allocates, since the failure may be that memory ran out.

;; @only wasi
(import "wasi_snapshot_preview1" "fd_write"
  (func $fd_write (param i32) (param i32) (param i32) (param i32) (result i32)))

;; @only wasi
(import "wasi_snapshot_preview1" "fd_read"
  (func $fd_read (param i32) (param i32) (param i32) (param i32) (result i32)))

;; @only wasi
(import "wasi_snapshot_preview1" "proc_exit" (func $proc_exit (param i32)))

;; The address and size of one transfer, and then the size that was moved.
;; @only wasi
(global $transfer i32 (space 12))

;; @only wasi
(global $output i32 (space 8192))

;; @only wasi
(global $output_size (mut i32) (i32.const 0))

;; A write may be partial, or ask to be tried again (error 6). After any other error nobody is listening.
;; @only wasi
(func $write_all (param $descriptor i32) (param $address i32) (param $size i32)
  (local $error i32)
  (loop $rest
    (if (i32.eqz (local.get $size)) (then (return)))
    (i32.store (global.get $transfer) (local.get $address))
    (i32.store offset=4 (global.get $transfer) (local.get $size))
    (local.set $error (call $fd_write (local.get $descriptor) (global.get $transfer) (i32.const 1)
                                      (i32.add (global.get $transfer) (i32.const 8))))
    (br_if $rest (i32.eq (local.get $error) (i32.const 6)))
    (if (local.get $error) (then (call $proc_exit (i32.const 3)) (unreachable)))
    (local.set $address (i32.add (local.get $address) (i32.load offset=8 (global.get $transfer))))
    (local.set $size (i32.sub (local.get $size) (i32.load offset=8 (global.get $transfer))))
    (br $rest)))

;; @only wasi
(func $flush
  (call $write_all (i32.const 1) (global.get $output) (global.get $output_size))
  (global.set $output_size (i32.const 0)))

;; @only wasi
(func $print_str (param $address i32) (param $size i32)
  (if (i32.gt_u (i32.add (global.get $output_size) (local.get $size)) (i32.const 8192))
    (then
      (call $flush)
      (if (i32.gt_u (local.get $size) (i32.const 8192))
        (then (return (call $write_all (i32.const 1) (local.get $address) (local.get $size)))))))
  (call $copy_bytes (i32.add (global.get $output) (global.get $output_size)) (local.get $address)
                    (local.get $size))
  (global.set $output_size (i32.add (global.get $output_size) (local.get $size))))

;; @only wasi
(func $print_f64 (param $whole f64)
  (call $print_str (call $signed_digits (i64.trunc_f64_s (local.get $whole)))))

;; @only wasi
(func $print_float (param $number f64)
  (call $print_string (call $float_to_string (local.get $number))))

;; @only wasi
(func $print_bool (param $truth i32)
  (call $print_string (select (string "True") (string "False") (local.get $truth))))

;; @only wasi
(func $print_sep
  (call $print_string (string " ")))

;; @only wasi
(func $print_newline
  (call $print_string (string "\n")))

;; @only wasi
(func $print_err (param $address i32) (param $size i32)
  (call $flush)
  (call $write_all (i32.const 2) (local.get $address) (local.get $size)))

;; Input that cannot be read counts as ended.
;; @only wasi
(func $read_input (param $address i32) (param $capacity i32) (result i32)
  (local $error i32)
  (call $flush)
  (i32.store (global.get $transfer) (local.get $address))
  (i32.store offset=4 (global.get $transfer) (local.get $capacity))
  (loop $again
    (local.set $error (call $fd_read (i32.const 0) (global.get $transfer) (i32.const 1)
                                     (i32.add (global.get $transfer) (i32.const 8))))
    (br_if $again (i32.eq (local.get $error) (i32.const 6))))
  (select (i32.const 0) (i32.load offset=8 (global.get $transfer)) (local.get $error)))

;; @only wasi
(func $exit (param $status i32)
  (call $flush)
  (call $proc_exit (local.get $status))
  (unreachable))

;; @only wasi
(func $out_of_memory
  (call $print_error (string "MemoryError: out of memory (see --max-memory)\n"))
  (call $exit (i32.const 3)))

;; @only wasi
(func $fail (param $name i32) (param $message i32)
  (if (global.get $__line)
    (then
      (call $print_err (call $path_of_file (global.get $__file)))
      (call $print_error (string ":"))
      (call $print_err (call $unsigned_digits (i64.extend_i32_u (global.get $__line))))
      (call $print_error (string ": "))))
  (call $print_error (local.get $name))
  (if (i32.load (local.get $message)) (then (call $print_error (string ": "))))
  (call $print_error (local.get $message))
  (call $print_error (string "\n"))
  (call $exit (i32.const 3)))

;; The address and size of one line in the list of source files.
;; @only wasi
(func $path_of_file (param $file i32) (result i32 i32)
  (local $start i32) (local $end i32)
  (local.set $end (i32.add (source_files) (i32.const 3)))
  (loop $paths
    (local.set $start (i32.add (local.get $end) (i32.const 1)))
    (local.set $end (call $find_line_end (local.get $start) (i32.const -1)))
    (br_if $paths (i32.ge_s (local.tee $file (i32.sub (local.get $file) (i32.const 1))) (i32.const 0))))
  (local.get $start)
  (i32.sub (local.get $end) (local.get $start)))
