// The dialect's use of native code: DOL's genes, functions and constants, and the host's `@extern` functions.
#pragma once

#include "python/lower/calls/arguments.hpp"

namespace oop2wat::python {

bool is_native(const World& world, const core::Variable& variable);
Value read_native(Frame& frame, const core::Variable& variable);
ir::RecordId record_of_gene(const World& world, const Kind& gene);

Value call_native(Frame& frame, Value callee, const Arguments& arguments);
// There is one value for each parameter.
Value call_extern(Frame& frame, const core::Function& function, const Values& values);

// If the object is surely one kind of gene with such a method: the function that takes it first.
std::optional<Value> native_method(Frame& frame, Value object, Symbol name);

Value get_native_attribute(Frame& frame, Value object, Symbol name, Thunk missing);
Value set_native_attribute(Frame& frame, Value object, Symbol name, Value value);

}  // namespace oop2wat::python
