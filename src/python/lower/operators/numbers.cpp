#include "python/lower/operators/numbers.hpp"

#include <cmath>

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/methods.hpp"
#include "python/lower/operators/operators.hpp"

namespace oop2wat::python {
namespace {

using ir::Primitive;

constexpr double int_limit = 9007199254740992.0;

bool is_comparison(Operator operation) {
    return operation >= Operator::Equal && operation <= Operator::GreaterOrEqual;
}

bool is_bitwise(Operator operation) { return operation >= Operator::BitAnd && operation <= Operator::BitXor; }

// Both enumerations list these runs in the same order.
Primitive primitive_of(Operator operation) {
    const auto in_run = [&](Operator first, Primitive counterpart) {
        return static_cast<Primitive>(static_cast<int>(counterpart) + static_cast<int>(operation) -
                                      static_cast<int>(first));
    };
    if (is_comparison(operation)) return in_run(Operator::Equal, Primitive::Equal);
    return is_bitwise(operation) ? in_run(Operator::BitAnd, Primitive::And)
                                 : in_run(Operator::Add, Primitive::Add);
}

bool holds_between(Operator operation, double left, double right) {
    switch (operation) {
        case Operator::Equal: return left == right;
        case Operator::NotEqual: return left != right;
        case Operator::Less: return left < right;
        case Operator::LessOrEqual: return left <= right;
        case Operator::Greater: return left > right;
        default: return left >= right;
    }
}

ir::Node* instruction(Frame& frame, Primitive primitive, Rep rep, Value left, Value right) {
    ir::Node* node = frame.code.binary(primitive, convert(frame, left, rep), convert(frame, right, rep));
    if (node->type.kind != Rep::Bool || primitive < Primitive::Equal) node->type = rep;
    return node;
}

Value compare_numbers(Frame& frame, Operator operation, Value left, Value right) {
    const auto first = known_number(left);
    const auto second = known_number(right);
    if (first && second) return boolean(frame, holds_between(operation, *first, *second));
    const Rep rep =
        left.type.may_be(Sort::Float) || right.type.may_be(Sort::Float) ? Rep::F64 : Rep::WholeInF64;
    return boolean(frame, instruction(frame, primitive_of(operation), rep, left, right));
}

Value checked(Frame& frame, ir::Node* result) {
    const Value unchecked{frame.types.integer, result};
    return frame.ints_are_small ? unchecked : call_builtin(frame, "_check_int", {unchecked});
}

Value by_method(Frame& frame, Operator operation, Value left, Value right) {
    return call_special(frame, left, special_name(operation, ""), {right});
}

Value bitwise(Frame& frame, Operator operation, Value left, Value right) {
    const auto on_bits = [&](Value first, Value second) {
        if (first.type.is(Sort::Bool) && second.type.is(Sort::Bool)) {
            return boolean(frame, instruction(frame, primitive_of(operation), Rep::Bool, first, second));
        }
        ir::Builder& code = frame.code;
        ir::Node* bits = code.binary(primitive_of(operation), code.convert(number(frame, first), Rep::I64),
                                     code.convert(number(frame, second), Rep::I64));
        return Value{frame.types.integer, code.convert(bits, Rep::WholeInF64)};
    };
    if (!left.type.may_be(Sort::Bool) || !right.type.may_be(Sort::Bool)) return on_bits(left, right);
    return for_each_kind(frame, left, [&](Value first) {
        return for_each_kind(frame, right, [&](Value second) { return on_bits(first, second); });
    });
}

Value int_arithmetic(Frame& frame, Operator operation, Value left, Value right) {
    const auto first = known_number(left);
    const auto second = known_number(right);
    const bool divisor_is_safe = second.value_or(0) != 0;
    switch (operation) {
        case Operator::Add:
        case Operator::Subtract:
        case Operator::Multiply:
            if (first && second) {
                const double result = operation == Operator::Add        ? *first + *second
                                      : operation == Operator::Subtract ? *first - *second
                                                                        : *first * *second;
                if (std::abs(result) < int_limit) return whole(frame, result + 0.0);
            }
            return checked(frame, instruction(frame, primitive_of(operation), Rep::WholeInF64, left, right));
        case Operator::Divide:
            if (!divisor_is_safe) break;
            return {frame.types.real, instruction(frame, Primitive::Divide, Rep::F64, left, right)};
        case Operator::FloorDivide:
        case Operator::Modulo:
            if (!divisor_is_safe) break;
            return {frame.types.integer, instruction(frame,
                                                     operation == Operator::Modulo ? Primitive::FloorModulo
                                                                                   : Primitive::FloorDivide,
                                                     Rep::WholeInF64, left, right)};
        case Operator::Power:
            if (second == 2) return int_arithmetic(frame, Operator::Multiply, left, left);
            if (second.value_or(-1) < 0) break;
            return call_builtin(frame, "_int_power", {{frame.types.integer, number(frame, left)}, right});
        default:
            if (is_bitwise(operation)) return bitwise(frame, operation, left, right);
    }
    return by_method(frame, operation, left, right);
}

Value float_arithmetic(Frame& frame, Operator operation, Value left, Value right) {
    if (operation <= Operator::Multiply)
        return {frame.types.real, instruction(frame, primitive_of(operation), Rep::F64, left, right)};
    if (operation == Operator::Divide && known_number(right).value_or(0) != 0) {
        return {frame.types.real, instruction(frame, Primitive::Divide, Rep::F64, left, right)};
    }
    return by_method(frame, operation, to_float(frame, left), to_float(frame, right));
}

bool is_float(Shape* shape) { return shape->kind->sort == Sort::Float; }

}  // namespace

bool has_numeric_form(Operator operation, Type left, Type right) {
    const bool wants_ints = operation >= Operator::ShiftLeft && operation <= Operator::BitXor;
    const uint32_t allowed = wants_ints ? whole_sorts : number_sorts;
    return operation != Operator::MatrixMultiply && left.is_within(allowed) && right.is_within(allowed);
}

Value to_float(Frame& frame, Value number) {
    if (const auto known = known_number(number)) return {frame.types.real, frame.code.real(Rep::F64, *known)};
    if (frame.output == nullptr)
        return {frame.types.real, frame.code.make(ir::Op::Convert, Rep::F64, {number.code})};
    return {frame.types.real, convert(frame, number, Rep::F64)};
}

Value numeric(Frame& frame, Operator operation, Value left, Value right) {
    if (is_comparison(operation)) return compare_numbers(frame, operation, left, right);
    if (left.type.is(Sort::Float) || right.type.is(Sort::Float))
        return float_arithmetic(frame, operation, left, right);
    if (!left.type.may_be(Sort::Float) && !right.type.may_be(Sort::Float))
        return int_arithmetic(frame, operation, left, right);
    return outline(frame, special_name(operation, "").str() + " of numbers", {left, right},
                   [operation](Frame& inner, const Values& values) {
                       const auto as_floats = [&](Value) {
                           return float_arithmetic(inner, operation, values[0], values[1]);
                       };
                       return split(inner, values[0], is_float, as_floats, [&](Value first) {
                           return split(inner, values[1], is_float, as_floats, [&](Value second) {
                               return int_arithmetic(inner, operation, first, second);
                           });
                       });
                   });
}

Value numeric_unary(Frame& frame, Operator operation, Value operand) {
    ir::Builder& code = frame.code;
    const auto known = known_number(operand);
    if (operand.type.is(Sort::Float)) {
        if (operation == Operator::Positive) return operand;
        return {operand.type,
                known ? code.real(Rep::F64, -*known) : code.unary(Primitive::Negate, number(frame, operand))};
    }
    if (operation == Operator::Invert)
        return int_arithmetic(frame, Operator::Subtract, whole(frame, -1), operand);
    const Scoped<bool> cannot_overflow(frame.ints_are_small, true);
    return int_arithmetic(frame, operation == Operator::Negate ? Operator::Subtract : Operator::Add,
                          whole(frame, 0), operand);
}

}  // namespace oop2wat::python
