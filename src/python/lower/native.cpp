#include "python/lower/native.hpp"

#include "python/lower/errors.hpp"

namespace oop2wat::python {
namespace {

Value refuse_native(Frame& frame) {
    return refuse(frame, "native code cannot be reached from the dialect yet");
}

}  // namespace

bool is_native(const World&, const core::Variable& variable) {
    const auto& names = variable.scope->module->native_names;
    return std::find(names.begin(), names.end(), &variable) != names.end();
}

Value read_native(Frame& frame, const core::Variable&) { return refuse_native(frame); }
ir::RecordId record_of_gene(const World&, const Kind&) { return ir::no_id; }
Value call_native(Frame& frame, Value, const Arguments&) { return refuse_native(frame); }
Value call_extern(Frame& frame, const core::Function&, const Values&) { return refuse_native(frame); }
Value get_native_attribute(Frame& frame, Value, Symbol, Thunk) { return refuse_native(frame); }
Value set_native_attribute(Frame& frame, Value, Symbol, Value) { return refuse_native(frame); }

}  // namespace oop2wat::python
