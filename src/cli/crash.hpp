#pragma once

#include <string_view>

namespace oop2wat::cli {

// Tells the user that the fault is ours. Safe in a signal handler.
void report_internal_error(std::string_view cause);

// Makes a fatal signal on this thread do the same before it ends the process.
void report_fatal_signals();

}  // namespace oop2wat::cli
