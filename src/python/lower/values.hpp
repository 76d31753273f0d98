// Constants, and the conversions between ways of holding a value.
#pragma once

#include "python/lower/frame.hpp"

namespace oop2wat::python {

// Control does not come back from this code.
Value never(Frame& frame, ir::Node* code = nullptr);
// None, after running the code if there is any.
Value none(Frame& frame, ir::Node* code = nullptr);
Value unset(Frame& frame);
Value boolean(Frame& frame, bool truth);
Value boolean(Frame& frame, ir::Node* condition);
Value whole(Frame& frame, double number);
Value text(Frame& frame, Symbol text);
// The one value of a kind that has only one.
Value singleton(Frame& frame, Kind* kind);
bool is_singleton(Type type);

// The constant that the code comes to, perhaps after doing other things.
const ir::Node* final_constant(const ir::Node* code);
std::optional<bool> known_truth(const ir::Node* code);
std::optional<double> known_number(Value value);
std::optional<Symbol> known_text(Value value);

ir::Type storage(Frame& frame, Type type);
ir::Node* convert(Frame& frame, Value value, Rep rep);
ir::Node* address(Frame& frame, Value value);
// Any int, bool or float as an F64, or as a WholeInF64 if it cannot be a float.
ir::Node* number(Frame& frame, Value value);
ir::Node* negate(Frame& frame, ir::Node* condition);
ir::Node* class_id(Frame& frame, const Kind* kind);
// The class id in the header of an object that is not None.
ir::Node* header(Frame& frame, Value object);

// Adds the value's type to the cell, and gives the value as the cell holds it.
Value admit(Frame& frame, Value value, Cell* cell);
Value admit_as_is(Frame& frame, Value value, Cell* cell);

}  // namespace oop2wat::python
