#pragma once

#include <vector>

#include "optimize/trees.hpp"

namespace oop2wat::optimize {

// By FunctionId: whether something other than a direct call depends on the function's signature.
std::vector<bool> find_fixed_signatures(const Module& module);

// The functions with a body that can run, each after those that it calls, as far as recursion allows.
std::vector<FunctionId> callees_first(const Module& module);

// By FunctionId: how many direct calls of it stand in the functions that can run.
std::vector<uint32_t> count_calls(const Module& module);

// The user's functions that are likely to be called only a few times: the entry and the exports other than
// methods, and what they call, provided that no loop, recursion or other function calls it.
std::vector<FunctionId> find_run_once(const Module& module);

}  // namespace oop2wat::optimize
