#pragma once

#include <vector>

#include "optimize/trees.hpp"
#include "source/sources.hpp"

namespace oop2wat::optimize {

// The exports that run the top level first. Asked before the passes, and enforced after them.
std::vector<FunctionId> find_waiting_exports(const Module& module, const Sources& sources);
void keep_waiting(Module& module, const std::vector<FunctionId>& exports);

}  // namespace oop2wat::optimize
