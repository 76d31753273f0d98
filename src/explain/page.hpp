#pragma once

#include <string>

#include "explain/instrument.hpp"
#include "host/program.hpp"

namespace oop2wat::explain {

// One HTML file that needs nothing else. It shows `plain`, emitted with its origins, and runs `traced`: a
// second compilation of the same source, instrumented with `probes`.
std::string page(const host::Program& plain, const host::Program& traced, const Probes& probes);

}  // namespace oop2wat::explain
