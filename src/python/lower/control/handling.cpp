#include "ir/walk.hpp"
#include "python/lower/calls/calls.hpp"
#include "python/lower/control/conditions.hpp"
#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/exceptions.hpp"
#include "python/lower/control/loops.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/objects/type_tests.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

void note_caught(Frame& frame, Class* cls) {
    frame.classes.set_habit(frame.world.catches_anything);
    frame.classes.set_habit(cls->is_caught);
}

void note_caught(Frame& frame, Type classes, int depth = 0) {
    constexpr int deepest_tuple = 4;
    for (Shape* shape : classes) {
        if (shape->kind->sort == Sort::Class) note_caught(frame, shape->kind->denoted);
        if (shape->kind->sort == Sort::Tuple && depth < deepest_tuple)
            note_caught(frame, any_item(frame, shape), depth + 1);
    }
}

Value rethrow(Frame& frame, Value exception) {
    return never(frame, frame.code.make(ir::Op::Rethrow, Rep::Never, {exception.code}));
}

// Runs `body`, and then `otherwise` unless it raised, or else `handler`. Gives None.
Value attempt(Frame& frame, Thunk body, Arm handler, Thunk otherwise) {
    ir::Builder& code = frame.code;
    Flow& flow = frame.flow;
    const Flow::Mark mark = flow.mark();
    const ir::LocalId local = frame.temporary("exception", Rep::Tagged);
    Gathered assignments;
    flow.open_try(assignments);
    const Value tried = body();
    flow.close_try();
    const Value finished = tried.is_never() ? tried : otherwise();
    const bool has_else = !tried.is_never() && !ir::is_pure(finished.code);

    const Type thrown = frame.types.without(frame.types.read(frame.world.thrown), frame.types.unset);
    if (thrown.empty())
        return {finished.type, has_else ? code.statements({tried.code, finished.code}) : tried.code};
    std::vector<Delta> paths{flow.rewind(mark)};
    if (finished.is_never()) paths.clear();
    flow.widen(assignments.delta());
    const auto conditional = deeper(frame.branch_depth);
    const Value handled = handler({thrown, code.get(local)});
    Delta after_handler = flow.rewind(mark);
    if (!handled.is_never()) paths.push_back(std::move(after_handler));
    flow.meet(paths);

    const ir::LabelId done = code.add_label("handled");
    ir::Node* handling =
        has_else ? code.statements({handled.code, code.branch(done)}) : code.statements({handled.code});
    ir::Node* whole_try = code.make(ir::Op::Try, Rep::Void, {code.statements({tried.code}), handling}, local);
    if (has_else) whole_try = code.block(done, Rep::Void, {whole_try, finished.code});
    return paths.empty() ? never(frame, whole_try) : none(frame, whole_try);
}

}  // namespace

// Each way out of the body gets its own copy of the cleanup, outside the body's own Try:
//
// block $finished
//   block $returning
//     try body catch cleanup, rethrow
//     cleanup; br $finished
//   cleanup; return
Value protect(Frame& frame, Thunk body, Thunk cleanup) {
    ir::Builder& code = frame.code;
    Flow& flow = frame.flow;
    const auto clean_then = [&](Thunk go_on) {
        const Value cleaned = cleanup();
        if (cleaned.is_never()) return cleaned;
        const Value gone = go_on();
        return Value{gone.type, code.statements({cleaned.code, gone.code})};
    };
    Enclosure guard;
    guard.mark = flow.mark();
    guard.way(Exit::Break).label = code.add_label("breaking");
    guard.way(Exit::Continue).label = code.add_label("continuing");
    guard.way(Exit::Return).label = code.add_label("returning");
    guard.result = frame.temporary("result", storage(frame, frame.types.peek(frame.instance.result)));

    const auto guarded = [&] {
        frame.enclosures.push_back(&guard);
        const Value done = body();
        frame.enclosures.pop_back();
        return done;
    };
    const auto on_exception = [&](Value exception) {
        const Scoped<std::optional<Value>> current_one(frame.handled, exception);
        return clean_then([&] { return rethrow(frame, exception); });
    };
    const Value normal = attempt(frame, guarded, on_exception, cleanup);
    if (std::all_of(guard.ways.begin(), guard.ways.end(), [](auto& way) { return way.arrivals.empty(); }))
        return normal;

    const Delta afterwards = flow.rewind(guard.mark);
    const ir::LabelId finished = code.add_label("finished");
    ir::Nodes nodes{normal.code, code.branch(finished)};
    for (const Exit exit : {Exit::Break, Exit::Continue, Exit::Return}) {
        if (guard.way(exit).arrivals.empty()) continue;
        flow.meet(guard.way(exit).arrivals);
        const Value result =
            exit == Exit::Return ? Value{guard.result_type, code.get(guard.result)} : none(frame);
        nodes = {code.block(guard.way(exit).label, Rep::Void, nodes),
                 clean_then([&] { return leave(frame, exit, result); }).code};
        flow.rewind(guard.mark);
    }
    flow.apply(afterwards);
    ir::Node* all_ways = code.block(finished, Rep::Void, nodes);
    return normal.is_never() ? never(frame, all_ways) : none(frame, all_ways);
}

