#include "python/lower/calls/printing.hpp"

#include "python/lower/calls/calls.hpp"

namespace oop2wat::python {
namespace {

Value print_one(Frame& frame, Value value) {
    const auto by = [&](const char* function, ir::Node* operand) {
        return none(frame, frame.code.call_runtime(function, Rep::Void, {operand}));
    };
    if (value.type.is(Sort::Int)) return by("print_f64", number(frame, value));
    if (value.type.is(Sort::Float)) return by("print_float", number(frame, value));
    if (value.type.is(Sort::Bool)) return by("print_bool", convert(frame, value, Rep::Bool));
    if (value.type.is(Sort::Str)) return by("print_string", address(frame, value));
    if (value.type.is(Sort::None)) return print_one(frame, text(frame, "None"));
    return call_builtin(frame, "_print_value", {value});
}

}  // namespace

std::optional<Value> print_in_place(Frame& frame, const Arguments& arguments) {
    std::optional<Value> separator;
    std::optional<Value> ending;
    for (const auto& [name, value] : arguments.keywords) {
        if (!value.type.is(Sort::Str) || (name != "sep" && name != "end")) return std::nullopt;
        (name == "sep" ? separator : ending) = value;
    }
    if (arguments.spread || arguments.mapping) return std::nullopt;

    Steps steps(frame);
    const auto print_mark = [&](const std::optional<Value>& given, const char* usual) {
        if (!given) return steps.run(none(frame, frame.code.call_runtime(usual, Rep::Void, {})));
        return known_text(*given) == Symbol("") || steps.run(print_one(frame, *given));
    };
    for (const Value& value : arguments.positional) {
        if (&value != &arguments.positional.front()) print_mark(separator, "print_sep");
        if (!steps.run(print_one(frame, value))) return steps.then(never(frame));
    }
    print_mark(ending, "print_newline");
    return steps.then(none(frame));
}

}  // namespace oop2wat::python
