#pragma once

#include <string>

#include "host/program.hpp"

namespace oop2wat::host {

// JSON that tells a host all that it needs: the memory, imports, exports and layouts.
std::string manifest(const Program& program);

}  // namespace oop2wat::host
