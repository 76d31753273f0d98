// Allocation, and the loads and stores of fields. Python's rules for attributes are in attributes.hpp.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// Makes an object, lets `fill` set it up, and gives it. Its fields that may be read unset start unset.
Value allocate(Frame& frame, Shape* shape, Arm fill);
Value allocate(Frame& frame, Shape* shape);

// All the object's kinds share the field. It is declared if it is new.
Value load_field(Frame& frame, Value object, Symbol name, bool is_hidden = true);
Value store_field(Frame& frame, Value object, Symbol name, Value value, bool is_hidden = true);

// The field in which an instance of a subclass of int, float, str or tuple keeps its value.
inline constexpr const char* plain_field = "plain value";

// Looks through such a wrapper.
Value plain(Frame& frame, Value value);

}  // namespace oop2wat::python
