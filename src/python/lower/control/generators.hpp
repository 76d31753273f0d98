// A generator is an object that holds its arguments, and a resumable function that takes that object.
// The class `_generator` of the library has its protocol.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

Value start_generator(Frame& frame, Instance& body, const Values& arguments);

// Runs it to its next `yield`. Gives whether it reached one.
Value resume(Frame& frame, Value generator);

// Inside its function.
Values enter_generator(Frame& frame, ir::Nodes& setup);
Value run_generator_body(Frame& frame, Thunk body);
Value yield(Frame& frame, Value item);
Value finish_generator(Frame& frame, Value result);

// CPython runs the `finally` of a generator when it frees it. Nothing is freed here, so the program stops.
Value check_abandoned_generators(Frame& frame);

}  // namespace oop2wat::python
