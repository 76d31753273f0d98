#pragma once

#include "ir/module.hpp"
#include "source/sources.hpp"

namespace oop2wat::wat {

// Prunes a function and removes the locals that it can do without: those that nothing reads, and temporaries
// that are set once and read once straight after. The user's own variables stay, to be looked at.
void tidy_locals(ir::Module& module, ir::Function& function, const Sources& sources);

}  // namespace oop2wat::wat
