// Values that cross between the dialect and native code: DOL's genes, functions and constants, and the host's
// `@extern` functions.
#pragma once

#include "python/lower/arguments.hpp"

namespace oop2wat::python {

bool is_native(const World& world, const core::Variable& variable);
Value read_native(Frame& frame, const core::Variable& variable);
ir::RecordId record_of_gene(const World& world, const Kind& gene);

Value call_native(Frame& frame, Value callee, const Arguments& arguments);
Value call_extern(Frame& frame, const core::Function& function, const Values& values);

Value get_native_attribute(Frame& frame, Value object, Symbol name, Thunk missing);
Value set_native_attribute(Frame& frame, Value object, Symbol name, Value value);

}  // namespace oop2wat::python
