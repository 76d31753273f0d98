#include "python/lower/calls/intrinsics.hpp"

#include "python/lower/calls/methods.hpp"
#include "python/lower/calls/printing.hpp"
#include "python/lower/control/generators.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/objects/construction.hpp"
#include "python/lower/objects/objects.hpp"
#include "python/lower/objects/reflection.hpp"
#include "python/lower/objects/type_tests.hpp"
#include "python/lower/operators/numbers.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

using ir::Primitive;
using Intrinsic = Value (*)(Frame&, const Values&);
using Shortcut = std::optional<Value> (*)(Frame&, const Arguments&);

// A function that runs on numbers or text, and so looks through the wrapper of a subclass's instance.
template <Intrinsic Write>
Value on_plain(Frame& frame, const Values& values) {
    Steps steps(frame);
    Values unwrapped;
    for (const Value& value : values) unwrapped.push_back(steps.hold(plain(frame, value)));
    return steps.then(steps.has_ended() ? never(frame) : Write(frame, unwrapped));
}

// The library's methods trust `self`, which a call such as `str.upper(5)` gets wrong.
Value if_within(Frame& frame, Value value, uint32_t sorts, Arm go_on) {
    return split(
        frame, value, [&](const Shape* shape) { return (bit(shape->kind->sort) & sorts) != 0; }, go_on,
        [&](Value other) {
            return raise_error(frame, "TypeError",
                               {"this built-in does not apply to a '", type_name(frame, other), "' object"});
        });
}

Value checked_as(Frame& frame, Value value, uint32_t sorts) {
    return if_within(frame, value, sorts, [](Value fitting) { return fitting; });
}

Value to_int(Frame& frame, const Values& values) {
    return if_within(frame, values[0], number_sorts, [&](Value given) {
        if (const auto known = known_number(given)) return whole(frame, *known);
        if (frame.output == nullptr)
            return Value{frame.types.integer,
                         frame.code.make(ir::Op::Convert, Rep::WholeInF64, {given.code})};
        return Value{frame.types.integer, frame.code.convert(number(frame, given), Rep::WholeInF64)};
    });
}

Value as_float(Frame& frame, const Values& values) {
    return if_within(frame, values[0], number_sorts, [&](Value given) { return to_float(frame, given); });
}

template <Primitive Instruction, Rep Operands>
Value instruction_on(Frame& frame, const Values& values) {
    ir::Nodes operands;
    for (const Value& value : values)
        operands.push_back(convert(frame, checked_as(frame, value, number_sorts), Operands));
    ir::Node* node = frame.code.make(values.size() == 1 ? ir::Op::Unary : ir::Op::Binary, Operands, operands);
    node->primitive = Instruction;
    return {Operands == Rep::F64 ? frame.types.real : frame.types.integer, node};
}

Value absolute(Frame& frame, const Values& values) {
    return split(
        frame, values[0], [](const Shape* shape) { return shape->kind->sort == Sort::Float; },
        [&](Value real) { return instruction_on<Primitive::Absolute, Rep::F64>(frame, {real}); },
        [&](Value other) { return instruction_on<Primitive::Absolute, Rep::WholeInF64>(frame, {other}); });
}

Value on_tuple(Frame& frame, Value value, Arm go_on) {
    return if_within(frame, plain(frame, value), bit(Sort::Tuple), go_on);
}

Value for_each_class(Frame& frame, Value classes, FunctionRef<Value(Class&)> go_on) {
    return if_within(frame, classes, bit(Sort::Class), [&](Value all) {
        return for_each_kind(frame, all, [&](Value one) { return go_on(*one.kind()->denoted); });
    });
}

Value address_of(Frame& frame, const Values& values) {
    for (const Shape* shape : values[0].type) {
        if (shape->kind->sort > Sort::Str) frame.types.give_address(shape->kind);
    }
    const Value object = checked_as(frame, values[0], ~number_sorts);
    if (object.is_never()) return object;
    ir::Builder& code = frame.code;
    ir::Node* at = object.type.size() == 1 && object.kind()->is_singleton
                       ? address(frame, singleton(frame, object.kind()))
                       : address(frame, object);
    return {frame.types.integer, code.make(ir::Op::Convert, Rep::WholeInF64, {code.convert(at, Rep::U32)})};
}

Symbol literal(Value value) {
    if (const auto known = known_text(value)) return *known;
    throw std::logic_error("the library gives an intrinsic a name that is not a literal");
}

Value has_attribute(Frame& frame, const Values& values) {
    const Value found = get_by_name(frame, values[0], values[1], Lookup::By::Code, true);
    return boolean(frame, is_one_of(frame, found, frame.types.without(found.type, frame.types.unset)));
}

bool steps_itself(Frame& frame, const Shape* shape) {
    const Class* cls = frame.classes.of(shape->kind);
    return cls->inherits(frame.classes.builtin("_Iterator")) &&
           !frame.classes.lookup(cls, "__next__").is_users();
}

