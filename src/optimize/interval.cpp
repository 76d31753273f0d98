#include "optimize/interval.hpp"

#include <bit>

namespace oop2wat::optimize {
namespace {

using Wide = __int128;

template <typename Integer>
constexpr Interval limits_of{std::numeric_limits<Integer>::min(), std::numeric_limits<Integer>::max()};

Interval spanning(std::initializer_list<Wide> values) {
    const auto saturate = [](Wide value) {
        return static_cast<int64_t>(std::clamp<Wide>(value, Interval{}.low, Interval{}.high));
    };
    return {saturate(std::min(values)), saturate(std::max(values))};
}

Wide magnitude(Interval value) { return std::max(-Wide{value.low}, Wide{value.high}); }

Interval quotient(Interval left, Interval right, bool rounds_down) {
    if (right.low <= 0) return spanning({-magnitude(left), magnitude(left)});
    const Wide slack = rounds_down && left.low < 0 ? 1 : 0;
    return spanning({left.low / right.low - slack, left.low / right.high - slack, left.high / right.low,
                     left.high / right.high});
}

Interval remainder_of(Interval left, Interval right) {
    const Wide most = std::max<Wide>(magnitude(right) - 1, 0);
    return spanning({std::clamp<Wide>(left.low, -most, 0), std::clamp<Wide>(left.high, 0, most)});
}

Interval bitwise(Primitive primitive, Interval left, Interval right) {
    if (primitive == Primitive::And && (left.low >= 0 || right.low >= 0)) {
        const auto limit = [](Interval mask) { return mask.low >= 0 ? mask.high : Interval{}.high; };
        return {0, std::min(limit(left), limit(right))};
    }
    const Interval both = hull(left, right);
    const auto widest = static_cast<uint64_t>(std::max({both.high, ~both.low, int64_t{0}}));
    const Wide power = Wide{1} << std::bit_width(widest);
    return spanning({both.low >= 0 ? 0 : -power, power - 1});
}

// A shift wraps its count at the width of the type, which is at least 32 bits.
Interval shifted(Primitive primitive, Interval value, Interval count) {
    if (!Interval{0, 31}.contains(count)) {
        return primitive == Primitive::ShiftRight ? hull(value, {0, 0}) : Interval{};
    }
    const Interval factor{int64_t{1} << count.low, int64_t{1} << count.high};
    return apply(primitive == Primitive::ShiftLeft ? Primitive::Multiply : Primitive::FloorDivide, value,
                 factor);
}

}  // namespace

Interval Interval::of(Kind kind) {
    switch (kind) {
        case Kind::UnitInF64: return {0, 0};
        case Kind::Bool:
        case Kind::BoolInF64: return {0, 1};
        case Kind::I8: return limits_of<int8_t>;
        case Kind::U8: return limits_of<uint8_t>;
        case Kind::I16: return limits_of<int16_t>;
        case Kind::U16: return limits_of<uint16_t>;
        case Kind::I32: return limits_of<int32_t>;
        case Kind::Char:
        case Kind::U32:
        case Kind::Address:
        case Kind::AddressInF64: return limits_of<uint32_t>;
        case Kind::WholeInF64: return {-largest_whole, largest_whole};
        default: return {};
    }
}

bool is_bounded(Kind kind) { return kind == Kind::I64 || Interval::of(kind) != Interval{}; }

Interval hull(Interval one, Interval other) {
    return {std::min(one.low, other.low), std::max(one.high, other.high)};
}

Interval overlap(Interval one, Interval other) {
    return {std::max(one.low, other.low), std::min(one.high, other.high)};
}

Interval apply(Primitive primitive, Interval left, Interval right) {
    const Wide low = left.low;
    const Wide high = left.high;
    switch (primitive) {
        case Primitive::Add: return spanning({low + right.low, high + right.high});
        case Primitive::Subtract: return spanning({low - right.high, high - right.low});
        case Primitive::Multiply:
            return spanning({low * right.low, low * right.high, high * right.low, high * right.high});
        case Primitive::Divide: return quotient(left, right, false);
        case Primitive::FloorDivide: return quotient(left, right, true);
        case Primitive::Remainder: return remainder_of(left, right);
        case Primitive::FloorModulo:
            return spanning(
                {std::min<Wide>(Wide{right.low} + 1, 0), std::max<Wide>(Wide{right.high} - 1, 0)});
        case Primitive::And:
        case Primitive::Or:
        case Primitive::Xor: return bitwise(primitive, left, right);
        case Primitive::ShiftLeft:
        case Primitive::ShiftRight: return shifted(primitive, left, right);
        case Primitive::Negate: return spanning({-low, -high});
        case Primitive::Absolute: return spanning({0, magnitude(left)});
        default: return {};
    }
}

Interval satisfying(Primitive comparison, Interval left, Interval right) {
    constexpr Interval nothing{1, 0};
    switch (comparison) {
        case Primitive::Equal: return overlap(left, right);
        case Primitive::LessOrEqual: return overlap(left, {left.low, right.high});
        case Primitive::GreaterOrEqual: return overlap(left, {right.low, left.high});
        case Primitive::Less:
            return left.low < right.high ? overlap(left, {left.low, right.high - 1}) : nothing;
        case Primitive::Greater:
            return left.high > right.low ? overlap(left, {right.low + 1, left.high}) : nothing;
        default: break;
    }
    if (right.low != right.high) return left;
    if (left.low == right.low) return satisfying(Primitive::Greater, left, right);
    return left.high == right.low ? satisfying(Primitive::Less, left, right) : left;
}

}  // namespace oop2wat::optimize
