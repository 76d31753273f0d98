// Calls of any value.
#pragma once

#include "python/lower/calls/arguments.hpp"

namespace oop2wat::python {

Value call(Frame& frame, Value callee, const Arguments& arguments);
Value call_builtin(Frame& frame, Symbol name, const Values& arguments);

}  // namespace oop2wat::python
