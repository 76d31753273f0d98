#include "python/lower/control/loops.hpp"

#include "ir/walk.hpp"
#include "python/lower/bodies.hpp"
#include "python/lower/calls/call_sites.hpp"
#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/conditions.hpp"
#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/exceptions.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/objects/attributes.hpp"
#include "python/lower/objects/objects.hpp"
#include "python/lower/objects/type_tests.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

using core::Op;
using ir::Primitive;

struct Round {
    ir::Node* code;
    std::optional<Delta> when_exhausted;
};

// One walk from the head of a loop, in the state that all ways there have in common.
Round walk_round(Frame& frame, const core::Node& node, Enclosure& loop, ir::LabelId exhausted,
                 FunctionRef<Test()> goes_on, Thunk begin) {
    ir::Builder& code = frame.code;
    const Flow::Mark head = frame.flow.mark();
    Test test = goes_on();
    ir::Nodes nodes{test.if_false ? code.when(negate(frame, test.code), code.branch(exhausted)) : test.code};
    if (test.if_true) {
        const auto conditional = deeper(frame.branch_depth);
        const Scoped<bool> repeats(frame.runs_once, false);
        frame.enclosures.push_back(&loop);
        frame.flow.apply(*test.if_true);
        Value done = begin();
        nodes.push_back(done.code);
        if (!done.is_never()) nodes.push_back((done = execute(frame, *node.operands[1])).code);
        if (!done.is_never()) nodes.push_back(leave(frame, Exit::Continue, done).code);
        frame.enclosures.pop_back();
        frame.flow.rewind(head);
    }
    return {code.loop(loop.way(Exit::Continue).label, nodes), std::move(test.if_false)};
}

// block $done
//   loop $next
//     br_if $done unless the test holds; the body; br $next
Value repeat(Frame& frame, const core::Node& node, FunctionRef<Test()> goes_on, Thunk begin) {
    ir::Builder& code = frame.code;
    Flow& flow = frame.flow;
    const bool has_else = node.operands[2]->op != Op::None;
    Gathered& at_head = frame.instance.loop_heads[&node];
    Enclosure loop;
    loop.is_loop = true;
    loop.mark = flow.mark();
    loop.way(Exit::Break).label = code.add_label("done");
    loop.way(Exit::Continue).label = code.add_label("next");
    const ir::LabelId exhausted = has_else ? code.add_label("else") : loop.way(Exit::Break).label;

    Round round{};
    for (bool has_grown = true; std::exchange(has_grown, false);) {
        for (Enclosure::Way& way : loop.ways) way.arrivals.clear();
        flow.rewind(loop.mark);
        flow.widen(at_head.delta());
        round = walk_round(frame, node, loop, exhausted, goes_on, begin);
        for (const Delta& arrival : loop.way(Exit::Continue).arrivals) {
            for (const auto& [variable, type] : arrival) {
                has_grown = has_grown || !flow.type_of(variable).covers(type);
                at_head.add(frame.types, variable, frame.types.join(flow.type_of(variable), type));
            }
        }
        if (has_grown) frame.world.solver.note_change();
    }

    std::vector<Delta>& exits = loop.way(Exit::Break).arrivals;
    ir::Nodes nodes{has_else ? code.block(exhausted, Rep::Void, {round.code}) : round.code};
    if (round.when_exhausted) {
        flow.apply(*round.when_exhausted);
        const Value done = execute(frame, *node.operands[2]);
        if (has_else) nodes.push_back(done.code);
        if (!done.is_never()) exits.push_back(flow.since(loop.mark));
    }
    flow.rewind(loop.mark);
    flow.meet(exits);
    ir::Node* whole_loop = code.block(loop.way(Exit::Break).label, Rep::Void, nodes);
    return exits.empty() ? never(frame, whole_loop) : none(frame, whole_loop);
}

