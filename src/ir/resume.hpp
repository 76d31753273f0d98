#pragma once

#include "ir/module.hpp"

namespace oop2wat::ir {

// Turns each resumable function into a plain one that keeps its place and its variables in its frame.
// The emitter does this itself; a pass that would rather not meet Suspend may do it sooner.
void lower_resumables(Module& module);

}  // namespace oop2wat::ir
