#pragma once

#include "ir/module.hpp"
#include "source/sources.hpp"
#include "wat/linker.hpp"
#include "wat/passes/wrappers.hpp"

namespace oop2wat::wat {

// Runs the passes that come before emission. They leave no Suspend, Throw, Rethrow or Try in a function that
// is reached, and leave each pruned.
Wrappers prepare(ir::Module& module, const Sources& sources, Linker& linker);

}  // namespace oop2wat::wat
