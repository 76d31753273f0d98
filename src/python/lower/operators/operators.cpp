#include "python/lower/operators/operators.hpp"

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/control/conditions.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/objects/objects.hpp"
#include "python/lower/objects/type_tests.hpp"
#include "python/lower/operators/numbers.hpp"

namespace oop2wat::python {
namespace {

struct Spelling {
    const char* method;
    const char* sign;
    const char* mirrored = nullptr;  // of a comparison
};

constexpr Spelling spellings[] = {
    {"add", "+"},       {"sub", "-"},       {"mul", "*"},      {"matmul", "@"},    {"truediv", "/"},
    {"floordiv", "//"}, {"mod", "%"},       {"pow", "**"},     {"lshift", "<<"},   {"rshift", ">>"},
    {"and", "&"},       {"or", "|"},        {"xor", "^"},      {"eq", "==", "eq"}, {"ne", "!=", "ne"},
    {"lt", "<", "gt"},  {"le", "<=", "ge"}, {"gt", ">", "lt"}, {"ge", ">=", "le"}, {"neg", "-"},
    {"pos", "+"},       {"invert", "~"}};

const Spelling& spelling_of(Operator operation) { return spellings[static_cast<size_t>(operation)]; }

bool is_number_shape(const Shape* shape) { return (bit(shape->kind->sort) & number_sorts) != 0; }

// The methods of int and float are written with the operators that they stand for.
Value unwrapped_if_primitive(Frame& frame, Value value) {
    const core::Function* function = frame.instance.function;
    const core::Class* owner =
        function != nullptr && frame.instance.is_library ? function->method_of : nullptr;
    return owner != nullptr && (owner->name == "int" || owner->name == "float") ? plain(frame, value) : value;
}

bool is_concatenated(Frame& frame, const Shape* shape) {
    return shape->kind->sort == Sort::Str || shape->kind->sort == Sort::Tuple ||
           shape->kind->cls == frame.classes.builtin("list");
}

class Operation {
public:
    Operation(Frame& frame, Operator operation, bool is_in_place)
        : frame_(frame),
          operation_(operation),
          is_in_place_(is_in_place),
          forward_(special_name(operation, "")) {
        const char* mirrored = spelling_of(operation).mirrored;
        reflected_ =
            mirrored != nullptr ? Symbol(std::string("__") + mirrored + "__") : special_name(operation, "r");
    }

    // Both are held.
    Value run(Value left, Value right) {
        if (has_numeric_form(operation_, left.type, right.type))
            return numeric(frame_, operation_, left, right);
        if (left.type.is(Sort::Str) && right.type.is(Sort::Str)) {
            if (const auto result = on_strings(left, right)) return *result;
        }
        const bool joins_a_number =
            operation_ == Operator::Add && left.type.is(Sort::Str) && right.type.is_within(number_sorts);
        if (joins_a_number) return unsupported(left, right);
        const auto count_of = [&](Type type) { return type.size() - (type.may_be(Sort::None) ? 1 : 0); };
        const bool is_small = count_of(left.type) + count_of(right.type) <= 2 ||
                              !(any_has(left, forward_) || any_has(right, reflected_));
        if (is_small) return by_cases(left, right);
        const Symbol name = special_name(operation_, is_in_place_ ? "i" : "").str() + " of any";
        return outline(
            frame_, name, {left, right},
            [operation = operation_, is_in_place = is_in_place_](Frame& inner, const Values& values) {
                return Operation(inner, operation, is_in_place).by_cases(values[0], values[1]);
            });
    }

    // For a left side that has a method such as `__iadd__`, which may still decline.
    Value run_in_place(Value left, Value right) {
        return attempt(left, special_name(operation_, "i"), right, [&] { return run(left, right); });
    }

private:
    enum class Relation : uint8_t { Unrelated, RightFirst, SameClass };

    bool is_equality() const { return operation_ == Operator::Equal || operation_ == Operator::NotEqual; }

