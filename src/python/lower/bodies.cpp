#include "python/lower/bodies.hpp"

#include "ir/walk.hpp"
#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/functions.hpp"
#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/exceptions.hpp"
#include "python/lower/control/generators.hpp"
#include "python/lower/control/variables.hpp"

namespace oop2wat::python {
namespace {

Symbol parameter_name(const Instance& instance, size_t index) {
    if (instance.function == nullptr) return index == 0 ? "value" : "argument " + std::to_string(index);
    const auto& parameters = instance.function->parameters;
    return index < parameters.size() ? parameters[index].variable->name : "closure";
}

Values declare_parameters(Frame& frame) {
    const Instance& instance = frame.instance;
    Values arguments;
    for (size_t index = 0; index < instance.parameters.size(); ++index) {
        const Type type = frame.types.read(instance.parameters[index]);
        if (frame.output != nullptr && !frame.output->passes(instance, index)) {
            arguments.push_back(is_singleton(type) ? singleton(frame, type.first()->kind)
                                                   : none(frame).as(type));
            continue;
        }
        const Symbol described = frame.output != nullptr ? describe(type) : Symbol();
        const ir::LocalId local =
            frame.code.add_local(parameter_name(instance, index), storage(frame, type), described);
        ++frame.code.function().parameter_count;
        arguments.push_back(is_singleton(type) ? singleton(frame, type.first()->kind)
                                               : Value{type, frame.code.get(local)});
    }
    return arguments;
}

bool has_small_ints(const core::Function& function) {
    for (const core::Scope* scope = &function.scope; scope != nullptr; scope = scope->parent) {
        if (scope->owner_function != nullptr && is_marked(scope->owner_function->marks, "no_overflow"))
            return true;
        if (scope->owner_class != nullptr && is_marked(scope->owner_class->marks, "no_overflow")) return true;
    }
    return false;
}

ir::Node* walk_function(Frame& frame) {
    const core::Function& function = *frame.instance.function;
    frame.open_scopes = {&function.scope};
    frame.ints_are_small = has_small_ints(function);
    if (frame.world.sources.is_users(function.span)) frame.code.span = function.span;

    ir::Nodes nodes;
    const Values arguments =
        function.is_generator ? enter_generator(frame, nodes) : declare_parameters(frame);
    if (std::any_of(arguments.begin(), arguments.end(), [](Value one) { return one.is_never(); }))
        return never(frame).code;
    nodes.push_back(make_boxes(frame, function.scope));
    nodes.push_back(receive_captures(frame, arguments));
    for (size_t index = 0; index < function.parameters.size(); ++index) {
        nodes.push_back(receive_parameter(frame, *function.parameters[index].variable, arguments[index]));
    }
    nodes.push_back(clear_locals(frame, function.scope));

    const auto run = [&] {
        const Value done = execute(frame, *function.body);
        if (done.is_never()) return done;
        return never(frame,
                     frame.code.statements({done.code, return_from_function(frame, none(frame)).code}));
    };
    nodes.push_back((function.is_generator ? run_generator_body(frame, run) : run()).code);
    return frame.code.statements(nodes);
}

ir::Node* walk_top_level(Frame& frame) {
    const core::Module& module = *frame.instance.top_level_of;
    frame.open_scopes = {&module.scope};
    frame.runs_once = true;
    ir::Nodes nodes{make_boxes(frame, module.scope), clear_locals(frame, module.scope)};
    const Value done = execute(frame, *module.body);
    nodes.push_back(done.code);
    if (!done.is_never()) {
        frame.types.add(frame.instance.result, frame.types.none);
        if (&module == frame.world.program.modules().front())
            nodes.push_back(check_abandoned_generators(frame).code);
    }
    if (frame.output != nullptr) {
        GlobalUses& uses = frame.output->global_uses;
        uses.note_top_level(&module, &frame.instance);
        for (const core::Variable& variable : module.scope.variables) {
            uses.note_set_since(&variable, frame.flow.set_since(&variable));
        }
    }
    return frame.code.statements(nodes);
}

ir::Node* walk(Frame& frame) {
    Instance& instance = frame.instance;
    instance.cost = 0;
    if (instance.top_level_of != nullptr) return walk_top_level(frame);
    if (instance.function != nullptr) return walk_function(frame);
    const Values arguments = declare_parameters(frame);
    return return_from_function(frame, instance.routine(frame, arguments)).code;
}

}  // namespace

void analyse(World& world, Instance& instance) {
    ir::Function discarded;
    Frame frame(world, instance, nullptr, discarded);
    walk(frame);
}

void write_function(World& world, Output& output, Instance& instance) {
    ir::Function& function = world.module.functions[output.function(instance)];
    function.name = instance.name;
    function.exports = instance.exports;
    function.is_library = instance.is_library;
    function.style = instance.is_library ? Style::Folded : Style::Flat;
    function.source_result = describe(world.types.peek(instance.result));
    if (instance.function != nullptr) {
        function.span = instance.function->span;
        function.checks_overflow = is_marked(instance.function->marks, "checks_overflow");
    }
    world.solver.run_as(instance, [&] {
        Frame frame(world, instance, &output, function);
        function.body = ir::Builder(world.module, function).clone(walk(frame));
    });
}

Value return_from_function(Frame& frame, Value result) {
    if (result.is_never()) return result;
    if (frame.generator) return finish_generator(frame, result);
    ir::Builder& code = frame.code;
    frame.types.add(frame.instance.result, result.type);
    if (frame.output == nullptr) return never(frame);
    const Rep rep = code.function().result.kind;
    if (rep == Rep::Void) return never(frame, code.statements({result.code, code.leave()}));
    return never(frame, code.leave(convert(frame, result, rep)));
}

}  // namespace oop2wat::python
