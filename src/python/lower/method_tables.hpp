// Each class's methods, as the layout report, the hosts and the function table see them.
#pragma once

#include "python/lower/output.hpp"

namespace oop2wat::python {

void describe_methods(World& world, Output& output);

}  // namespace oop2wat::python
