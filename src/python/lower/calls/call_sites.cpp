#include "python/lower/calls/call_sites.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/conditions.hpp"
#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/library_values.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/host/native.hpp"
#include "python/lower/objects/attributes.hpp"
#include "python/lower/objects/type_tests.hpp"

namespace oop2wat::python {
namespace {

using core::Op;
using Access = FunctionRef<Value(Value object, const Lookup& lookup)>;

Value through_super(Frame& frame, Value cls, Value object, Symbol name, Access access) {
    return for_each_kind(frame, cls, [&](Value one) {
        const Class* after = one.kind()->denoted;
        if (after == nullptr)
            return raise_misuse(frame, "TypeError",
                                {"super() argument 1 must be a type, not ", type_name(frame, one)});
        const auto belongs = [&](const Shape* shape) {
            return frame.classes.of(shape->kind)->inherits(after) ||
                   (shape->kind->sort == Sort::Class && shape->kind->denoted->inherits(after));
        };
        return split(
            frame, object, belongs,
            [&](Value fitting) {
                return access(fitting, {name, Lookup::By::Code, after});
            },
            [&](Value) {
                return raise_misuse(frame, "TypeError",
                                    {"super(type, obj): obj must be an instance or subtype of type"});
            });
    });
}

Value call_attribute(Frame& frame, Value object, const Lookup& lookup,
                     std::span<core::Node* const> argument_nodes, FunctionRef<void()> reached) {
    if (const auto method = native_method(frame, object, lookup.name)) {
        Steps steps(frame);
        const Arguments arguments = evaluate_arguments(frame, steps, argument_nodes);
        return steps.then(steps.has_ended() ? never(frame)
                                            : call(frame, *method, arguments.with_first(object)));
    }
    const Type with_method =
        frame.types.filter(object.type, [&](Shape* shape) { return is_plain_method(frame, shape, lookup); });
    const Type others = frame.types.without(object.type, with_method);
    Steps steps(frame);
    // The lookup comes before the arguments. For a plain method there is nothing to do, and no callee to
    // keep.
    Value callee = unset(frame);
    if (!others.empty()) {
        callee = steps.hold(
            split(
                frame, object, [&](const Shape* shape) { return others.find(shape->kind) != nullptr; },
                [&](Value other) { return get_attribute(frame, other, lookup); },
                [&](Value) { return unset(frame); }),
            "callee");
    }
    if (!steps.has_ended()) reached();
    const Arguments arguments = evaluate_arguments(frame, steps, argument_nodes);
    if (steps.has_ended()) return steps.then(never(frame));
    return steps.then(split_unset(
        frame, callee, [&](Value found) { return call(frame, found, arguments); },
        [&] { return call_method(frame, object.as(with_method), lookup, arguments); }));
}

// A hash too wide for an int is folded. That does no harm in making another hash, or in comparing two.
bool shows_hash(const Frame& frame, const core::Node& call) {
    if (frame.instance.is_library || frame.compares_hashes || !calls_builtin(call, "hash") ||
        call.operands.size() != 2)
        return false;
    return frame.instance.function == nullptr || frame.instance.function->name != "__hash__";
}

// Evaluates what stands before the dot.
Value with_object(Frame& frame, const core::Node& attribute, bool must_copy, Access access) {
    const core::Node& object = *attribute.operands[0];
    Steps steps(frame);
    if (object.op != Op::Super) {
        const Value value = evaluate(frame, object);
        const Value held = must_copy ? steps.copy(value, "object") : steps.hold(value, "object");
        return steps.then(held.is_never() ? held : access(held, {attribute.name}));
    }
    const Values operands = evaluate_all(frame, steps, object.operands);
    return steps.then(steps.has_ended()
                          ? never(frame)
                          : through_super(frame, operands[0], operands[1], attribute.name, access));
}

}  // namespace

bool calls_builtin(const core::Node& node, const char* name) {
    return node.op == Op::Call && node.operands.size() > 1 && node.operands[0]->op == Op::Name &&
           is_library_value(*node.operands[0]->variable) && node.operands[0]->variable->name == name &&
           std::none_of(node.operands.begin(), node.operands.end(),
                        [](auto* one) { return is_argument_mark(*one); });
}

Value evaluate_attribute(Frame& frame, const core::Node& node) {
    const Value value = with_object(frame, node, false, [&](Value object, const Lookup& lookup) {
        return get_attribute(frame, object, lookup);
    });
    assume_not_none(frame, *node.operands[0], node.name);
    return value;
}

Value evaluate_call(Frame& frame, const core::Node& node) {
    const core::Node& callee = *node.operands[0];
    const auto argument_nodes = node.operands.subspan(1);
    const bool must_copy = may_assign(argument_nodes);
    if (callee.op == Op::GetAttribute) {
        return with_object(frame, callee, must_copy, [&](Value object, const Lookup& lookup) {
            return call_attribute(frame, object, lookup, argument_nodes,
                                  [&] { assume_not_none(frame, *callee.operands[0], callee.name); });
        });
    }
    Steps steps(frame);
    const Value value = shows_hash(frame, node) ? builtin(frame, "_exact_hash") : evaluate(frame, callee);
    const Value held = must_copy ? steps.copy(value, "callee") : steps.hold(value, "callee");
    const Arguments arguments = evaluate_arguments(frame, steps, argument_nodes);
    return steps.then(steps.has_ended() ? never(frame) : call(frame, held, arguments));
}

Value evaluate_identity(Frame& frame, const core::Node& node) {
    const core::Node& left = *node.operands[0];
    const bool asks_for_class = calls_builtin(left, "type") && left.operands.size() == 2;
    Steps steps(frame);
    const Values values = evaluate_all(
        frame, steps, std::array{asks_for_class ? left.operands[1] : node.operands[0], node.operands[1]});
    if (steps.has_ended()) return steps.then(never(frame));
    if (!asks_for_class) return steps.then(identical(frame, values[0], values[1]));
    if (values[1].type.is_one(Sort::Class)) {
        return steps.then(test_kinds(frame, values[0], [&](const Shape* shape) {
            return frame.classes.of(shape->kind)->value == values[1].kind();
        }));
    }
    const Value answer = identical(frame, steps.hold(class_of(frame, values[0]), "class"), values[1]);
    frame.finding = {};
    return steps.then(answer);
}

}  // namespace oop2wat::python
