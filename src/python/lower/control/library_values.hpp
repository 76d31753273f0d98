// The library has no code to run at start-up: each of its names is worked out where it is used.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// Whether it is a name at the top level of a library module, or in one of its classes.
bool is_library_value(const core::Variable& variable);

Value read_library_value(Frame& frame, core::Variable& variable);
Value assign_library_value(Frame& frame, core::Variable& variable, Value value);
Value builtin(Frame& frame, Symbol name);

}  // namespace oop2wat::python
