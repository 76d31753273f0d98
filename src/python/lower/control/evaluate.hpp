// The walk over the core language.
#pragma once

#include "python/lower/steps.hpp"

namespace oop2wat::python {

Value evaluate(Frame& frame, const core::Node& node);
// Drops the value.
Value execute(Frame& frame, const core::Node& node);
// Evaluates from left to right and holds each value. After one that never comes back, the rest are
// never values too, and `steps` has ended.
Values evaluate_all(Frame& frame, Steps& steps, std::span<core::Node* const> nodes);

// Whether running the node may assign a local variable of the user's.
bool may_assign(const core::Node& node);
bool may_assign(std::span<core::Node* const> nodes);

}  // namespace oop2wat::python