// A table of functions is plainest with their parameters written once.
#define INTRINSIC(name, ...)                                                                      \
    {                                                                                             \
        name, []([[maybe_unused]] Frame& frame, [[maybe_unused]] const Values& values) -> Value { \
            return __VA_ARGS__;                                                                   \
        }                                                                                         \
    }

const std::unordered_map<std::string_view, Intrinsic> intrinsics = {
    INTRINSIC("isinstance", is_instance(frame, values[0], values[1], TestFor::Instance)),
    INTRINSIC("issubclass", is_instance(frame, values[0], values[1], TestFor::Subclass)),
    INTRINSIC("_has",
              test_kinds(frame, values[0],
                         [&](Shape* shape) { return has_special(frame, shape, literal(values[1])); })),
    {"hasattr", has_attribute},
    INTRINSIC("setattr", change_by_name(frame, values[0], values[1], Lookup::By::Code, values[2])),
    INTRINSIC("delattr", change_by_name(frame, values[0], values[1], Lookup::By::Code, std::nullopt)),
    INTRINSIC("object.__getattribute__", get_by_name(frame, values[0], values[1], Lookup::By::Object, false)),
    INTRINSIC("object.__setattr__",
              change_by_name(frame, values[0], values[1], Lookup::By::Object, values[2])),
    INTRINSIC("object.__delattr__",
              change_by_name(frame, values[0], values[1], Lookup::By::Object, std::nullopt)),
    INTRINSIC("len", length(frame, values[0])),
    INTRINSIC("_class_of", class_of(frame, values[0])),
    INTRINSIC("_type_name", type_name(frame, values[0])),
    INTRINSIC("_fact_about", fact_about(frame, values[0], literal(values[1]))),
    INTRINSIC("_lookup_order", relatives_of(frame, values[0], true)),
    INTRINSIC("_bases", relatives_of(frame, values[0], false)),
    INTRINSIC("_visit_members", visit_members(frame, values[0], values[1], false)),
    INTRINSIC("_visit_added_members", visit_members(frame, values[0], values[1], true)),
    INTRINSIC("_visit_subclasses", visit_subclasses(frame, values[0], values[1])),
    INTRINSIC("_is_plain_class",
              test_kinds(frame, values[0],
                         [](const Shape* shape) { return is_plain_class(*shape->kind->denoted); })),
    INTRINSIC("_dict_or_unset", instance_dict(frame, values[0])),
    INTRINSIC("_replace_dict", replace_dict(frame, values[0], values[1])),
    INTRINSIC("_unset", unset(frame)),
    INTRINSIC("_or_missing",
              unless_unset(frame, values[0],
                           [&] { return singleton(frame, frame.classes.builtin("_Missing")->instances); })),
    INTRINSIC("_blank_like", blank_like(frame, values[0])),
    INTRINSIC("_copy_attributes", copy_attributes(frame, values[0], values[1], values[2])),
    {"_address", address_of},
    INTRINSIC("_plain", plain(frame, values[0])),
    INTRINSIC("_wrap",
              for_each_class(frame, values[0], [&](Class& cls) { return wrap(frame, cls, values[1]); })),
    INTRINSIC("_steps_itself",
              test_kinds(frame, values[0], [&](Shape* shape) { return steps_itself(frame, shape); })),
    INTRINSIC("_resume", resume(frame, values[0])),

    {"_to_float", on_plain<as_float>},
    {"_to_int", on_plain<to_int>},
    {"_divide", on_plain<instruction_on<Primitive::Divide, Rep::F64>>},
    {"_floor_divide", on_plain<instruction_on<Primitive::FloorDivide, Rep::WholeInF64>>},
    {"_floor_modulo", on_plain<instruction_on<Primitive::FloorModulo, Rep::WholeInF64>>},
    {"_absolute", on_plain<absolute>},
    {"_square_root", on_plain<instruction_on<Primitive::SquareRoot, Rep::F64>>},
    {"_floor", on_plain<instruction_on<Primitive::Floor, Rep::F64>>},
    {"_ceiling", on_plain<instruction_on<Primitive::Ceiling, Rep::F64>>},
    {"_truncate", on_plain<instruction_on<Primitive::Truncate, Rep::F64>>},
    {"_nearest", on_plain<instruction_on<Primitive::Nearest, Rep::F64>>},
    {"_copy_sign", on_plain<instruction_on<Primitive::CopySign, Rep::F64>>},

    INTRINSIC("_new_slots", new_slots(frame, values[0])),
    INTRINSIC("_load", load_slot(frame, values[0], values[1])),
    INTRINSIC("_store", store_slot(frame, values[0], values[1], values[2])),
    INTRINSIC("_move", move_slots(frame, values[0], values[1], values[2], values[3], values[4])),
    INTRINSIC("_tuple_length",
              on_tuple(frame, values[0], [&](Value tuple) { return tuple_length(frame, tuple); })),
    INTRINSIC("_tuple_item",
              on_tuple(frame, values[0], [&](Value tuple) { return tuple_item(frame, tuple, values[1]); })),
    INTRINSIC("_tuple_of", tuple_of_slots(frame, values[0], values[1])),
    INTRINSIC("_fail", never(frame, frame.code.make(ir::Op::Fail, Rep::Never,
                                                    {address(frame, values[0]), address(frame, values[1])}))),
};

