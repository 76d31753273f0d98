#include "python/lower/control/generators.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/exceptions.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/instances.hpp"
#include "python/lower/objects/objects.hpp"

namespace oop2wat::python {
namespace {

Symbol field_of_argument(const Instance& body, size_t index) {
    const auto& parameters = body.function->parameters;
    return index < parameters.size() ? "given " + parameters[index].variable->name.str() : "closure";
}

// `_sent` and `_thrown` exist only in a generator that something is sent or thrown to.
bool has_field(Frame& frame, Symbol name) {
    return frame.classes.find_field(frame.generator->type.first(), name) != nullptr;
}

Value take_field(Frame& frame, Symbol name) {
    Steps steps(frame);
    const Value value = steps.hold(load_field(frame, *frame.generator, name), name);
    steps.run(store_field(frame, *frame.generator, name, none(frame)));
    return steps.then(value);
}

bool is_inside_finally(const Frame& frame) {
    return !frame.instance.is_library && std::any_of(frame.enclosures.begin(), frame.enclosures.end(),
                                                     [](auto* one) { return !one->is_loop; });
}

}  // namespace

Value start_generator(Frame& frame, Instance& body, const Values& arguments) {
    frame.started_generator = frame.node;
    return allocate(frame, body.generator->shape, [&](Value generator) {
        Steps steps(frame);
        steps.run(call_special(frame, generator, "_setup", {}));
        for (size_t index = 0; index < arguments.size(); ++index) {
            steps.run(store_field(frame, generator, field_of_argument(body, index), arguments[index]));
        }
        return steps.then(none(frame));
    });
}

Value resume(Frame& frame, Value generator) {
    return for_each_kind(frame, generator, [&](Value one) {
        Instance& body = *one.kind()->body;
        await_result(frame, body);
        if (frame.output == nullptr) return boolean(frame, frame.code.make(ir::Op::Call, Rep::Bool));
        return boolean(frame, frame.code.call(frame.output->function(body), {address(frame, one)}));
    });
}

Values enter_generator(Frame& frame, ir::Nodes& setup) {
    const Instance& body = frame.instance;
    Shape* shape = body.generator->shape;
    const ir::RecordId record = frame.output != nullptr ? frame.output->record(shape) : ir::no_id;
    frame.code.function().resumable = {record};
    frame.code.function().parameter_count = 1;
    frame.generator = {frame.types.of(shape),
                       frame.code.get(frame.code.add_local("generator", ir::address_of(record)))};
    for (const char* name : {"_sent", "_thrown"}) {
        if (has_field(frame, name))
            setup.push_back(store_field(frame, *frame.generator, name, none(frame)).code);
    }
    Values arguments;
    for (size_t index = 0; index < body.parameters.size(); ++index) {
        arguments.push_back(load_field(frame, *frame.generator, field_of_argument(body, index)));
    }
    return arguments;
}

Value run_generator_body(Frame& frame, Thunk body) {
    if (frame.instance.is_library || !may_be_caught(frame, "StopIteration")) return body();
    return catching(frame, "StopIteration", body,
                    [&] { return raise_error(frame, "RuntimeError", {"generator raised StopIteration"}); });
}

Value yield(Frame& frame, Value item) {
    Steps steps(frame);
    steps.run(store_field(frame, *frame.generator, "_current", item));
    const bool is_guarded = is_inside_finally(frame);
    if (is_guarded) {
        frame.classes.set_habit(frame.world.guards_generators);
        frame.classes.set_habit(frame.instance.generator->rests_in_finally);
        steps.run(call_builtin(frame, "_count_unfinished", {whole(frame, 1)}));
    }
    steps.run(frame.code.make(ir::Op::Suspend, Rep::Void, {frame.code.boolean(true)}));
    if (is_guarded) steps.run(call_builtin(frame, "_count_unfinished", {whole(frame, -1)}));
    if (has_field(frame, "_thrown"))
        steps.run(call_builtin(frame, "_raise_thrown", {take_field(frame, "_thrown")}));
    return steps.then(has_field(frame, "_sent") ? take_field(frame, "_sent") : none(frame));
}

Value finish_generator(Frame& frame, Value result) {
    ir::Node* stored = store_field(frame, *frame.generator, "_result", result).code;
    return never(frame, frame.code.statements({stored, frame.code.leave(frame.code.boolean(false))}));
}

Value check_abandoned_generators(Frame& frame) {
    frame.world.solver.watch(frame.classes.habits);
    return frame.world.guards_generators ? call_builtin(frame, "_check_unfinished", {}) : none(frame);
}

}  // namespace oop2wat::python
