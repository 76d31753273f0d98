// Variables: locals, globals, the boxes that closures share, and the library's constants.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// Raises NameError if it is unset, unless there is something else to fall back on.
Value read_variable(Frame& frame, core::Variable& variable, const core::Node* fallback = nullptr);
// A module's or class's variable as seen from outside; it may be unset.
Value read_stored(Frame& frame, core::Variable& variable);
// The same for one that surely lives in a global.
Value read_global(Frame& frame, const core::Variable& variable);
// The type that `read_stored` gives.
Type stored_type(Frame& frame, core::Variable& variable);

Value assign_variable(Frame& frame, const core::Variable& variable, Value value);
Value delete_variable(Frame& frame, core::Variable& variable);
// Unsets it. With `leaves_closures`, those made so far keep the old value.
Value renew_variable(Frame& frame, const core::Variable& variable, bool leaves_closures);

// Whether what a test shows of the variable still holds after it.
bool can_narrow(const Frame& frame, const core::Variable& variable);

// Makes the boxes of the variables that closures share.
ir::Node* make_boxes(Frame& frame, const core::Scope& scope);
// What a closure must keep of a variable: its box, or its value if that cannot change.
Value capture(Frame& frame, core::Variable& variable, bool will_be_set);
ir::Node* receive_capture(Frame& frame, const core::Variable& variable, Value captured);
ir::Node* receive_parameter(Frame& frame, const core::Variable& variable, Value argument);
// Gives "unset" to the locals that may be read before they are assigned.
ir::Node* clear_locals(Frame& frame, const core::Scope& scope);

}  // namespace oop2wat::python
