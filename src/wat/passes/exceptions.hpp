// WebAssembly without its exception proposal has no way to unwind. So a function that raises sets the global
// `$__raised` and returns, and each call that can come back that way is followed by a test of the flag.
// Where no Try can be on the stack there is nothing to unwind to, and the program stops on the spot.
#pragma once

#include "ir/module.hpp"
#include "wat/passes/call_graph.hpp"

namespace oop2wat::wat {

// The functions and slots that can return with the flag set: they can throw, and can run inside a Try.
VertexSet find_unwinding(const CallGraph& graph);

// Rewrites Throw, Rethrow and Try in these functions. Those that the graph does not know never unwind.
void lower_exceptions(ir::Module& module, const std::vector<ir::FunctionId>& functions,
                      const CallGraph& graph, const VertexSet& unwinding);

}  // namespace oop2wat::wat
