// The methods of built-in classes trust `self`, which a call such as `list.append(5, x)` gets wrong.
#pragma once

#include "python/lower/calls/arguments.hpp"

namespace oop2wat::python {

// Raises TypeError where the first argument is no instance of the method's class, and elsewhere goes on.
Value with_fitting_receiver(Frame& frame, const core::Function& function, const Arguments& arguments,
                            FunctionRef<Value(const Arguments&)> go_on);

}  // namespace oop2wat::python
