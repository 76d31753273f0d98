// Small functions that stand between the host and the program's own.
#pragma once

#include <map>

#include "ir/module.hpp"
#include "wat/passes/call_graph.hpp"

namespace oop2wat::wat {

// From a function to the one that the host calls in its place.
using Wrappers = std::map<ir::FunctionId, ir::FunctionId>;

// Wraps each export that must wait for the entry to give the globals their values, or that can return with an
// exception pending. Calls from inside the module pay for neither.
Wrappers wrap_exports(ir::Module& module, const CallGraph& graph, const VertexSet& unwinding);

// An import takes each string as the address of its bytes and their count.
inline bool is_split_for_imports(ir::Type type) {
    return type.kind == ir::Kind::Address && type.pointee == ir::Pointee::String;
}

// So one that takes a string cannot be called through the table. This puts a wrapper there instead.
void wrap_indexed_imports(ir::Module& module);

}  // namespace oop2wat::wat
