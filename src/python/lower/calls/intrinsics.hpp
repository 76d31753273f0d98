// The library's functions whose code the compiler writes at each call.
#pragma once

#include "python/lower/calls/arguments.hpp"

namespace oop2wat::python {

// For a function marked `@_intrinsic` or `@_runtime`; absent for any other. There is one value for each
// parameter.
std::optional<Value> call_intrinsic(Frame& frame, const core::Function& function, const Values& values);

// For a function marked `@_shortcut`, which is handled before its arguments are bound. Absent if its body
// must run.
std::optional<Value> take_shortcut(Frame& frame, const core::Function& function, const Arguments& arguments);

}  // namespace oop2wat::python
