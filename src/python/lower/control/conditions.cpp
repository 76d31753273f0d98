#include "python/lower/control/conditions.hpp"

#include "ir/walk.hpp"
#include "python/lower/calls/call_sites.hpp"
#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

using core::Op;

bool is_always_true(Frame& frame, Shape* shape) {
    return shape->kind->sort > Sort::Str && !has_special(frame, shape, "__bool__") &&
           !has_special(frame, shape, "__len__");
}

Value truth_of_group(Frame& frame, Value value) {
    ir::Builder& code = frame.code;
    const auto is_not_zero = [&](ir::Node* quantity, ir::Node* zero) {
        return boolean(frame, code.binary(ir::Primitive::NotEqual, quantity, zero));
    };
    switch (value.kind()->sort) {
        case Sort::None: return boolean(frame, false);
        case Sort::Bool:
            if (value.type.is(Sort::Bool)) return boolean(frame, convert(frame, value, Rep::Bool));
            [[fallthrough]];
        case Sort::Float:
        case Sort::Int: {
            if (const auto known = known_number(value)) return boolean(frame, *known != 0);
            ir::Node* quantity = number(frame, value);
            return is_not_zero(quantity, code.real(quantity->type, 0));
        }
        case Sort::Str:
            return is_not_zero(code.call_runtime("string_size", Rep::I32, {address(frame, value)}),
                               code.integer(Rep::I32, 0));
        default: break;
    }
    if (is_always_true(frame, value.type.first())) return boolean(frame, true);
    if (!has_special(frame, value.type.first(), "__bool__"))
        return boolean(frame, truth(frame, length(frame, value)));
    const Value answer = call_special(frame, value, "__bool__", {});
    return answer.type.is(Sort::Bool) ? answer : call_builtin(frame, "_checked_truth", {answer});
}

// The variable that a type test is about: x in `isinstance(x, C)`, `x is None` or `type(x) is C`.
const core::Node* subject_of(const core::Node& node) {
    if (calls_builtin(node, "isinstance") || calls_builtin(node, "_has") ||
        calls_builtin(node, "_steps_itself"))
        return node.operands[1];
    if (node.op != Op::Is) return nullptr;
    return calls_builtin(*node.operands[0], "type") ? node.operands[0]->operands[1] : node.operands[0];
}

bool gives_a_bool(const core::Node& node) {
    if (node.op == Op::And || node.op == Op::Or)
        return gives_a_bool(*node.operands[1]) && gives_a_bool(*node.operands[0]);
    return node.op == Op::Not || node.op == Op::Contains || subject_of(node) != nullptr;
}

// What each side of a test learns of the variable, if the node names one.
Finding finding_of(Frame& frame, const core::Node& node, Value value) {
    if (node.op == Op::Name) {
        return {frame.types.without(value.type, frame.types.none),
                frame.types.filter(value.type, [&](Shape* shape) { return !is_always_true(frame, shape); })};
    }
    const core::Node* subject = subject_of(node);
    if (subject == nullptr || subject->op != Op::Name || may_assign(node)) return {};
    return frame.finding;
}

// `value` is the node's, evaluated since `mark`.
Test test_value(Frame& frame, const core::Node& node, Value value, Flow::Mark mark) {
    const Finding finding = finding_of(frame, node, value);
    const core::Node* subject = node.op == Op::Name ? &node : subject_of(node);
    const bool narrows = subject != nullptr && subject->op == Op::Name && subject->operands.empty() &&
                         can_narrow(frame, *subject->variable);
    Test result = plain_test(truth(frame, value));
    const auto describe_side = [&](std::optional<Delta>& side, Type type) {
        if (!side) return;
        const Flow::Mark before = frame.flow.mark();
        if (narrows && !type.empty()) frame.flow.narrow(subject->variable, type);
        side = frame.flow.since(mark);
        frame.flow.rewind(before);
    };
    describe_side(result.if_true, finding.if_true);
    describe_side(result.if_false, finding.if_false);
    frame.flow.rewind(mark);
    return result;
}

Test inverse(Frame& frame, Test test) {
    return {negate(frame, test.code), std::move(test.if_false), std::move(test.if_true)};
}

Test test_conjunction(Frame& frame, const core::Node& node) {
    Flow& flow = frame.flow;
    const bool is_or = node.op == Op::Or;
    Test left = test(frame, *node.operands[0]);
    std::optional<Delta>& goes_on = is_or ? left.if_false : left.if_true;
    std::optional<Delta>& decides = is_or ? left.if_true : left.if_false;
    if (!goes_on) return left;

    const Flow::Mark mark = flow.mark();
    const auto conditional = deeper(frame.branch_depth);
    flow.apply(*goes_on);
    Test both = test(frame, *node.operands[1]);
    for (std::optional<Delta>* side : {&both.if_true, &both.if_false}) {
        if (!*side) continue;
        const Flow::Mark before = flow.mark();
        flow.apply(**side);
        *side = flow.since(mark);
        flow.rewind(before);
    }
    flow.rewind(mark);
    if (!decides) {
        if (!ir::is_pure(left.code)) both.code = frame.code.sequence({left.code, both.code});
        return both;
    }
    std::optional<Delta>& decided = is_or ? both.if_true : both.if_false;
    flow.meet(decided ? std::vector<Delta>{*decides, *decided} : std::vector<Delta>{*decides});
    decided = flow.rewind(mark);
    ir::Node* shortcut = frame.code.boolean(is_or);
    both.code = is_or ? frame.code.choose(left.code, shortcut, both.code)
                      : frame.code.choose(left.code, both.code, shortcut);
    return both;
}

}  // namespace

