// The expressions that mean more together than their parts: `a.b(c)`, `super().b` and `type(a) is B`.
#pragma once

#include "python/lower/frame.hpp"

namespace oop2wat::python {

Value evaluate_call(Frame& frame, const core::Node& node);
Value evaluate_attribute(Frame& frame, const core::Node& node);
Value evaluate_identity(Frame& frame, const core::Node& node);

// Whether it is a call of the built-in of this name with only positional arguments, of which there are some.
bool calls_builtin(const core::Node& node, const char* name);

}  // namespace oop2wat::python
