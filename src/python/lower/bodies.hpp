// The two walks over an instance: one for its types, and one for its code.
#pragma once

#include "python/lower/frame.hpp"

namespace oop2wat::python {

void analyse(World& world, Instance& instance);
void write_function(World& world, Output& output, Instance& instance);

Value return_from_function(Frame& frame, Value result);

}  // namespace oop2wat::python
