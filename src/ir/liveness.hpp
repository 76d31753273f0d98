#pragma once

#include <unordered_map>
#include <vector>

#include "ir/module.hpp"

namespace oop2wat::ir {

// For each Suspend, the locals whose values may still be read after it, in rising order.
// Parameters are left out.
std::unordered_map<const Node*, std::vector<LocalId>> locals_outliving_suspends(const Function& function);

}  // namespace oop2wat::ir