    std::optional<Value> on_strings(Value left, Value right) {
        const ir::Nodes operands{address(frame_, left), address(frame_, right)};
        if (operation_ == Operator::Add)
            return Value{left.type, frame_.code.call_runtime("string_concat", ir::string_type, operands)};
        if (!is_equality()) return std::nullopt;
        const auto first = known_text(left);
        const auto second = known_text(right);
        ir::Node* equal = first && second ? frame_.code.boolean(*first == *second)
                                          : frame_.code.call_runtime("string_equal", Rep::Bool, operands);
        return boolean(frame_, operation_ == Operator::Equal ? equal : negate(frame_, equal));
    }

    // What `object` supplies comes to the same as having no method.
    bool has(Shape* shape, Symbol name) const {
        const Class* cls = frame_.classes.of(shape->kind);
        const Attribute attribute = frame_.classes.lookup(cls, name);
        if (attribute && attribute.owner->bases.empty()) return name == "__ne__" && has(shape, "__eq__");
        return has_special(frame_, cls, name);
    }

    bool any_has(Value value, Symbol name) const {
        return !frame_.types.filter(value.type, [&](Shape* shape) { return has(shape, name); }).empty();
    }

    Value by_cases(Value left, Value right) {
        const auto generally = [&](Value first) { return by_methods(first, right); };
        const auto fits = [&](Shape* shape) {
            return has_numeric_form(operation_, frame_.types.of(shape), frame_.types.integer);
        };
        if (frame_.types.filter(right.type, fits).empty()) return generally(left);
        return split(
            frame_, left, fits,
            [&](Value first) {
                return split(
                    frame_, right, fits,
                    [&](Value second) { return numeric(frame_, operation_, first, second); },
                    [&](Value second) { return by_methods(first, second); });
            },
            generally);
    }

    Relation relation(Shape* left, Shape* right) const {
        const Class* first = frame_.classes.of(left->kind);
        const Class* second = frame_.classes.of(right->kind);
        if (right->kind->sort != Sort::Object || !second->inherits(first) || !has(right, reflected_))
            return Relation::Unrelated;
        const bool compares = spelling_of(operation_).mirrored != nullptr;
        if (first == second) return compares ? Relation::Unrelated : Relation::SameClass;
        const bool overrides = frame_.classes.lookup(second, reflected_).member !=
                               frame_.classes.lookup(first, reflected_).member;
        return compares || overrides ? Relation::RightFirst : Relation::Unrelated;
    }

    Value by_methods(Value left, Value right) {
        const auto related_to = [&](Shape* first) {
            return frame_.types.filter(
                right.type, [&](Shape* second) { return relation(first, second) != Relation::Unrelated; });
        };
        const auto groups = group_by(frame_, left.type, [&](Shape* shape) {
            return related_to(shape).empty() ? Plan{} : Plan{shape};
        });
        return dispatch(frame_, left, groups, [&](Value first) {
            const auto relation_to = [&](Shape* second) { return relation(first.type.first(), second); };
            const auto by_relation = group_by(frame_, right.type, [&](Shape* second) {
                return Plan{&spellings[static_cast<size_t>(relation_to(second))]};
            });
            return dispatch(frame_, right, by_relation, [&](Value second) {
                return in_order(first, second, relation_to(second.type.first()));
            });
        });
    }

    Value in_order(Value left, Value right, Relation relation) {
        const auto give_up = [&] { return unsupported(left, right); };
        const auto forward = [&](Thunk next) { return attempt(left, forward_, right, next); };
        const auto reflected = [&](Thunk next) { return attempt(right, reflected_, left, next); };
        if (relation == Relation::SameClass) return forward(give_up);
        if (relation == Relation::RightFirst) return reflected([&] { return forward(give_up); });
        return forward([&] { return reflected(give_up); });
    }

    Value attempt(Value receiver, Symbol name, Value other, Thunk next) {
        Kind* declined = frame_.classes.builtin("_NotImplementedType")->instances;
        // A number's methods know only other numbers.
        const auto may_be_number = [](Shape* shape) {
            return is_number_shape(shape) ||
                   (shape->kind->sort == Sort::Object && shape->kind->cls->wraps_a_value);
        };
        const bool numbers_decline = frame_.types.filter(other.type, may_be_number).empty();
        const Value answer = split(
            frame_, receiver,
            [&](Shape* shape) { return has(shape, name) && !(numbers_decline && is_number_shape(shape)); },
            [&](Value having) { return call_special(frame_, having, name, {other}); },
            [&](Value) { return singleton(frame_, declined); });
        return split(
            frame_, answer, [&](const Shape* shape) { return shape->kind != declined; },
            [](Value given) { return given; }, [&](Value) { return next(); });
    }

