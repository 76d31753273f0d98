#include "python/lower/control/library_values.hpp"

#include <algorithm>
#include <stdexcept>

#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/instances.hpp"

namespace oop2wat::python {
namespace {

using core::Op;

const core::Node& definition_of(Frame& frame, core::Variable& variable) {
    const core::Node* definition =
        variable.scope->owner_class != nullptr ? variable.definition : frame.world.program.define(variable);
    if (definition == nullptr) throw std::logic_error("the library cannot define " + variable.name.str());
    return *definition;
}

// Whether working it out again at each use gives the same value.
bool is_constant_expression(const core::Node& node) {
    switch (node.op) {
        case Op::Tuple:
        case Op::Unary:
        case Op::Binary:
            return std::all_of(node.operands.begin(), node.operands.end(),
                               [](auto* one) { return is_constant_expression(*one); });
        case Op::Name:
        case Op::Function:
        case Op::Class:
        case Op::Module: return true;
        default: return node.op <= Op::Str;
    }
}

Kind* singleton_made_by(Frame& frame, const core::Node& node) {
    if (node.op != Op::Call || node.operands[0]->op != Op::Name) return nullptr;
    const core::Node& callee = definition_of(frame, *node.operands[0]->variable);
    if (callee.op != Op::Class || !is_marked(callee.definition->marks, "singleton")) return nullptr;
    return frame.classes.from_library(callee)->instances;
}

// Calls a function that gives the variable its first value, the first time.
Value initialize(Frame& frame, core::Variable& variable) {
    Instance& initializer = frame.world.instance({&variable}, 0, [&](Instance& made) {
        made.name = "initialize " + variable.name.str();
        made.is_library = true;
        made.routine = [&variable](Frame& inner, const Values&) {
            return only_once(
                inner, &variable, "has " + variable.name.str(),
                [&] {
                    return assign_variable(inner, variable, evaluate(inner, definition_of(inner, variable)));
                },
                [&] { return none(inner); });
        };
    });
    return call_instance(frame, initializer, {});
}

}  // namespace

bool is_library_value(const core::Variable& variable) {
    return variable.scope->kind != core::Scope::Kind::Function && variable.scope->module->is_library;
}

Value read_library_value(Frame& frame, core::Variable& variable) {
    const core::Node& definition = definition_of(frame, variable);
    if (Kind* kind = singleton_made_by(frame, definition)) return singleton(frame, kind);
    if (is_constant_expression(definition)) return evaluate(frame, definition);
    Steps steps(frame);
    steps.run(initialize(frame, variable));
    return steps.then(read_global(frame, variable));
}

Value assign_library_value(Frame& frame, core::Variable& variable, Value value) {
    if (is_constant_expression(definition_of(frame, variable))) {
        throw std::logic_error("the library assigns its constant " + variable.name.str());
    }
    Steps steps(frame);
    value = steps.hold(value);
    steps.run(initialize(frame, variable));
    return steps.then(assign_variable(frame, variable, value));
}

Value builtin(Frame& frame, Symbol name) {
    core::Variable* variable = frame.world.program.builtin(name);
    if (variable == nullptr) throw std::logic_error("the library has no " + name.str());
    return read_library_value(frame, *variable);
}

}  // namespace oop2wat::python
