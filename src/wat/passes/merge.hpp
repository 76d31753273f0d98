#pragma once

#include "ir/module.hpp"
#include "source/sources.hpp"

namespace oop2wat::wat {

// A library is compiled once for each set of argument types, often to the same code. This sends all uses of
// such twins to one of them, leaving the others unreached.
void merge_library_functions(ir::Module& module, const Sources& sources);

}  // namespace oop2wat::wat