namespace {

Value run_handler(Frame& frame, const core::Node& handler, Value exception) {
    const Scoped<std::optional<Value>> current_one(frame.handled, exception);
    ir::Nodes nodes;
    if (handler.variable != nullptr)
        nodes.push_back(assign_variable(frame, *handler.variable, exception).code);
    const auto body = [&] { return execute(frame, *handler.operands[0]); };
    frame.world.solver.watch(frame.classes.habits);
    const bool is_tracked = frame.world.tracks_handled && !frame.instance.is_library;
    if (is_tracked) nodes.push_back(call_builtin(frame, "_begin_handling", {exception}).code);
    const Value done =
        is_tracked ? protect(frame, body, [&] { return call_builtin(frame, "_end_handling", {}); }) : body();
    nodes.push_back(done.code);
    return {done.type, frame.code.statements(nodes)};
}

Value try_handlers(Frame& frame, std::span<core::Node* const> handlers, Value exception);

Value try_first_handler(Frame& frame, std::span<core::Node* const> handlers, Value exception) {
    const core::Node& handler = *handlers[0];
    if (handler.operands.size() == 1) return run_handler(frame, handler, exception);
    Steps steps(frame);
    const Value classes = steps.hold(evaluate(frame, *handler.operands[1]));
    const Value matches = steps.then(is_instance(frame, exception, classes, TestFor::Handler));
    const Finding finding = frame.finding;
    const auto narrowed = [&](Type type) { return type.empty() ? exception : exception.as(type); };
    return fork(
        frame, plain_test(truth(frame, matches)),
        [&] { return run_handler(frame, handler, narrowed(finding.if_true)); },
        [&] { return try_handlers(frame, handlers.subspan(1), narrowed(finding.if_false)); });
}

Value try_handlers(Frame& frame, std::span<core::Node* const> handlers, Value exception) {
    if (handlers.empty()) return rethrow(frame, exception);
    const Value done = try_first_handler(frame, handlers, exception);
    const Span head = handlers[0]->span;
    const bool is_quoted =
        frame.world.sources.is_users(head) && frame.world.sources.text(head).starts_with("except");
    return is_quoted ? Value{done.type, frame.code.statement(head, {done.code})} : done;
}

// A handler's classes are evaluated only when something is thrown, but decide what may be thrown.
void foresee(Frame& frame, const core::Node& handler) {
    if (handler.operands.size() == 1) return note_caught(frame, frame.classes.builtin("BaseException"));
    const Scoped<Output*> only_infers(frame.output, nullptr);
    const Flow::Mark mark = frame.flow.mark();
    const Type classes = evaluate(frame, *handler.operands[1]).type;
    frame.flow.rewind(mark);
    note_caught(frame, classes);
    if (!classes.is_within(bit(Sort::Class) | bit(Sort::Tuple)))
        note_caught(frame, frame.classes.builtin("BaseException"));
}

}  // namespace

Value run_try(Frame& frame, const core::Node& node) {
    const auto handlers = node.operands.subspan(2);
    for (const core::Node* handler : handlers) foresee(frame, *handler);
    return attempt(
        frame, [&] { return execute(frame, *node.operands[0]); },
        [&](Value exception) { return try_handlers(frame, handlers, exception); },
        [&] { return execute(frame, *node.operands[1]); });
}

Value run_finally(Frame& frame, const core::Node& node) {
    // A cleanup is written out once for each way into it, so one inside another multiplies the code.
    constexpr uint32_t deepest_cleanup = 5;
    if (frame.cleanup_depth == deepest_cleanup) {
        return refuse(frame, "'finally' clauses lie more than " + std::to_string(deepest_cleanup) +
                                 " deep in one another; move the inner ones to a function");
    }
    // The user's cleanup may print, so it must run even for an exception that ends the program.
    if (!frame.instance.is_library) note_caught(frame, frame.classes.builtin("BaseException"));
    return protect(
        frame, [&] { return execute(frame, *node.operands[0]); },
        [&] {
            const auto inside = deeper(frame.cleanup_depth);
            return execute(frame, *node.operands[1]);
        });
}

Value catching(Frame& frame, Symbol builtin_error, Thunk body, Thunk handler) {
    Class* error = frame.classes.builtin(builtin_error);
    note_caught(frame, error);
    const auto doubt = deeper(frame.dispatch_depth);
    const Value tried = body();
    const Type thrown = frame.types.without(frame.types.read(frame.world.thrown), frame.types.unset);
    const Type matching =
        frame.types.filter(thrown, [&](const Shape* shape) { return shape->kind->cls->inherits(error); });
    if (matching.empty()) return tried;

    ir::Builder& code = frame.code;
    const ir::LocalId local = frame.temporary("exception", Rep::Tagged);
    const Value exception{thrown, code.get(local)};
    const Value handled = either(frame, is_one_of(frame, exception, matching), handler,
                                 [&] { return rethrow(frame, exception); });
    const Type type = frame.types.join(tried.type, handled.type);
    const ir::Type held_as = storage(frame, type);
    const ir::LocalId result = frame.temporary("result", held_as);
    const auto into_result = [&](Value value) {
        return code.set(result, convert(frame, value, held_as.kind));
    };
    ir::Node* whole_try =
        code.make(ir::Op::Try, Rep::Void, {into_result(tried), into_result(handled)}, local);
    return type.empty() ? never(frame, whole_try) : Value{type, code.sequence({whole_try, code.get(result)})};
}

}  // namespace oop2wat::python