ir::Node* truth(Frame& frame, Value value) {
    if (value.is_never()) return never(frame, value.code).code;
    if (value.type.is(Sort::Bool)) return convert(frame, value, Rep::Bool);
    const Type doubtful =
        frame.types.filter(value.type, [&](Shape* shape) { return !is_always_true(frame, shape); });
    if (doubtful.empty() || doubtful.is(Sort::None))
        return is_one_of(frame, value, frame.types.without(value.type, doubtful));

    const auto by_group = [](Frame& inner, const Values& values) {
        const auto groups = group_by(inner, values[0].type, [&](Shape* shape) {
            if (inner.types.of(shape).is_within(number_sorts)) return Plan{&inner};
            return is_always_true(inner, shape) ? Plan{} : Plan{shape};
        });
        return dispatch(inner, values[0], groups, [&](Value group) { return truth_of_group(inner, group); });
    };
    const Value answer =
        doubtful.size() > 2 ? outline(frame, "is_true", {value}, by_group) : by_group(frame, {value});
    return convert(frame, answer, Rep::Bool);
}

Test plain_test(ir::Node* condition) {
    Test result{condition, std::nullopt, std::nullopt};
    if (ir::is_never(condition)) return result;
    const std::optional<bool> known = known_truth(condition);
    if (known.value_or(true)) result.if_true.emplace();
    if (!known.value_or(false)) result.if_false.emplace();
    return result;
}

Test test(Frame& frame, const core::Node& condition) {
    if (condition.op == Op::Not) return inverse(frame, test(frame, *condition.operands[0]));
    if (condition.op == Op::And || condition.op == Op::Or) return test_conjunction(frame, condition);
    const Flow::Mark mark = frame.flow.mark();
    frame.finding = {};
    const Value value = evaluate(frame, condition);
    const Scoped<Span> here(frame.code.span,
                            frame.world.sources.is_users(condition.span) ? condition.span : frame.code.span);
    return test_value(frame, condition, value, mark);
}

Value fork(Frame& frame, const Test& test, Thunk then, Thunk otherwise) {
    Flow& flow = frame.flow;
    if (!test.if_true && !test.if_false) return never(frame, test.code);
    if (!test.if_true || !test.if_false) {
        flow.apply(test.if_true ? *test.if_true : *test.if_false);
        const Value taken = test.if_true ? then() : otherwise();
        return ir::is_pure(test.code) ? taken
                                      : Value{taken.type, frame.code.sequence({test.code, taken.code})};
    }
    const auto conditional = deeper(frame.branch_depth);
    std::vector<Delta> paths;
    const auto take = [&](const Delta& side, Thunk arm) {
        const Flow::Mark mark = flow.mark();
        flow.apply(side);
        const Value value = arm();
        Delta path = flow.rewind(mark);
        if (!value.is_never()) paths.push_back(std::move(path));
        return value;
    };
    const Value result =
        choose(frame, {{test.code, take(*test.if_true, then)}, {nullptr, take(*test.if_false, otherwise)}});
    flow.meet(paths);
    return result;
}

Value evaluate_if(Frame& frame, const core::Node& node, bool wants_value) {
    const auto run = wants_value ? evaluate : execute;
    return fork(
        frame, test(frame, *node.operands[0]), [&] { return run(frame, *node.operands[1]); },
        [&] { return run(frame, *node.operands[2]); });
}

Value evaluate_logic(Frame& frame, const core::Node& node) {
    if (gives_a_bool(node)) {
        const Test tested = test(frame, node);
        const Value known = fork(
            frame, tested, [&] { return boolean(frame, true); }, [&] { return boolean(frame, false); });
        return tested.if_true && tested.if_false ? boolean(frame, tested.code) : known;
    }
    const core::Node& left = *node.operands[0];
    const bool is_or = node.op == Op::Or;
    const auto right = [&] { return evaluate(frame, *node.operands[1]); };
    if (gives_a_bool(left)) {
        const Test tested = test(frame, left);
        return fork(frame, is_or ? inverse(frame, tested) : tested, right,
                    [&] { return boolean(frame, is_or); });
    }
    const Flow::Mark mark = frame.flow.mark();
    Steps steps(frame);
    const Value value = steps.hold(evaluate(frame, left));
    const Test tested = test_value(frame, left, value, mark);
    const auto decided = [&] {
        const Type type = frame.types.filter(value.type, [&](Shape* shape) {
            return is_or ? shape->kind->sort != Sort::None : !is_always_true(frame, shape);
        });
        return value.as(type);
    };
    return steps.then(is_or ? fork(frame, tested, decided, right) : fork(frame, tested, right, decided));
}

void assume_not_none(Frame& frame, const core::Node& object, Symbol attribute) {
    if (object.op != Op::Name || !can_narrow(frame, *object.variable) || attribute.str().starts_with("__"))
        return;
    const Type type = frame.flow.type_of(object.variable);
    if (type.size() > 1) frame.flow.narrow(object.variable, frame.types.without(type, frame.types.none));
}

}  // namespace oop2wat::python
