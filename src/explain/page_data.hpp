#pragma once

#include <string>

#include "explain/instrument.hpp"
#include "host/program.hpp"

namespace oop2wat::explain {

// All that the page's script knows of the program, as JSON. web/data.js describes its shape.
std::string page_data(const host::Program& plain, const host::Program& traced, const Probes& probes);

}  // namespace oop2wat::explain
