#include "python/lower/calls/calls.hpp"
#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/exceptions.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/objects/construction.hpp"

namespace oop2wat::python {
namespace {

using core::Op;

bool is_catchable(Frame& frame, const Class& cls) {
    frame.world.solver.watch(frame.classes.habits);
    return std::any_of(cls.order.begin(), cls.order.end(),
                       [](const Class* ancestor) { return ancestor->is_caught; });
}

bool is_exception(Frame& frame, const Class* cls) {
    return cls != nullptr && cls->inherits(frame.classes.builtin("BaseException"));
}

// Whether raising the class with a message can only ever print that message.
bool only_reports(Frame& frame, Type type) {
    if (!type.is_one(Sort::Class)) return false;
    const Class* cls = type.first()->kind->denoted;
    if (!is_exception(frame, cls) || is_catchable(frame, *cls) || cls->metaclass != nullptr ||
        cls->inherits(frame.classes.builtin("SystemExit"))) {
        return false;
    }
    return frame.classes.lookup(cls, "__str__").owner->name == "BaseException" &&
           !frame.classes.lookup(cls, "__init__").is_users() &&
           !frame.classes.lookup(cls, "__new__").is_users();
}

// `raise E` means `raise E()`.
Value as_exception(Frame& frame, Value raised, const char* complaint) {
    const auto groups = group_by(frame, raised.type, [&](const Shape* shape) {
        if (is_exception(frame, shape->kind->denoted)) return Plan{shape};
        return shape->kind->sort == Sort::Object && is_exception(frame, shape->kind->cls) ? Plan{&frame}
                                                                                          : Plan{};
    });
    return dispatch(frame, raised, groups, [&](Value group) {
        if (is_exception(frame, group.kind()->denoted)) {
            const auto is_fit = [&](const Shape* shape) {
                return shape->kind->sort == Sort::Object && is_exception(frame, shape->kind->cls);
            };
            return split(
                frame, call(frame, group, {}), is_fit, [](Value made) { return made; },
                [&](Value other) {
                    return call_builtin(frame, "_not_an_exception", {group, other});
                });
        }
        if (group.kind()->sort == Sort::Object && is_exception(frame, group.kind()->cls)) return group;
        return raise_misuse(frame, "TypeError", {complaint});
    });
}

Value raise_again(Frame& frame) {
    if (frame.handled) {
        return never(frame, frame.code.make(ir::Op::Rethrow, Rep::Never,
                                            {convert(frame, *frame.handled, Rep::Tagged)}));
    }
    frame.classes.set_habit(frame.world.tracks_handled);
    return call_builtin(frame, "_raise_handled", {});
}

// `raise E` or `raise E(message)`, which may need no exception object at all.
bool is_simple_raise(const core::Node& node) {
    const core::Node& raised = *node.operands[0];
    return node.operands.size() == 1 &&
           (raised.op == Op::Name ||
            (raised.op == Op::Call && raised.operands.size() <= 2 &&
             !is_argument_mark(*raised.operands.back()) && raised.operands[0]->op == Op::Name));
}

}  // namespace

bool may_be_caught(Frame& frame, Symbol builtin_error) {
    frame.world.solver.watch(frame.classes.habits);
    return frame.world.catches_anything && is_catchable(frame, *frame.classes.builtin(builtin_error));
}

Value throw_exception(Frame& frame, Value exception) {
    World& world = frame.world;
    const auto throw_it = [&](Value caught) {
        Steps steps(frame);
        if (world.tracks_handled) steps.run(call_builtin(frame, "_note_context", {caught}));
        frame.types.add(world.thrown, caught.type);
        if (frame.output != nullptr)
            frame.output->global_uses.note_call(&frame.instance, world.uncaught, frame.flow.tick());
        return steps.then(
            never(frame, frame.code.make(ir::Op::Throw, Rep::Never, {convert(frame, caught, Rep::Tagged)})));
    };
    return split(
        frame, exception, [&](const Shape* shape) { return is_catchable(frame, *shape->kind->cls); },
        throw_it, [&](Value fatal) { return never(frame, call_builtin(frame, "_uncaught", {fatal}).code); });
}

Value run_raise(Frame& frame, const core::Node& node) {
    constexpr const char* complaint = "exceptions must derive from BaseException";
    if (node.operands.empty()) return raise_again(frame);
    const bool is_simple = is_simple_raise(node);
    const bool is_call = is_simple && node.operands[0]->op == Op::Call;
    Steps steps(frame);
    const Values values = evaluate_all(frame, steps, is_call ? node.operands[0]->operands : node.operands);
    if (steps.has_ended()) return steps.then(never(frame));
    if (is_simple && only_reports(frame, values[0].type) &&
        (values.size() == 1 || values[1].type.is(Sort::Str))) {
        const Value message = values.size() == 1 ? text(frame, "") : values[1];
        return steps.then(never(frame, frame.code.fail(values[0].kind()->name, address(frame, message))));
    }
    const Value raised =
        is_call ? call(frame, values[0], {Values(values.begin() + 1, values.end())}) : values[0];
    const Value exception = steps.hold(as_exception(frame, raised, complaint), "exception");
    if (node.operands.size() == 2) {
        const Value cause = split(
            frame, values[1], [](const Shape* shape) { return shape->kind->sort == Sort::None; },
            [](Value absent) { return absent; },
            [&](Value given) {
                return as_exception(frame, given, "exception causes must derive from BaseException");
            });
        steps.run(call_builtin(frame, "_note_cause", {exception, cause}));
    }
    return steps.then(throw_exception(frame, exception));
}

Instance& make_uncaught_handler(World& world) {
    // An unset member keeps the cell tagged, as the IR wants an exception to be.
    world.types.add(world.thrown, world.types.unset);
    return world.instance({world.thrown}, 0, [&](Instance& made) {
        made.name = "report_uncaught";
        made.is_library = true;
        made.parameters = {world.thrown};
        made.routine = [](Frame& frame, const Values& values) {
            const Type thrown = frame.types.without(values[0].type, frame.types.unset);
            return thrown.empty() ? never(frame) : call_builtin(frame, "_uncaught", {values[0].as(thrown)});
        };
    });
}

}  // namespace oop2wat::python
