// An exception is thrown only if some handler in the program could take it. Any other stops the program
// where it is raised, so that no caller needs to test for it.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

bool may_be_caught(Frame& frame, Symbol builtin_error);

Value throw_exception(Frame& frame, Value exception);
Value run_raise(Frame& frame, const core::Node& node);

Value run_try(Frame& frame, const core::Node& node);
Value run_finally(Frame& frame, const core::Node& node);
// Runs `cleanup` however `body` is left. Gives None.
Value protect(Frame& frame, Thunk body, Thunk cleanup);

// The body's value, or the handler's if it raises this built-in exception.
Value catching(Frame& frame, Symbol builtin_error, Thunk body, Thunk handler);

// The function that reports an exception which has left an export.
Instance& make_uncaught_handler(World& world);

}  // namespace oop2wat::python
