// Works out what constants decide, and cancels operations that undo each other.
#include "optimize/fold.hpp"

#include <bit>
#include <cmath>

#include "optimize/interval.hpp"
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

template <typename Number>
bool compare(Primitive comparison, Number left, Number right) {
    switch (comparison) {
        case Primitive::Equal: return left == right;
        case Primitive::NotEqual: return left != right;
        case Primitive::Less: return left < right;
        case Primitive::LessOrEqual: return left <= right;
        case Primitive::Greater: return left > right;
        default: return left >= right;
    }
}

// Before wrapping to the width of the operands.
std::optional<uint64_t> compute_bits(Primitive primitive, uint64_t left, uint64_t right) {
    switch (primitive) {
        case Primitive::Add: return left + right;
        case Primitive::Subtract: return left - right;
        case Primitive::Multiply: return left * right;
        case Primitive::And: return left & right;
        case Primitive::Or: return left | right;
        case Primitive::Xor: return left ^ right;
        default: return std::nullopt;
    }
}

std::optional<double> compute_real(Primitive primitive, double left, double right) {
    switch (primitive) {
        case Primitive::Add: return left + right;
        case Primitive::Subtract: return left - right;
        case Primitive::Multiply: return left * right;
        case Primitive::Divide: return left / right;
        default: return std::nullopt;
    }
}

Node* fold_integers(Builder& build, Node* node, int64_t left, int64_t right) {
    const auto left_bits = static_cast<uint64_t>(left);
    const auto right_bits = static_cast<uint64_t>(right);
    if (is_comparison(node)) {
        const bool is_unsigned = kind_of(node->operands[0]) == Kind::U64;
        return build.boolean(is_unsigned ? compare(node->primitive, left_bits, right_bits)
                                         : compare(node->primitive, left, right));
    }
    const std::optional<uint64_t> bits = compute_bits(node->primitive, left_bits, right_bits);
    return bits ? constant(build, node->type, static_cast<int64_t>(*bits)) : node;
}

Node* fold_reals(Builder& build, Node* node, double left, double right) {
    if (is_comparison(node)) return build.boolean(compare(node->primitive, left, right));
    const std::optional<double> value = compute_real(node->primitive, left, right);
    // The sign of a NaN is the engine's to choose.
    if (!value || std::isnan(*value)) return node;
    const bool is_whole_zero = kind_of(node) == Kind::WholeInF64 && *value == 0;
    return build.real(node->type, is_whole_zero ? 0 : *value);
}

bool is_neutral(Primitive primitive, const Node* operand, bool is_right) {
    const std::optional<int64_t> value = integer_of(operand);
    switch (primitive) {
        case Primitive::Add:
        case Primitive::Or:
        case Primitive::Xor: return value == 0;
        case Primitive::Subtract: return is_right && value == 0;
        case Primitive::Multiply: return value == 1;
        default: return false;
    }
}

// Of a truth value that was widened: that truth value.
Node* truth_within(Node* node) {
    return node->op == Op::Convert && kind_of(node->operands[0]) == Kind::Bool ? node->operands[0] : nullptr;
}

// Whether a power of two divides a number shows in its low bits, whatever its sign.
void test_low_bits(Builder& build, Node* comparison) {
    Node* left = comparison->operands[0];
    if (!is_operation(left, Primitive::Remainder) || integer_of(comparison->operands[1]) != 0) return;
    const int64_t divisor = integer_of(left->operands[1]).value_or(0);
    if (divisor <= 0 || !std::has_single_bit(static_cast<uint64_t>(divisor))) return;
    comparison->operands[0] =
        build.binary(Primitive::And, left->operands[0], constant(build, left->type, divisor - 1));
}

Node* fold_binary(Builder& build, Node* node) {
    Node* left = node->operands[0];
    Node* right = node->operands[1];
    if (left->op == Op::Integer && right->op == Op::Integer) {
        return fold_integers(build, node, *integer_of(left), *integer_of(right));
    }
    if (left->op == Op::Real && right->op == Op::Real && kind_of(left) != Kind::F32) {
        return fold_reals(build, node, left->real, right->real);
    }
    if (is_neutral(node->primitive, right, true)) return left;
    if (is_neutral(node->primitive, left, false)) return right;
    if (Node* truth = truth_within(left); truth != nullptr && integer_of(right) == 0) {
        if (node->primitive == Primitive::NotEqual) return truth;
        if (node->primitive == Primitive::Equal) return negation(build, truth);
    }
    if (node->primitive == Primitive::Equal || node->primitive == Primitive::NotEqual)
        test_low_bits(build, node);
    return node;
}

