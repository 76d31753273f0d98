#include "python/lower/calls/calls.hpp"

#include "python/lower/calls/binding.hpp"
#include "python/lower/calls/functions.hpp"
#include "python/lower/calls/intrinsics.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/calls/receivers.hpp"
#include "python/lower/control/library_values.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/host/native.hpp"
#include "python/lower/instances.hpp"
#include "python/lower/objects/construction.hpp"
#include "python/lower/objects/objects.hpp"

namespace oop2wat::python {
namespace {

// Beyond this many possible callees, the tests go in a function of their own.
constexpr size_t most_callees_in_place = 3;

// A plain call of a function by its name needs no explaining.
Symbol why_closure_is_known(const Frame& frame, Value callee, const Arguments& arguments) {
    if (frame.output == nullptr || frame.instance.is_library || !arguments.note.empty() ||
        callee.kind()->is_singleton)
        return arguments.note;
    return "direct call: only a closure of " + callee.kind()->function->name.str() + " can reach this";
}

Value bind_and_call(Frame& frame, Value callee, const Arguments& arguments) {
    Steps steps(frame);
    Values values = bind_arguments(frame, steps, callee, arguments);
    if (steps.has_ended()) return steps.then(never(frame));
    const core::Function& function = *callee.kind()->function;
    if (function.is_extern) return steps.then(call_extern(frame, function, values));
    if (const auto written = call_intrinsic(frame, function, values)) return steps.then(*written);

    if (takes_closure(*callee.kind())) values.push_back(callee);
    const auto call_for = [&](Value receiver) {
        if (receiver.code != nullptr) values[0] = receiver;
        return call_instance(frame, instance_for(frame, callee.kind(), values), values,
                             why_closure_is_known(frame, callee, arguments));
    };
    if (function.method_of == nullptr || function.parameters.empty()) return steps.then(call_for({}));
    const Value receiver = values[0];
    const auto views = group_by(frame, receiver.type, [&](const Shape* shape) {
        return Plan{view_for(frame.world, function, shape->kind)};
    });
    return steps.then(dispatch(frame, receiver, views, call_for));
}

Value call_function(Frame& frame, Value callee, const Arguments& arguments) {
    const core::Function& function = *callee.kind()->function;
    if (is_marked(function.marks, "unsupported")) return refuse(frame, function.doc->str());
    return with_fitting_receiver(frame, function, arguments, [&](const Arguments& fitting) {
        if (const auto shorter = take_shortcut(frame, function, fitting)) return *shorter;
        return expand_spread(frame, function, fitting, [&](const Arguments& expanded) {
            return bind_and_call(frame, callee, expanded);
        });
    });
}

Value call_bound_method(Frame& frame, Value method, const Arguments& arguments) {
    Steps steps(frame);
    const Value function = steps.hold(load_field(frame, method, "__func__"), "function");
    const Value receiver = steps.hold(load_field(frame, method, "__self__"), "receiver");
    return steps.then(steps.has_ended() ? never(frame)
                                        : call(frame, function, arguments.with_first(receiver)));
}

Value call_group(Frame& frame, Value callee, const Arguments& arguments) {
    switch (callee.kind()->sort) {
        case Sort::Function: return call_function(frame, callee, arguments);
        case Sort::Method: return call_bound_method(frame, callee, arguments);
        case Sort::Class: return call_class(frame, callee, arguments);
        case Sort::Foreign: return call_native(frame, callee, arguments);
        default: break;
    }
    return call_special_or(frame, callee, "__call__", arguments, [&](Value other) {
        return raise_misuse(frame, "TypeError", {"'", type_name(frame, other), "' object is not callable"});
    });
}

std::vector<Type> groups_of_callees(Frame& frame, Type type) {
    constexpr uint32_t called_directly =
        bit(Sort::Function) | bit(Sort::Method) | bit(Sort::Class) | bit(Sort::Foreign);
    return group_by(frame, type, [](const Shape* shape) {
        return (bit(shape->kind->sort) & called_directly) != 0 ? Plan{shape} : Plan{};
    });
}

Value call_in_place(Frame& frame, Value callee, const Arguments& arguments) {
    return dispatch(frame, callee, groups_of_callees(frame, callee.type),
                    [&](Value group) { return call_group(frame, group, arguments); });
}

}  // namespace

Value call(Frame& frame, Value callee, const Arguments& arguments) {
    // A value that calls itself, as a class whose `__call__` is its own instance, must become a real
    // recursion.
    constexpr uint32_t deepest_in_place = 12;
    const auto nested = deeper(frame.call_depth);
    if (frame.call_depth > deepest_in_place ||
        groups_of_callees(frame, callee.type).size() > most_callees_in_place) {
        return outline_call(frame, "call", callee, arguments, call_in_place);
    }
    return call_in_place(frame, callee, arguments);
}

Value call_builtin(Frame& frame, Symbol name, const Values& arguments) {
    Steps steps(frame);
    const Values held = steps.hold(arguments);
    return steps.then(steps.has_ended() ? never(frame) : call_in_place(frame, builtin(frame, name), {held}));
}

}  // namespace oop2wat::python
