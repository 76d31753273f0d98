#pragma once

#include "ir/module.hpp"
#include "wat/linker.hpp"
#include "wat/passes/call_graph.hpp"

namespace oop2wat::wat {

// Makes the runtime's `$__line` and `$__file` name the user's line wherever the program can fail. They are
// set as late as may be, so that a check which passes costs nothing more. A library function that fails
// leaves the line to its caller.
void record_failure_lines(ir::Module& module, const Sources& sources, const CallGraph& graph, Linker& linker);

}  // namespace oop2wat::wat
