#include "python/lower/calls/arguments.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/control/evaluate.hpp"
#include "python/lower/objects/objects.hpp"
#include "python/lower/operators/operators.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

using core::Op;

// A dict that nothing is ever put in, as `**kwargs` often is.
bool is_always_empty(Frame& frame, Value mapping) {
    if (!mapping.type.is_one(Sort::Object) || mapping.kind()->cls != frame.classes.builtin("dict"))
        return false;
    const Type slots =
        frame.types.read(frame.classes.declare_field(mapping.type.first(), "_values", true).cell);
    return !slots.empty() && frame.types.read(slots.first()->element).empty();
}

void add_positional(Frame& frame, Steps& steps, Arguments& arguments, Value value, bool is_starred) {
    if (is_starred && !value.type.is(Sort::Tuple))
        value = steps.hold(call_builtin(frame, "_spread", {value}), "items");
    if (value.is_never()) return;
    if (arguments.spread) {
        const Value more = is_starred ? value : steps.hold(new_tuple(frame, {value}));
        arguments.spread = steps.hold(binary(frame, Operator::Add, *arguments.spread, more), "items");
    } else if (!is_starred) {
        arguments.positional.push_back(value);
    } else if (const auto length = known_length(frame, value.type.first())) {
        for (size_t index = 0; index < *length; ++index) {
            arguments.positional.push_back(
                steps.hold(tuple_item(frame, value, whole(frame, static_cast<double>(index)))));
        }
    } else {
        arguments.spread = value;
    }
}

void add_mapping(Frame& frame, Steps& steps, Arguments& arguments, Value mapping) {
    if (is_always_empty(frame, mapping)) return;
    if (!arguments.mapping) arguments.mapping = steps.hold(call_builtin(frame, "dict", {}), "keywords");
    steps.run(call_builtin(frame, "_add_keywords", {*arguments.mapping, mapping}));
}

}  // namespace

Arguments Arguments::with_first(Value first) const {
    Arguments longer = *this;
    longer.positional.insert(longer.positional.begin(), first);
    return longer;
}

bool is_argument_mark(const core::Node& node) {
    return node.op == Op::Star || node.op == Op::Keyword || node.op == Op::DoubleStar;
}

Arguments evaluate_arguments(Frame& frame, Steps& steps, std::span<core::Node* const> nodes) {
    const bool copies = frame.output != nullptr && nodes.size() > 1 && may_assign(nodes);
    Arguments arguments;
    for (const core::Node* node : nodes) {
        if (steps.has_ended()) break;
        const Scoped<const core::Node*> here(frame.node, node);
        Value value = evaluate(frame, is_argument_mark(*node) ? *node->operands[0] : *node);
        value = copies ? steps.copy(value, "argument") : steps.hold(value, "argument");
        if (value.is_never()) break;
        if (node->op == Op::DoubleStar) {
            add_mapping(frame, steps, arguments, value);
        } else if (node->op != Op::Keyword) {
            add_positional(frame, steps, arguments, value, node->op == Op::Star);
        } else if (arguments.mapping) {
            steps.run(
                call_builtin(frame, "_add_keyword", {*arguments.mapping, text(frame, node->name), value}));
        } else {
            arguments.keywords.emplace_back(node->name, value);
        }
    }
    return arguments;
}

Value outline_call(Frame& frame, Symbol name, Value subject, const Arguments& arguments,
                   const CallRoutine& routine) {
    std::string full_name = name.str();
    Values values = arguments.with_first(subject).positional;
    for (const auto& [keyword, value] : arguments.keywords) {
        full_name += " " + keyword.str() + "=";
        values.push_back(value);
    }
    for (const auto& [extra, mark] :
         {std::pair(&arguments.spread, " *"), std::pair(&arguments.mapping, " **")}) {
        if (!*extra) continue;
        full_name += mark;
        values.push_back(**extra);
    }
    return outline(frame, full_name, values, [routine, form = arguments](Frame& inner, const Values& given) {
        Arguments again = form;
        auto next = given.begin() + 1;
        for (Value& value : again.positional) value = *next++;
        for (auto& keyword : again.keywords) keyword.second = *next++;
        if (again.spread) again.spread = *next++;
        if (again.mapping) again.mapping = *next++;
        return routine(inner, given[0], again);
    });
}

}  // namespace oop2wat::python