// The variable gets `item_at(counter)` while `is_within(counter)`.
Value count(Frame& frame, const core::Node& node, ir::Nodes& setup, Value start, Value step,
            FunctionRef<ir::Node*(ir::Node*)> is_within, Arm item_at) {
    ir::Builder& code = frame.code;
    const ir::LocalId counter = frame.temporary("counter", Rep::WholeInF64);
    setup.push_back(code.set(counter, number(frame, start)));
    return repeat(
        frame, node, [&] { return plain_test(is_within(code.get(counter))); },
        [&] {
            Steps steps(frame);
            steps.run(
                assign_variable(frame, *node.variable, item_at({frame.types.integer, code.get(counter)})));
            steps.run(code.set(counter, code.binary(Primitive::Add, code.get(counter), number(frame, step))));
            return steps.then(none(frame));
        });
}

Value count_range(Frame& frame, const core::Node& node, ir::Nodes& setup, Value start, Value stop,
                  Value step) {
    ir::Builder& code = frame.code;
    const auto is_within = [&](ir::Node* counter) {
        ir::Node* is_below = code.binary(Primitive::Less, counter, number(frame, stop));
        ir::Node* is_above = code.binary(Primitive::Greater, counter, number(frame, stop));
        if (const auto known = known_number(step)) return *known > 0 ? is_below : is_above;
        return code.choose(code.binary(Primitive::Greater, number(frame, step), whole(frame, 0).code),
                           is_below, is_above);
    };
    return count(frame, node, setup, start, step, is_within, [](Value counter) { return counter; });
}

Value count_items(Frame& frame, const core::Node& node, ir::Nodes& setup, Thunk size, Arm item_at) {
    const auto is_within = [&](ir::Node* counter) {
        const Value limit = size();
        if (known_number(limit) == 0) return frame.code.boolean(false);
        return limit.is_never() ? limit.code
                                : frame.code.binary(Primitive::Less, counter, number(frame, limit));
    };
    return count(frame, node, setup, whole(frame, 0), whole(frame, 1), is_within, item_at);
}

Value iterate(Frame& frame, const core::Node& node, ir::Nodes& setup, Value iterable) {
    if (iterable.type.size() == 2 && iterable.type.may_be(Sort::None)) {
        iterable = split(
            frame, iterable, [](const Shape* shape) { return shape->kind->sort != Sort::None; },
            [](Value some) { return some; },
            [&](Value) { return raise_misuse(frame, "TypeError", {"'NoneType' object is not iterable"}); });
    }
    if (iterable.is_never()) return iterable;
    if (iterable.type.is(Sort::Int)) {
        Steps steps(frame);
        steps.run(iterable);
        return steps.then(raise_misuse(frame, "TypeError", {"'int' object is not iterable"},
                                       "; to count up to a number, use range()"));
    }
    if (iterable.type.is(Sort::Tuple)) {
        const Value tuple = keep(frame, iterable, "items", setup);
        return count_items(
            frame, node, setup, [&] { return tuple_length(frame, tuple); },
            [&](Value index) { return tuple_item(frame, tuple, index); });
    }
    if (is_exactly(iterable.type, "list")) {
        const Value list = keep(frame, iterable, "items", setup);
        return count_items(
            frame, node, setup, [&] { return load_field(frame, list, "_length"); },
            [&](Value index) { return load_slot(frame, load_field(frame, list, "_items"), index); });
    }
    if (is_exactly(iterable.type, "range")) {
        const Value range = keep(frame, iterable, "range", setup);
        const auto bound = [&](Symbol name) {
            return keep(frame, load_field(frame, range, "_" + name.str()), name, setup);
        };
        const Values bounds{bound("start"), bound("stop"), bound("step")};
        return count_range(frame, node, setup, bounds[0], bounds[1], bounds[2]);
    }

    const bool steps_itself = iterable.type.is(Sort::Generator);
    Value stepper = steps_itself ? iterable : call_builtin(frame, "_stepper", {iterable});
    if (stepper.is_never()) return stepper;
    stepper = keep(frame, stepper, "iterator", setup);
    return repeat(
        frame, node, [&] { return plain_test(truth(frame, call_special(frame, stepper, "_advance", {}))); },
        [&] {
            return assign_variable(frame, *node.variable,
                                   get_attribute(frame, stepper, {"_current", Lookup::By::Library}));
        });
}

