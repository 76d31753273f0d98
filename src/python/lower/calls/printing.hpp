// `print` as calls of the host's functions, one for each value.
#pragma once

#include "python/lower/calls/arguments.hpp"

namespace oop2wat::python {

// Absent if the call is one that the library's `print` must handle.
std::optional<Value> print_in_place(Frame& frame, const Arguments& arguments);

}  // namespace oop2wat::python
