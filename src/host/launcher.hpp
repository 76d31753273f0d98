#pragma once

#include <string>

#include "host/run.hpp"

namespace oop2wat::host {

// Module fields that define `launcher_export`: a function that calls the entry, or calls the invoked export
// with its arguments and prints the result. So an engine needs to know nothing of types.
std::string launcher(const Program& program, const RunRequest& request);

}  // namespace oop2wat::host
