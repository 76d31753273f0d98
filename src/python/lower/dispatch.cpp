#include "python/lower/dispatch.hpp"

#include <algorithm>
#include <map>

#include "ir/walk.hpp"
#include "python/lower/instances.hpp"

namespace oop2wat::python {
namespace {

using ir::Primitive;

// Tests for runs of ids that no other possible kind falls within.
ir::Node* has_id_among(Frame& frame, ir::Node* id, Type possible, Type wanted) {
    ir::Builder& code = frame.code;
    std::map<uint32_t, const Kind*> by_id;
    for (const Shape* shape : possible) by_id[frame.output->class_id(shape->kind)] = shape->kind;
    const auto is_wanted = [&](const auto& entry) { return wanted.find(entry.second) != nullptr; };
    const auto compare = [&](Primitive primitive, const Kind* kind) {
        return code.binary(primitive, id, class_id(frame, kind));
    };

    ir::Node* test = nullptr;
    for (auto first = by_id.begin(); (first = std::find_if(first, by_id.end(), is_wanted)) != by_id.end();) {
        const auto end = std::find_if_not(first, by_id.end(), is_wanted);
        const Kind* last = std::prev(end)->second;
        ir::Node* in_run = nullptr;
        if (first->second == last) {
            in_run = compare(Primitive::Equal, last);
        } else if (first == by_id.begin()) {
            in_run = compare(Primitive::LessOrEqual, last);
        } else {
            in_run = compare(Primitive::GreaterOrEqual, first->second);
            if (end != by_id.end())
                in_run = code.binary(Primitive::And, in_run, compare(Primitive::LessOrEqual, last));
        }
        test = test == nullptr ? in_run : code.binary(Primitive::Or, test, in_run);
        first = end;
    }
    return test;
}

ir::Node* test_class_id(Frame& frame, ir::Node* id, Type possible, Type wanted) {
    const Type others = frame.types.without(possible, wanted);
    if (wanted.size() == 1)
        return frame.code.binary(Primitive::Equal, id, class_id(frame, wanted.first()->kind));
    if (others.size() == 1)
        return frame.code.binary(Primitive::NotEqual, id, class_id(frame, others.first()->kind));
    Steps steps(frame);
    return steps.then(
        has_id_among(frame, steps.hold({frame.types.integer, id}, "class").code, possible, wanted));
}

// The way to hold the result of a choice: native, if every side is.
Rep joint_representation(const std::vector<Choice>& choices, Type type) {
    const Rep in_f64 = representation(type);
    if (in_f64 == Rep::UnitInF64) return Rep::Void;
    const Rep native = in_f64 == Rep::BoolInF64 ? Rep::Bool : Rep::Address;
    if (in_f64 != Rep::BoolInF64 && in_f64 != Rep::AddressInF64) return in_f64;
    const bool all_native = std::all_of(choices.begin(), choices.end(), [&](const Choice& choice) {
        return choice.value.is_never() || choice.value.code->type.kind == native;
    });
    return all_native || native == Rep::Bool ? native : in_f64;
}

}  // namespace

std::vector<Type> group_by(Frame& frame, Type type, FunctionRef<Plan(Shape*)> plan_of) {
    if (type.size() == 1) return {type};
    std::map<Plan, size_t> positions;
    std::vector<std::vector<Shape*>> members;
    for (Shape* shape : type) {
        const size_t position = positions.try_emplace(plan_of(shape), members.size()).first->second;
        members.resize(std::max(members.size(), position + 1));
        members[position].push_back(shape);
    }
    if (members.size() == 1) return {type};
    std::vector<Type> groups;
    for (std::vector<Shape*>& shapes : members) groups.push_back(frame.types.of(std::move(shapes)));
    return groups;
}

ir::Node* is_one_of(Frame& frame, Value subject, Type wanted) {
    ir::Builder& code = frame.code;
    Types& types = frame.types;
    const Type others = types.without(subject.type, wanted);
    wanted = types.without(subject.type, others);
    if (subject.is_never()) return subject.code;
    if (wanted.empty() || others.empty()) {
        ir::Node* answer = code.boolean(others.empty());
        return ir::is_pure(subject.code) ? answer : code.sequence({subject.code, answer});
    }
    if (frame.output == nullptr) return code.unary(Primitive::IsZero, subject.code);
    if (subject.code->type.kind == Rep::Tagged) {
        return test_class_id(frame, code.make(ir::Op::TagOf, Rep::I32, {subject.code}), subject.type, wanted);
    }
    if (wanted.is(Sort::None)) return code.unary(Primitive::IsZero, subject.code);
    if (others.is(Sort::None)) return negate(frame, code.unary(Primitive::IsZero, subject.code));
    if (!subject.type.may_be(Sort::None))
        return test_class_id(frame, header(frame, subject), subject.type, wanted);
    Steps steps(frame);
    const Value held = steps.hold(subject, "object");
    return steps.then(code.choose(code.unary(Primitive::IsZero, held.code),
                                  code.boolean(wanted.may_be(Sort::None)),
                                  is_one_of(frame, held.as(types.without(held.type, types.none)), wanted)));
}

Value dispatch(Frame& frame, Value subject, std::vector<Type> groups, Arm arm) {
    if (subject.is_never()) return subject;
    Steps steps(frame);
    const Value held = steps.hold(subject, "object");
    if (groups.size() == 1) return steps.then(arm(held));

    // The last group needs no test, so it should be the largest.
    const auto largest = std::max_element(groups.rbegin(), groups.rend(),
                                          [](Type left, Type right) { return left.size() < right.size(); });
    std::rotate(largest.base() - 1, largest.base(), groups.end());
    const auto doubt = deeper(frame.dispatch_depth);
    std::vector<Choice> choices;
    Type untested = held.type;
    for (const Type& group : groups) {
        ir::Node* condition = nullptr;
        if (&group != &groups.back() && frame.output != nullptr) {
            // Narrowing at each step would cost the square of a long chain, and only None gains by it.
            condition = is_one_of(frame, held.as(untested), group);
            if (group.may_be(Sort::None)) untested = frame.types.without(untested, group);
        }
        choices.push_back({condition, arm(held.as(group))});
    }
    return steps.then(choose(frame, choices));
}

Value for_each_kind(Frame& frame, Value subject, Arm arm) {
    return dispatch(frame, subject,
                    group_by(frame, subject.type, [](const Shape* shape) { return Plan{shape}; }), arm);
}

Value split(Frame& frame, Value subject, ShapeTest test, Arm passed, Arm failed) {
    const Type passing = frame.types.filter(subject.type, test);
    const Type failing = frame.types.without(subject.type, passing);
    std::vector<Type> groups;
    for (const Type group : {failing, passing}) {
        if (!group.empty()) groups.push_back(group);
    }
    return dispatch(frame, subject, groups, [&](Value narrowed) {
        return narrowed.type == failing ? failed(narrowed) : passed(narrowed);
    });
}

Value split_unset(Frame& frame, Value subject, Arm when_set, Thunk otherwise) {
    return split(
        frame, subject, [](const Shape* shape) { return shape->kind->sort != Sort::Unset; }, when_set,
        [&](Value) { return otherwise(); });
}

Value unless_unset(Frame& frame, Value subject, Thunk otherwise) {
    return split_unset(
        frame, subject, [](Value set) { return set; }, otherwise);
}

Value choose(Frame& frame, const std::vector<Choice>& choices) {
    if (choices.size() == 1) return choices[0].value;
    ir::Builder& code = frame.code;
    std::vector<Shape*> shapes;
    for (const Choice& choice : choices) {
        for (Shape* shape : choice.value.type) shapes.push_back(shape);
    }
    const Type type = frame.types.of(std::move(shapes));
    if (type.empty() && frame.output == nullptr) return never(frame);
    const Rep rep = joint_representation(choices, type);
    if (frame.output == nullptr) return {type, code.make(ir::Op::If, rep)};

    ir::Node* rest = convert(frame, choices.back().value, rep);
    for (auto choice = choices.rbegin() + 1; choice != choices.rend(); ++choice) {
        ir::Node* taken = convert(frame, choice->value, rep);
        if (ir::is_never(taken)) {
            rest = code.sequence({code.when(choice->condition, taken), rest});
        } else if (ir::is_never(rest) && rep != Rep::Void) {
            rest = code.sequence({code.when(negate(frame, choice->condition), rest), taken});
        } else if (rep == Rep::Void && ir::is_pure(rest)) {
            rest = code.when(choice->condition, taken);
        } else {
            rest = code.choose(choice->condition, taken, rest);
        }
    }
    // A constant at the end of a sequence would be known now, though it was not during inference.
    if (final_constant(rest) != nullptr) rest = code.block(code.add_label("chosen"), rest->type, {rest});
    return {type, rest};
}

Value either(Frame& frame, ir::Node* condition, Thunk then, Thunk otherwise) {
    if (ir::is_never(condition)) return never(frame, condition);
    if (const auto truth = known_truth(condition)) {
        Steps steps(frame);
        steps.run(boolean(frame, condition));
        return steps.then(*truth ? then() : otherwise());
    }
    const auto doubt = deeper(frame.dispatch_depth);
    return choose(frame, {{condition, then()}, {nullptr, otherwise()}});
}

ir::Node* read_flag(Frame& frame, const void* subject, Symbol name) {
    return frame.code.make(ir::Op::GlobalGet, Rep::Bool, {},
                           frame.output != nullptr ? frame.output->flag(subject, name) : 0);
}

ir::Node* raise_flag(Frame& frame, const void* subject, Symbol name) {
    return frame.code.set_global(read_flag(frame, subject, name)->id, frame.code.boolean(true));
}

Value only_once(Frame& frame, const void* subject, Symbol name, Thunk first, Thunk again) {
    return either(frame, read_flag(frame, subject, name), again, [&] {
        Steps steps(frame);
        steps.run(raise_flag(frame, subject, name));
        return steps.then(first());
    });
}

Value outline(Frame& frame, Symbol name, const Values& arguments, const Routine& routine) {
    Steps steps(frame);
    const Values held = steps.hold(arguments);
    if (steps.has_ended()) return steps.then(never(frame));
    return steps.then(call_instance(frame, routine_instance(frame, name, held, routine), held));
}

}  // namespace oop2wat::python
