#include "python/lower/control/evaluate.hpp"

#include <algorithm>
#include <stdexcept>

#include "ir/walk.hpp"
#include "python/lower/calls/call_sites.hpp"
#include "python/lower/calls/functions.hpp"
#include "python/lower/control/conditions.hpp"
#include "python/lower/control/exceptions.hpp"
#include "python/lower/control/generators.hpp"
#include "python/lower/control/library_values.hpp"
#include "python/lower/control/loops.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/instances.hpp"
#include "python/lower/objects/attributes.hpp"
#include "python/lower/objects/class_statement.hpp"
#include "python/lower/objects/type_tests.hpp"
#include "python/lower/operators/operators.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

using core::Op;

Value run_in_order(Frame& frame, std::span<core::Node* const> nodes, bool wants_value) {
    ir::Nodes code;
    Value last = none(frame);
    for (size_t index = 0; index < nodes.size() && !last.is_never(); ++index) {
        last = wants_value && index + 1 == nodes.size() ? evaluate(frame, *nodes[index])
                                                        : execute(frame, *nodes[index]);
        if (wants_value || !ir::is_constant(last.code)) code.push_back(last.code);
    }
    if (code.empty()) return last;
    return {last.type, wants_value ? frame.code.sequence(code) : frame.code.statements(code)};
}

Value run_statement(Frame& frame, const core::Node& node) {
    const size_t temporaries = frame.temporaries_in_use();
    const Value done = run_in_order(frame, node.operands, false);
    if (frame.expression_depth == 0) {
        frame.release_temporaries(temporaries);
        frame.disposable.clear();
    }
    if (frame.output == nullptr || !frame.world.sources.is_users(node.span)) return done;
    if (ir::is_pure(done.code)) return none(frame);
    return {done.type, frame.code.statement(node.span, {done.code})};
}

Value run_assignment(Frame& frame, const core::Node& node) {
    const core::Node& source = *node.operands[0];
    const Value value =
        source.op == Op::Function ? make_function(frame, source, node.variable) : evaluate(frame, source);
    if (is_library_value(*node.variable)) return assign_library_value(frame, *node.variable, value);
    return assign_variable(frame, *node.variable, value);
}

Value import_module(Frame& frame, core::Module& module) {
    if (module.body == nullptr || &module == frame.world.program.modules().front()) return none(frame);
    return only_once(
        frame, &module, "has imported " + module.name.str(),
        [&] { return call_instance(frame, frame.world.top_level(module), {}); }, [&] { return none(frame); });
}

// The operations that start by evaluating all their operands.
Value apply(Frame& frame, const core::Node& node, const Values& operands) {
    switch (node.op) {
        case Op::Tuple: return new_tuple(frame, operands);
        case Op::SetAttribute: return set_attribute(frame, operands[0], {node.name}, operands[1]);
        case Op::DeleteAttribute: return delete_attribute(frame, operands[0], {node.name});
        case Op::GetItem: return get_item(frame, operands[0], operands[1]);
        case Op::SetItem: return set_item(frame, operands[0], operands[1], operands[2]);
        case Op::DeleteItem: return delete_item(frame, operands[0], operands[1]);
        case Op::Binary: return binary(frame, node.operation, operands[0], operands[1]);
        case Op::InPlace: return in_place(frame, node.operation, operands[0], operands[1]);
        case Op::Unary: return unary(frame, node.operation, operands[0]);
        case Op::Contains: return contains(frame, operands[1], operands[0]);
        case Op::Yield: return yield(frame, operands[0]);
        case Op::Super:
            return refuse(frame, "super() can only be followed by an attribute, as in super().method()");
        default: throw std::logic_error("a core node stands where it cannot be evaluated");
    }
}

