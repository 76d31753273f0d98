// Function values: what a `def` or `lambda` makes, with its captured variables and its defaults.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// `variable` is the one that is about to be given the function, if any.
Value make_function(Frame& frame, const core::Node& node, const core::Variable* variable);

// Whether its code needs the function value as a last argument. Where there is only one, its address is
// known.
bool takes_closure(const Kind& function);

ir::Node* receive_captures(Frame& frame, const Values& arguments);
Value default_value(Frame& frame, Value function, const core::Parameter& parameter);

}  // namespace oop2wat::python
