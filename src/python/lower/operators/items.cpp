// List displays, `len`, subscripts and unpacking.

#include "python/lower/operators/sequences.hpp"

#include <bit>

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/evaluate.hpp"
#include "python/lower/control/library_values.hpp"
#include "python/lower/control/variables.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/objects/attributes.hpp"
#include "python/lower/objects/objects.hpp"
#include "python/lower/objects/type_tests.hpp"

namespace oop2wat::python {
namespace {

bool is_tuple(Shape* shape) { return shape->kind->sort == Sort::Tuple; }

Value constant_item(Frame& frame, Value tuple, double index) {
    const auto out_of_range = [&] { return raise_misuse(frame, "IndexError", {"tuple index out of range"}); };
    if (const auto length = known_length(frame, tuple.type.first())) {
        if (index < 0) index += static_cast<double>(*length);
        return index < 0 || index >= static_cast<double>(*length)
                   ? out_of_range()
                   : tuple_item(frame, tuple, whole(frame, index));
    }
    const Value position = whole(frame, index);
    if (index < 0) return call_special(frame, tuple, "__getitem__", {position});
    return either(
        frame, frame.code.binary(ir::Primitive::Less, position.code, tuple_length(frame, tuple).code),
        [&] { return tuple_item(frame, tuple, position); }, out_of_range);
}

Value class_item(Frame& frame, Value cls, Value key) {
    const Class& denoted = *cls.kind()->denoted;
    const Lookup hook{"__class_getitem__"};
    if (find_member(frame, &denoted, hook)) return call(frame, get_attribute(frame, cls, hook), {{key}});
    if (denoted.is_library && has_special(frame, &denoted, "__iter__"))
        return refuse(frame, "a type hint is not supported as a value here");
    return raise_misuse(frame, "TypeError", {"type '" + name_of_class(denoted) + "' is not subscriptable"});
}

Value change_item(Frame& frame, Value container, Symbol method, const Values& arguments,
                  const char* complaint) {
    return none(frame, call_special_or(frame, container, method, {arguments}, [&](Value other) {
                           return raise_misuse(frame, "TypeError", {"'", type_name(frame, other), complaint});
                       }).code);
}

Values unpack_tuple(Frame& frame, Steps& steps, Value tuple, size_t count) {
    const Value wanted = whole(frame, static_cast<double>(count));
    const Value length = tuple_length(frame, tuple);
    const auto complain = [&] { return call_builtin(frame, "_miscounted", {length, wanted}); };
    if (const auto known = known_number(length)) {
        if (*known != static_cast<double>(count)) steps.run(complain());
    } else {
        steps.run(either(frame, frame.code.binary(ir::Primitive::NotEqual, length.code, wanted.code),
                         complain, [&] { return none(frame); }));
    }
    Values items;
    for (size_t index = 0; index < count && !steps.has_ended(); ++index)
        items.push_back(tuple_item(frame, tuple, whole(frame, static_cast<double>(index))));
    return items;
}

Values unpacked_items(Frame& frame, Steps& steps, const core::Node& source, size_t count) {
    Values items;
    if (source.op == core::Op::Tuple && source.operands.size() == count) {
        for (const core::Node* item : source.operands) {
            if (!steps.has_ended()) items.push_back(steps.copy(evaluate(frame, *item), "item"));
        }
        return items;
    }
    const auto as_tuple = [&](Value other) {
        return call_builtin(frame, "_unpack", {other, whole(frame, static_cast<double>(count))});
    };
    const Value tuple =
        steps.copy(split(
                       frame, evaluate(frame, source), is_tuple, [](Value given) { return given; }, as_tuple),
                   "items");
    return steps.has_ended() ? items : unpack_tuple(frame, steps, tuple, count);
}

}  // namespace

Value make_list(Frame& frame, std::span<core::Node* const> items) {
    if (items.empty()) return call_builtin(frame, "list", {});
    Steps steps(frame);
    const Value count = whole(frame, static_cast<double>(items.size()));
    const Value slots = steps.hold(new_slots(frame, count), "items");
    for (size_t index = 0; index < items.size() && !steps.has_ended(); ++index) {
        steps.run(store_slot(frame, slots, whole(frame, static_cast<double>(index)),
                             evaluate(frame, *items[index])));
    }
    return steps.then(steps.has_ended() ? never(frame)
                                        : call_method(frame, builtin(frame, "list"),
                                                      {"_of", Lookup::By::Library}, {{slots, count}}));
}

Value length(Frame& frame, Value value) {
    if (value.type.is(Sort::Tuple)) return tuple_length(frame, value);
    if (is_exactly(value.type, "list")) return load_field(frame, value, "_length");
    return call_builtin(frame, "_length_of", {value});
}

Value get_item(Frame& frame, Value container, Value key) {
    const auto generally = [&](Value some) {
        return call_special_or(frame, some, "__getitem__", {{key}}, [&](Value lacking) {
            const auto groups =
                group_by(frame, lacking.type, [](const Shape* shape) { return Plan{shape->kind->denoted}; });
            return dispatch(frame, lacking, groups, [&](Value group) {
                if (group.kind()->sort == Sort::Class) return class_item(frame, group, key);
                return raise_misuse(frame, "TypeError",
                                    {"'", type_name(frame, group), "' object is not subscriptable"});
            });
        });
    };
    if (key.type.is(Sort::Float) && is_exactly(container.type, "list")) {
        return raise_misuse(frame, "TypeError", {"list indices must be integers or slices, not float"},
                            "; // divides to an int, and / to a float");
    }
    const auto index = key.type.is(Sort::Int) ? known_number(key) : std::nullopt;
    if (!index) return generally(container);
    return split(
        frame, container, is_tuple, [&](Value tuple) { return constant_item(frame, tuple, *index); },
        generally);
}

Value set_item(Frame& frame, Value container, Value key, Value item) {
    return change_item(frame, container, "__setitem__", {key, item},
                       "' object does not support item assignment");
}

Value delete_item(Frame& frame, Value container, Value key) {
    return change_item(frame, container, "__delitem__", {key}, "' object doesn't support item deletion");
}

Value unpack(Frame& frame, const core::Node& node) {
    const auto targets = node.operands.subspan(1);
    Steps steps(frame);
    const Values items = unpacked_items(frame, steps, *node.operands[0], targets.size());
    for (size_t index = 0; index < items.size() && !steps.has_ended(); ++index)
        steps.run(assign_variable(frame, *targets[index]->variable, items[index]));
    return steps.then(none(frame));
}

}  // namespace oop2wat::python
