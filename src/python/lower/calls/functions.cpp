#include "python/lower/calls/functions.hpp"

#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/objects/objects.hpp"

namespace oop2wat::python {
namespace {

using core::Op;

bool is_evaluated_at_each_call(const core::Function& function, const core::Node& value) {
    const bool is_number =
        value.op == Op::Unary && (value.operands[0]->op == Op::Int || value.operands[0]->op == Op::Float);
    return is_built_in(function) || value.op <= Op::Str || is_number;
}

Symbol field_of_default(const core::Parameter& parameter) {
    return "default " + parameter.variable->name.str();
}

Symbol field_of_capture(const core::Function& function, const core::Variable* variable) {
    std::string name = "captured " + variable->name.str();
    for (const core::Variable* earlier : function.captures) {
        if (earlier == variable) break;
        if (earlier->name == variable->name) name += "'";
    }
    return name;
}

}  // namespace

bool takes_closure(const Kind& function) {
    return !function.is_singleton && !function.function->captures.empty();
}

Value make_function(Frame& frame, const core::Node& node, const core::Variable* variable) {
    const core::Function& function = *node.function;
    if (is_built_in(function)) return singleton(frame, frame.world.function_kind(function, nullptr, true));

    Steps steps(frame);
    std::vector<std::pair<Symbol, Value>> fields;
    for (const core::Parameter& parameter : function.parameters) {
        if (parameter.default_value == nullptr ||
            is_evaluated_at_each_call(function, *parameter.default_value))
            continue;
        fields.emplace_back(field_of_default(parameter),
                            steps.copy(evaluate(frame, *parameter.default_value), "default"));
        if (steps.has_ended()) return steps.then(never(frame));
    }
    for (core::Variable* captured : function.captures) {
        fields.emplace_back(field_of_capture(function, captured),
                            steps.hold(capture(frame, *captured, captured == variable)));
    }
    Kind* kind = frame.world.function_kind(function, &frame.instance, frame.runs_once);
    if (function.method_of == nullptr) kind->name = function.name == "<lambda>" ? "lambda" : function.name;
    return steps.then(allocate(frame, kind->shape, [&](Value made) {
        Steps stores(frame);
        for (const auto& [name, value] : fields) stores.run(store_field(frame, made, name, value));
        return stores.then(none(frame));
    }));
}

ir::Node* receive_captures(Frame& frame, const Values& arguments) {
    Kind* kind = frame.instance.closure;
    ir::Nodes nodes;
    for (const core::Variable* variable : kind->function->captures) {
        const Value closure = takes_closure(*kind) ? arguments.back() : singleton(frame, kind);
        nodes.push_back(receive_capture(
            frame, *variable, load_field(frame, closure, field_of_capture(*kind->function, variable))));
    }
    return frame.code.statements(nodes);
}

Value default_value(Frame& frame, Value function, const core::Parameter& parameter) {
    if (!is_evaluated_at_each_call(*function.kind()->function, *parameter.default_value)) {
        return load_field(frame, function, field_of_default(parameter));
    }
    return evaluate(frame, *parameter.default_value);
}

}  // namespace oop2wat::python
