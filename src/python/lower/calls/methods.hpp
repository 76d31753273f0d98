// Calls of methods that make no bound method first: direct where one target is possible, and otherwise
// through the receiver's method table.
#pragma once

#include "python/lower/calls/arguments.hpp"
#include "python/lower/objects/members.hpp"

namespace oop2wat::python {

// Whether `object.name` is plainly a method for this shape, so that looking it up can have no effect.
bool is_plain_method(Frame& frame, Shape* shape, const Lookup& lookup);

// Every shape of the receiver has it as a plain method.
Value call_method(Frame& frame, Value receiver, const Lookup& lookup, const Arguments& arguments);

// Special methods are sought on the class alone. For the first, every shape has it.
Value call_special(Frame& frame, Value receiver, Symbol name, const Values& arguments);
Value call_special_or(Frame& frame, Value receiver, Symbol name, const Arguments& arguments, Arm lacking);

}  // namespace oop2wat::python