Node* fold_unary(Builder& build, Node* node) {
    Node* operand = node->operands[0];
    const std::optional<int64_t> value = integer_of(operand);
    switch (node->primitive) {
        case Primitive::IsZero:
            if (value) return build.boolean(*value == 0);
            if (Node* truth = truth_within(operand)) return negation(build, truth);
            return kind_of(operand) == Kind::Bool ? negation(build, operand) : node;
        case Primitive::Negate:
            if (value)
                return constant(build, node->type, static_cast<int64_t>(0 - static_cast<uint64_t>(*value)));
            return operand->op == Op::Real && kind_of(node) == Kind::F64
                       ? build.real(node->type, -operand->real)
                       : node;
        case Primitive::Reinterpret: {
            const bool undoes = is_operation(operand, Primitive::Reinterpret) &&
                                kind_of(operand->operands[0]) == kind_of(node);
            return undoes ? operand->operands[0] : node;
        }
        default: return node;
    }
}

// Whether converting loses nothing, whatever the value.
bool keeps_value(Kind from, Kind to) {
    return is_bounded(from) && is_bounded(to) && Interval::of(to).contains(Interval::of(from));
}

Node* fold_conversion(Builder& build, Node* node) {
    Node* operand = node->operands[0];
    const Kind from = kind_of(operand);
    const Kind to = kind_of(node);
    if (from == to) return operand;
    if (const std::optional<int64_t> value = integer_of(operand);
        value && (*value >= 0 || from != Kind::U64)) {
        const bool fits = is_bounded(to) && Interval::of(to).contains({*value, *value});
        if (fits || to == Kind::F64) return constant(build, node->type, *value);
    }
    if (operand->op != Op::Convert) return node;
    Node* original = operand->operands[0];
    // Only an integer that fits is ever converted to WholeInF64.
    const bool was_narrowed = from == Kind::WholeInF64 && kind_of(original) == Kind::I64;
    if (!was_narrowed && !keeps_value(kind_of(original), from)) return node;
    // An address in an f64 becomes a plain address before anything else.
    if (kind_of(original) == Kind::AddressInF64 && to != Kind::AddressInF64) return node;
    // An int that leaves its f64 does so as an i64, which other uses can share.
    if (kind_of(original) == Kind::WholeInF64 && from == Kind::I64 && is_held_as_integer(to)) return node;
    node->operands[0] = original;
    return fold_conversion(build, node);
}

Node* fold_untag(Builder& build, Node* node) {
    const Node* tag = node->operands[0];
    if (tag->op != Op::Tag || (tag->operands.size() == 2 && has_effects(tag->operands[1]))) return node;
    Node* value = tag->operands[0];
    const bool is_alike =
        kind_of(value) == kind_of(node) || (holds_address(kind_of(value)) && holds_address(kind_of(node)));
    return is_alike ? build.convert(value, node->type) : node;
}

Node* fold_untag_number(Builder& build, Node* node) {
    const Node* tag = node->operands[0];
    const bool is_number =
        tag->op == Op::Tag && tag->operands.size() == 1 &&
        (kind_of(tag->operands[0]) == Kind::F64 || kind_of(tag->operands[0]) == Kind::WholeInF64);
    return is_number ? build.convert(tag->operands[0], node->type) : node;
}

// (a + b) + c makes one string, not two.
Node* fold_concatenation(Builder& build, Node* node) {
    const Node* left = node->operands[0];
    if (left->op != Op::CallRuntime || left->text != node->text) return node;
    return build.call_runtime("string_concat3", node->type,
                              {left->operands[0], left->operands[1], node->operands[1]});
}

Node* fold_tag_of(Builder& build, Node* node) {
    const Node* tag = node->operands[0];
    if (tag->op != Op::Tag || has_effects(tag->operands[0])) return node;
    if (tag->operands.size() == 2) return tag->operands[1];
    switch (kind_of(tag->operands[0])) {
        case Kind::F64: return build.integer(node->type, class_id::real);
        case Kind::WholeInF64: return build.integer(node->type, class_id::integer);
        case Kind::Bool: return build.integer(node->type, class_id::boolean);
        default: return node;
    }
}

}  // namespace

Node* fold(Builder& build, Node* node) {
    build.span = node->span;
    switch (node->op) {
        case Op::Binary: return fold_binary(build, node);
        case Op::Unary: return fold_unary(build, node);
        case Op::Convert: return fold_conversion(build, node);
        case Op::Untag: return fold_untag(build, node);
        case Op::TagOf: return fold_tag_of(build, node);
        case Op::CallRuntime:
            if (node->text == "string_concat") return fold_concatenation(build, node);
            return node->text == "untag_number" ? fold_untag_number(build, node) : node;
        case Op::Select: {
            const std::optional<int64_t> decided = integer_of(node->operands[2]);
            return decided && !has_effects(node) ? node->operands[*decided != 0 ? 0 : 1] : node;
        }
        case Op::Call: {
            const bool is_idle_check =
                is_overflow_check(build.module(), node) && integer_of(node->operands[0]);
            return is_idle_check ? node->operands[0] : node;
        }
        default: return node;
    }
}

void fold_constants(Module& module, Function& function) {
    Builder build(module, function);
    rewrite(function.body, [&](Node* node) { return fold(build, node); });
}

}  // namespace oop2wat::optimize