#undef INTRINSIC

Rep native_form(Symbol annotation) {
    static const std::unordered_map<std::string_view, Rep> forms = {
        {"str", Rep::Address}, {"bool", Rep::Bool}, {"float", Rep::F64}, {"int", Rep::WholeInF64},
        {"i32", Rep::I32},     {"u32", Rep::U32},   {"i64", Rep::I64},   {"None", Rep::Void}};
    return forms.at(annotation.str());
}

Value call_runtime(Frame& frame, const core::Function& function, const Values& values) {
    ir::Builder& code = frame.code;
    Steps steps(frame);
    ir::Nodes operands;
    for (size_t index = 0; index < values.size() && !steps.has_ended(); ++index) {
        const Rep form = native_form(function.parameters[index].annotation);
        const Value value = steps.hold(checked_as(frame, plain(frame, values[index]),
                                                  form == Rep::Address ? bit(Sort::Str) : number_sorts));
        operands.push_back(form == Rep::Address || form == Rep::Bool
                               ? convert(frame, value, form)
                               : code.convert(number(frame, value), form));
    }
    if (steps.has_ended()) return steps.then(never(frame));
    const Rep form = native_form(function.result_annotation);
    ir::Node* call = code.call_runtime(function.name.str().substr(1),
                                       form == Rep::Address ? ir::string_type : form, operands);
    switch (form) {
        case Rep::Void: return steps.then(none(frame, call));
        case Rep::Address: return steps.then(Value{frame.types.string, call});
        case Rep::Bool: return steps.then(boolean(frame, call));
        case Rep::F64: return steps.then(Value{frame.types.real, call});
        default: return steps.then(Value{frame.types.integer, code.convert(call, Rep::WholeInF64)});
    }
}

Arguments after_first(Arguments arguments, size_t count = 1) {
    arguments.positional.erase(arguments.positional.begin(),
                               arguments.positional.begin() + static_cast<std::ptrdiff_t>(count));
    return arguments;
}

std::optional<Value> call_special_by_name(Frame& frame, const Arguments& arguments) {
    const Values& given = arguments.positional;
    return call_special_or(frame, given[0], literal(given[1]), after_first(arguments, 2), [&](Value other) {
        return raise_error(
            frame, "TypeError",
            {"'", type_name(frame, other), "' object has no method " + literal(given[1]).str()});
    });
}

std::optional<Value> get_with_default(Frame& frame, const Arguments& arguments) {
    const Values& given = arguments.positional;
    if (!arguments.is_plain() || given.size() < 2 || given.size() > 3) return std::nullopt;
    const Value found = get_by_name(frame, given[0], given[1], Lookup::By::Code, given.size() == 3);
    return unless_unset(frame, found, [&] { return given[2]; });
}

// `Make` is `construct` or `new_instance`.
template <Value (*Make)(Frame&, Class&, const Arguments&)>
std::optional<Value> make_by(Frame& frame, const Arguments& arguments) {
    if (arguments.positional.empty()) return std::nullopt;
    return for_each_class(frame, arguments.positional[0],
                          [&](Class& cls) { return Make(frame, cls, after_first(arguments)); });
}

std::optional<Value> nothing_without_arguments(Frame& frame, const Arguments& arguments) {
    return arguments.is_plain() && arguments.positional.size() == 1 ? std::optional(none(frame))
                                                                    : std::nullopt;
}

const std::unordered_map<std::string_view, Shortcut> shortcuts = {
    {"print", print_in_place},
    {"getattr", get_with_default},
    {"_special", call_special_by_name},
    {"object.__new__", make_by<new_instance>},
    {"object.__init__", nothing_without_arguments},
    {"object.__init_subclass__", nothing_without_arguments},

    {"type.__call__", make_by<construct>},
};

}  // namespace

std::optional<Value> call_intrinsic(Frame& frame, const core::Function& function, const Values& values) {
    if (is_marked(function.marks, "runtime")) return call_runtime(frame, function, values);
    if (!is_marked(function.marks, "intrinsic")) return std::nullopt;
    return intrinsics.at(function.qualified_name.str())(frame, values);
}

std::optional<Value> take_shortcut(Frame& frame, const core::Function& function, const Arguments& arguments) {
    if (!is_marked(function.marks, "shortcut")) return std::nullopt;
    return shortcuts.at(function.qualified_name.str())(frame, arguments);
}

}  // namespace oop2wat::python
