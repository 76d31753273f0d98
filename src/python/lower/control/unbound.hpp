// A name that is bound nowhere is a mistake, and an error unless the program may have meant it or never gets
// there: in code that nothing calls, or under a `try`.
#pragma once

#include "python/lower/world.hpp"
#include "source/diagnostics.hpp"

namespace oop2wat::python {

// Inference has settled for all that the top level reaches, and has seen nothing else.
void report_unbound_names(const World& world, Diagnostics& diagnostics);

}  // namespace oop2wat::python
