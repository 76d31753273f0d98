// Matches arguments with parameters, with CPython's complaints when they do not fit.
#pragma once

#include "python/lower/calls/arguments.hpp"

namespace oop2wat::python {

// Calls `go_on` once for each length that the spread may have, with its items among the positional ones.
// What only a `*` parameter could take stays in the spread.
Value expand_spread(Frame& frame, const core::Function& function, const Arguments& arguments,
                    FunctionRef<Value(const Arguments&)> go_on);

// One value for each parameter. If the call cannot work, `steps` has ended.
Values bind_arguments(Frame& frame, Steps& steps, Value callee, const Arguments& arguments);

}  // namespace oop2wat::python
