// Spells out what an int needs beyond one instruction: its overflow check, and in an i64 also the rounding
// of `//` and `%`. The function that reports an overflow is now called only when there is one.
#include <bit>

#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

class ArithmeticExpander {
public:
    ArithmeticExpander(Module& module, Function& function) : build_(module, function) {}

    Node* expand(Node* node) {
        build_.span = node->span;
        steps_.clear();
        if (is_overflow_check(build_.module(), node)) return after_steps(checked(node));
        if ((node->op != Op::Unary && node->op != Op::Binary) || kind_of(node) != Kind::I64) return node;
        switch (node->primitive) {
            case Primitive::FloorDivide:
                return after_steps(floor_divide(node->operands[0], node->operands[1]));
            case Primitive::FloorModulo:
                return after_steps(floor_modulo(node->operands[0], node->operands[1]));
            case Primitive::Absolute: return after_steps(absolute(keep("number", node->operands[0])));
            case Primitive::Minimum: return after_steps(pick(Primitive::Less, node));
            case Primitive::Maximum: return after_steps(pick(Primitive::Greater, node));
            default: return node;
        }
    }

private:
    Node* after_steps(Node* value) {
        steps_.push_back(value);
        return build_.sequence(steps_);
    }

    // Gives a node that `again` can repeat.
    const Node* keep(Symbol name, Node* value) {
        if (is_constant(value)) return value;
        steps_.push_back(hold(build_, name, value));
        return build_.get(steps_.back()->id);
    }

    Node* again(const Node* kept) { return build_.clone(kept); }
    Node* number(int64_t value) { return build_.integer(Kind::I64, value); }
    Node* with(Primitive primitive, Node* left, int64_t right) {
        return build_.binary(primitive, left, constant(build_, left->type, right));
    }

    Node* absolute(const Node* value) {
        Node* negated = build_.binary(Primitive::Subtract, number(0), again(value));
        return build_.make(Op::Select, Kind::I64,
                           {negated, again(value), with(Primitive::Less, again(value), 0)});
    }

    Node* pick(Primitive comparison, const Node* node) {
        const Node* left = keep("left", node->operands[0]);
        const Node* right = keep("right", node->operands[1]);
        return build_.make(Op::Select, Kind::I64,
                           {again(left), again(right), build_.binary(comparison, again(left), again(right))});
    }

    // One unsigned comparison tests both ends.
    Node* is_beyond(const Node* value, int64_t magnitude) {
        if (kind_of(value) != Kind::I64)
            return with(Primitive::Greater, build_.unary(Primitive::Absolute, again(value)), magnitude);
        return with(Primitive::Greater,
                    build_.convert(with(Primitive::Add, again(value), magnitude), Kind::U64), 2 * magnitude);
    }

    // Any number that is too large will do, and a constant leaves the engine less to keep.
    Node* report_if(Node* overflows, const Node* check) {
        Node* report = build_.call(check->id, {constant(build_, Kind::WholeInF64, largest_whole + 1)});
        return build_.when(overflows, build_.statements({report, build_.make(Op::Unreachable, Kind::Never)}));
    }

    Node* checked(Node* check) {
        Node* operand = check->operands[0];
        const uint32_t proof = check->index;
        if (kind_of(operand) == Kind::I64 && is_operation(operand, Primitive::Multiply) &&
            (proof & fits_64_bits) == 0)
            return checked_product(operand, check);
        const Node* result = keep("result", operand);
        Node* overflows = (proof & never_below) != 0 ? with(Primitive::Greater, again(result), largest_whole)
                          : (proof & never_above) != 0 ? with(Primitive::Less, again(result), -largest_whole)
                                                       : is_beyond(result, largest_whole);
        steps_.push_back(report_if(overflows, check));
        return again(result);
    }

    // A product that might wrap is judged by its factors: most are small, and the rest are tried in f64.
    Node* checked_product(const Node* multiply, const Node* check) {
        const Node* left = keep("left", multiply->operands[0]);
        const Node* right = keep("right", multiply->operands[1]);
        if (is_constant(left)) std::swap(left, right);
        if (const std::optional<int64_t> factor = integer_of(right)) {
            steps_.push_back(
                report_if(is_beyond(left, largest_whole / std::max<int64_t>(std::abs(*factor), 1)), check));
        } else {
            constexpr int64_t small = int64_t{1} << 26;
            Node* both = build_.binary(Primitive::Or, with(Primitive::Add, again(left), small),
                                       with(Primitive::Add, again(right), small));
            Node* rounded = build_.binary(Primitive::Multiply, build_.convert(again(left), Kind::F64),
                                          build_.convert(again(right), Kind::F64));
            Node* overflows =
                with(Primitive::Greater, build_.unary(Primitive::Absolute, rounded), largest_whole);
            steps_.push_back(
                build_.when(with(Primitive::GreaterOrEqual, build_.convert(both, Kind::U64), 2 * small),
                            report_if(overflows, check)));
        }
        return build_.binary(Primitive::Multiply, again(left), again(right));
    }

    static std::optional<int> exponent_of(const Node* divisor) {
        const std::optional<int64_t> value = integer_of(divisor);
        if (!value || *value <= 0 || !std::has_single_bit(static_cast<uint64_t>(*value))) return std::nullopt;
        return std::countr_zero(static_cast<uint64_t>(*value));
    }

    // Whether division toward zero rounded up, judging by its remainder.
    Node* rounded_up(const Node* remainder, const Node* divisor) {
        if (integer_of(divisor) > 0) return with(Primitive::Less, again(remainder), 0);
        Node* signs_differ =
            with(Primitive::Less, build_.binary(Primitive::Xor, again(remainder), again(divisor)), 0);
        return build_.binary(Primitive::And, signs_differ, with(Primitive::NotEqual, again(remainder), 0));
    }

    Node* floor_divide(Node* left, Node* right) {
        if (const std::optional<int> exponent = exponent_of(right))
            return with(Primitive::ShiftRight, left, *exponent);
        const Node* dividend = keep("dividend", left);
        const Node* divisor = keep("divisor", right);
        Node* division =
            hold(build_, "quotient", build_.binary(Primitive::Divide, again(dividend), again(divisor)));
        steps_.push_back(division);
        Node* multiple = build_.binary(Primitive::Multiply, build_.get(division->id), again(divisor));
        const Node* remainder =
            keep("remainder", build_.binary(Primitive::Subtract, again(dividend), multiple));
        return correct(division->id, rounded_up(remainder, divisor), number(-1));
    }

    Node* floor_modulo(Node* left, Node* right) {
        if (exponent_of(right)) return with(Primitive::And, left, *integer_of(right) - 1);
        const Node* dividend = keep("dividend", left);
        const Node* divisor = keep("divisor", right);
        const Node* remainder =
            keep("remainder", build_.binary(Primitive::Remainder, again(dividend), again(divisor)));
        return correct(remainder->id, rounded_up(remainder, divisor), again(divisor));
    }

    Node* correct(LocalId local, Node* condition, Node* amount) {
        steps_.push_back(build_.when(
            condition, build_.set(local, build_.binary(Primitive::Add, build_.get(local), amount))));
        return build_.get(local);
    }

    Builder build_;
    Nodes steps_;  // that come before the value being built
};

}  // namespace

void expand_arithmetic(Module& module, Function& function) {
    ArithmeticExpander expander(module, function);
    rewrite(function.body, [&](Node* node) { return expander.expand(node); });
}

}  // namespace oop2wat::optimize
