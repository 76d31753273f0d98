// Truth, and branches that know what their condition has shown.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// A condition, and the state of the variables on each side, told from before it. A side that cannot be
// taken has none.
struct Test {
    ir::Node* code = nullptr;
    std::optional<Delta> if_true;
    std::optional<Delta> if_false;
};

// Python's truth of a value, as a Bool.
ir::Node* truth(Frame& frame, Value value);

Test test(Frame& frame, const core::Node& condition);
// For a condition that shows nothing about any variable.
Test plain_test(ir::Node* condition);
Value fork(Frame& frame, const Test& test, Thunk then, Thunk otherwise);

Value evaluate_if(Frame& frame, const core::Node& node, bool wants_value);
Value evaluate_logic(Frame& frame, const core::Node& node);

// After an attribute of a variable has been reached, the variable is not None.
void assume_not_none(Frame& frame, const core::Node& object, Symbol attribute);

}  // namespace oop2wat::python