    Value unsupported(Value left, Value right) {
        if (is_equality()) {
            const Value same = identical(frame_, left, right);
            return operation_ == Operator::Equal ? same : boolean(frame_, negate(frame_, same.code));
        }
        const auto is_sequence = [&](const Shape* shape) {
            return operation_ == Operator::Add && is_concatenated(frame_, shape);
        };
        return split(
            frame_, left, is_sequence,
            [&](Value sequence) {
                const Value name = type_name(frame_, sequence);
                return raise_misuse(
                    frame_, "TypeError",
                    {"can only concatenate ", name, " (not \"", type_name(frame_, right), "\") to ", name},
                    sequence.type.is(Sort::Str) ? "; use str() or an f-string" : "");
            },
            [&](Value other) { return raise_unsupported(other, right); });
    }

    Value raise_unsupported(Value left, Value right) {
        std::string sign = spelling_of(operation_).sign;
        Message message{"'" + sign + "' not supported between instances of '"};
        if (spelling_of(operation_).mirrored == nullptr) {
            sign += is_in_place_ ? "=" : operation_ == Operator::Power ? " or pow()" : "";
            message = {"unsupported operand type(s) for " + sign + ": '"};
        }
        message.insert(message.end(), {type_name(frame_, left), "' and '", type_name(frame_, right), "'"});
        const bool lacks_a_call = left.type.is(Sort::Method) || right.type.is(Sort::Method);
        return raise_misuse(frame_, "TypeError", message,
                            lacks_a_call ? "; to call a method, write () after it" : "");
    }

    Frame& frame_;
    Operator operation_;
    bool is_in_place_;
    Symbol forward_;
    Symbol reflected_;
};

}  // namespace

Symbol special_name(Operator operation, const char* prefix) {
    return std::string("__") + prefix + spelling_of(operation).method + "__";
}

Value binary(Frame& frame, Operator operation, Value left, Value right) {
    Steps steps(frame);
    left = steps.hold(unwrapped_if_primitive(frame, left), "left");
    right = steps.hold(unwrapped_if_primitive(frame, right), "right");
    return steps.then(steps.has_ended() ? never(frame) : Operation(frame, operation, false).run(left, right));
}

Value in_place(Frame& frame, Operator operation, Value left, Value right) {
    Operation as_binary(frame, operation, true);
    const Symbol name = special_name(operation, "i");
    return split(
        frame, left,
        [&](Shape* shape) { return shape->kind->sort > Sort::Str && has_special(frame, shape, name); },
        [&](Value having) { return as_binary.run_in_place(having, right); },
        [&](Value lacking) { return as_binary.run(lacking, right); });
}

Value unary(Frame& frame, Operator operation, Value operand) {
    const auto is_direct = [&](const Shape* shape) {
        return is_number_shape(shape) && !(shape->kind->sort == Sort::Float && operation == Operator::Invert);
    };
    const auto groups = group_by(frame, operand.type,
                                 [&](const Shape* shape) { return is_direct(shape) ? Plan{shape} : Plan{}; });
    return dispatch(frame, operand, groups, [&](Value group) {
        if (is_direct(group.type.first())) return numeric_unary(frame, operation, group);
        return call_special_or(frame, group, special_name(operation, ""), {}, [&](Value other) {
            return raise_misuse(
                frame, "TypeError",
                {std::string("bad operand type for unary ") + spelling_of(operation).sign + ": '",
                 type_name(frame, other), "'"});
        });
    });
}

Value contains(Frame& frame, Value container, Value item) {
    const auto by_search = [&](Value other) {
        return call_builtin(frame, "_found_by_iterating", {other, item});
    };
    return boolean(frame,
                   truth(frame, call_special_or(frame, container, "__contains__", {{item}}, by_search)));
}

}  // namespace oop2wat::python
