#pragma once

#include "driver/request.hpp"

namespace oop2wat::driver {

// Writes the results, and the diagnostics to standard error. Throws UsageError.
// Call it on a large stack (support/large_stack.hpp).
Status perform(const Request& request);

void report(const UsageError& error, bool colour);

}  // namespace oop2wat::driver
