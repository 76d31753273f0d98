#pragma once

#include "ir/builder.hpp"

namespace oop2wat::dol {

// Moves the steps that build an operand out to before the operation, wherever that changes nothing, so that
// an object is filled in above the call that takes it and not among the call's arguments.
void hoist_steps(ir::Builder& build);

}  // namespace oop2wat::dol
