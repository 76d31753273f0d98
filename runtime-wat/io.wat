;; Output, input and the place of a failure, whichever the host.

;; Where the program is, for the report of a failure. Line 0 is unknown, and file 0 is the root.
(global $__line (mut i32) (i32.const 0))

(global $__file (mut i32) (i32.const 0))

(global $input i32 (space 4096))

;; The addresses between which the input has been fetched but not yet read.
(global $input_next (mut i32) (i32.const 0))

(global $input_end (mut i32) (i32.const 0))

(func $print_string (param $text i32)
  (call $print_str (i32.add (local.get $text) (i32.const 4)) (i32.load (local.get $text))))

(func $print_error (param $text i32)
  (call $print_err (i32.add (local.get $text) (i32.const 4)) (i32.load (local.get $text))))

;; The address of the first "\n" from `address` on, or `end` if there is none before it.
(func $find_line_end (param $address i32) (param $end i32) (result i32)
  (loop $bytes
    (if (i32.lt_u (local.get $address) (local.get $end))
      (then
        (if (i32.ne (i32.load8_u (local.get $address)) (i32.const 0x0A))
          (then
            (local.set $address (i32.add (local.get $address) (i32.const 1)))
            (br $bytes))))))
  (local.get $address))

;; The next line, with its "\n" if it has one; "" at the end of the input.
(func $read_line (result i32)
  (local $line i32) (local $start i32) (local $end i32) (local $is_whole i32)
  (local.set $line (call $builder_new))
  (loop $pieces
    (if (i32.eq (global.get $input_next) (global.get $input_end))
      (then
        (global.set $input_next (global.get $input))
        (global.set $input_end
          (i32.add (global.get $input) (call $read_input (global.get $input) (i32.const 4096))))))
    (local.set $start (global.get $input_next))
    (local.set $end (call $find_line_end (local.get $start) (global.get $input_end)))
    (local.set $is_whole (i32.lt_u (local.get $end) (global.get $input_end)))
    (global.set $input_next (i32.add (local.get $end) (local.get $is_whole)))
    (call $builder_add_bytes (local.get $line) (local.get $start)
                             (i32.sub (global.get $input_next) (local.get $start)))
    (br_if $pieces (i32.and (i32.eqz (local.get $is_whole)) (i32.ne (local.get $start) (local.get $end)))))
  (call $builder_finish (local.get $line)))
