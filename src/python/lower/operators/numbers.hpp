// Arithmetic and comparison where both sides are ints, bools or floats.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

bool has_numeric_form(Operator operation, Type left, Type right);

// The values are held.
Value numeric(Frame& frame, Operator operation, Value left, Value right);
Value numeric_unary(Frame& frame, Operator operation, Value operand);

Value to_float(Frame& frame, Value number);

}  // namespace oop2wat::python
