// Python's operators on any values: special methods, their reflections, and NotImplemented.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

Value binary(Frame& frame, Operator operation, Value left, Value right);
Value in_place(Frame& frame, Operator operation, Value left, Value right);
Value unary(Frame& frame, Operator operation, Value operand);
Value contains(Frame& frame, Value container, Value item);

// `__add__`, or with the prefix "r", `__radd__`.
Symbol special_name(Operator operation, const char* prefix);

}  // namespace oop2wat::python