Value evaluate_expression(Frame& frame, const core::Node& node) {
    switch (node.op) {
        case Op::None: return none(frame);
        case Op::Bool: return boolean(frame, node.number != 0);
        case Op::Int: return whole(frame, node.number);
        case Op::Float: return {frame.types.real, frame.code.real(Rep::F64, node.number)};
        case Op::Str: return text(frame, node.name);
        case Op::List: return make_list(frame, node.operands);
        case Op::Module: return singleton(frame, frame.world.module_kind(*node.module));
        case Op::Name:
            return read_variable(frame, *node.variable, node.operands.empty() ? nullptr : node.operands[0]);
        case Op::Unbound:
            if (frame.instance.is_library) throw std::logic_error("the library has no " + node.name.str());
            return raise_error(frame, "NameError", {"name '" + node.name.str() + "' is not defined"});
        case Op::Assign: return run_assignment(frame, node);
        case Op::Delete: return delete_variable(frame, *node.variable);
        case Op::Unpack: return unpack(frame, node);
        case Op::Fresh: return renew_variable(frame, *node.variable, true);
        case Op::GetAttribute: return evaluate_attribute(frame, node);
        case Op::Is: return evaluate_identity(frame, node);
        case Op::ClassValue: return enclosing_class(frame, *node.definition);
        case Op::Not:
        case Op::And:
        case Op::Or: return evaluate_logic(frame, node);
        case Op::Call: return evaluate_call(frame, node);
        case Op::Function: return make_function(frame, node, nullptr);
        case Op::Class: return make_class(frame, node);
        case Op::Import: return import_module(frame, *node.module);
        case Op::Sequence: return run_in_order(frame, node.operands, true);
        case Op::If: return evaluate_if(frame, node, true);
        case Op::Break: return leave(frame, Exit::Break, none(frame));
        case Op::Continue: return leave(frame, Exit::Continue, none(frame));
        case Op::Return: return leave(frame, Exit::Return, evaluate(frame, *node.operands[0]));
        case Op::Raise: return run_raise(frame, node);
        case Op::Statement:
        case Op::While:
        case Op::For:
        case Op::Try:
        case Op::Finally: return execute(frame, node);
        default: break;
    }
    const bool is_equality =
        node.op == Op::Binary && (node.operation == Operator::Equal || node.operation == Operator::NotEqual);
    const Scoped<bool> hashes(frame.compares_hashes, is_equality &&
                                                         calls_builtin(*node.operands[0], "hash") &&
                                                         calls_builtin(*node.operands[1], "hash"));
    Steps steps(frame);
    const Values operands = evaluate_all(frame, steps, node.operands);
    if (steps.has_ended()) return steps.then(never(frame));
    const Value result = apply(frame, node, operands);
    if (node.op == Op::SetAttribute && !may_assign(node))
        assume_not_none(frame, *node.operands[0], node.name);
    return steps.then(result);
}

// Points the frame at a node. Code that the compiler wrote keeps the user's place.
class Here {
public:
    Here(Frame& frame, const core::Node& node)
        : node_(frame.node, &node),
          span_(frame.code.span, frame.world.sources.is_users(node.span) ? node.span : frame.code.span) {
        ++frame.instance.cost;
    }

private:
    Scoped<const core::Node*> node_;
    Scoped<Span> span_;
};

}  // namespace

Value evaluate(Frame& frame, const core::Node& node) {
    const Here here(frame, node);
    const auto nested = deeper(frame.expression_depth);
    return evaluate_expression(frame, node);
}

Value execute(Frame& frame, const core::Node& node) {
    const Here here(frame, node);
    switch (node.op) {
        case Op::None: return none(frame);
        case Op::Sequence: return run_in_order(frame, node.operands, false);
        case Op::Statement: return run_statement(frame, node);
        case Op::If: return evaluate_if(frame, node, false);
        case Op::While: return run_while(frame, node);
        case Op::For: return run_for(frame, node);
        case Op::Try: return run_try(frame, node);
        case Op::Finally: return run_finally(frame, node);
        default: break;
    }
    const Value value = evaluate(frame, node);
    return value.is_never() ? never(frame, value.code) : none(frame, value.code);
}

bool may_assign(const core::Node& node) {
    if (node.op == Op::Assign || node.op == Op::Unpack || node.op == Op::For) return true;
    return may_assign(node.operands);
}

bool may_assign(std::span<core::Node* const> nodes) {
    return std::any_of(nodes.begin(), nodes.end(), [](auto* node) { return may_assign(*node); });
}

Values evaluate_all(Frame& frame, Steps& steps, std::span<core::Node* const> nodes) {
    // A variable's value must be copied if its neighbours can change it.
    const bool copies = nodes.size() > 1 && frame.output != nullptr && may_assign(nodes.subspan(1));
    Values values;
    for (const core::Node* node : nodes) {
        const Value value = steps.has_ended() ? never(frame) : evaluate(frame, *node);
        values.push_back(copies ? steps.copy(value) : steps.hold(value));
    }
    return values;
}

}  // namespace oop2wat::python