// CPython frees a generator that only the loop holds as the loop is left, and that runs its cleanups.
Value iterate_operand(Frame& frame, const core::Node& node, ir::Nodes& setup) {
    Value iterable = evaluate(frame, *node.operands[0]);
    const bool is_its_own =
        frame.started_generator == node.operands[0] && iterable.type.is_one(Sort::Generator);
    if (is_its_own) frame.world.solver.watch(frame.classes.habits);
    if (!is_its_own || !iterable.kind()->rests_in_finally) return iterate(frame, node, setup, iterable);
    iterable = keep(frame, iterable, "generator", setup);
    return protect(
        frame,
        [&] {
            ir::Nodes nodes;
            const Value done = iterate(frame, node, nodes, iterable);
            nodes.push_back(done.code);
            return Value{done.type, frame.code.statements(nodes)};
        },
        [&] { return call_special(frame, iterable, "close", {}); });
}

bool is_call_of_range(const core::Node& node) {
    return calls_builtin(node, "range") && node.operands.size() <= 4;
}

// No range object is made where its arguments are plainly ints.
Value iterate_range(Frame& frame, const core::Node& node, ir::Nodes& setup) {
    const auto operands = node.operands[0]->operands.subspan(1);
    Values bounds;
    for (const core::Node* operand : operands) {
        const Value bound = evaluate(frame, *operand);
        if (bound.is_never()) return bound;
        const bool is_start = bounds.empty() && operands.size() > 1;
        bounds.push_back(keep(frame, bound,
                              is_start             ? "start"
                              : bounds.size() == 2 ? "step"
                                                   : "stop",
                              setup));
    }
    const bool are_ints =
        std::all_of(bounds.begin(), bounds.end(), [](Value one) { return one.type.is_within(whole_sorts); });
    if (!are_ints || (bounds.size() == 3 && known_number(bounds[2]).value_or(0) == 0)) {
        return iterate(frame, node, setup, call_builtin(frame, "range", bounds));
    }
    if (bounds.size() == 1) bounds.insert(bounds.begin(), whole(frame, 0));
    if (bounds.size() == 2) bounds.push_back(whole(frame, 1));
    return count_range(frame, node, setup, bounds[0], bounds[1], bounds[2]);
}

}  // namespace

Value run_while(Frame& frame, const core::Node& node) {
    const auto goes_on = [&] {
        const Scoped<bool> repeats(frame.runs_once, false);
        return test(frame, *node.operands[0]);
    };
    return repeat(frame, node, goes_on, [&] { return none(frame); });
}

Value run_for(Frame& frame, const core::Node& node) {
    ir::Nodes nodes;
    const Value done = is_call_of_range(*node.operands[0]) ? iterate_range(frame, node, nodes)
                                                           : iterate_operand(frame, node, nodes);
    nodes.push_back(done.code);
    return {done.type, frame.code.statements(nodes)};
}

Value leave(Frame& frame, Exit exit, Value result) {
    if (result.is_never()) return result;
    for (auto outer = frame.enclosures.rbegin(); outer != frame.enclosures.rend(); ++outer) {
        Enclosure& enclosure = **outer;
        if (enclosure.is_loop && exit == Exit::Return) continue;
        Enclosure::Way& way = enclosure.way(exit);
        way.arrivals.push_back(frame.flow.since(enclosure.mark));
        if (exit != Exit::Return) return never(frame, frame.code.branch(way.label));
        ir::Node* waiting =
            frame.code.set(enclosure.result, admit(frame, result, frame.instance.result).code);
        enclosure.result_type = frame.types.join(enclosure.result_type, result.type);
        return never(frame, frame.code.statements({waiting, frame.code.branch(way.label)}));
    }
    return return_from_function(frame, result);
}

}  // namespace oop2wat::python
