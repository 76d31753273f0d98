// The integers that a value may be.
#pragma once

#include <limits>
#include <optional>

#include "optimize/trees.hpp"

namespace oop2wat::optimize {

// Both ends are included. An end that arithmetic pushes past 64 bits stops at the last i64.
struct Interval {
    int64_t low = std::numeric_limits<int64_t>::min();
    int64_t high = std::numeric_limits<int64_t>::max();

    // Every value of a kind, which is all of i64 unless the kind is bounded.
    static Interval of(Kind kind);

    bool operator==(const Interval&) const = default;
    bool contains(Interval other) const { return low <= other.low && other.high <= high; }
    bool is_empty() const { return low > high; }
    bool is_saturated() const { return low == Interval{}.low || high == Interval{}.high; }
};

// Whether every value of the kind is an integer that fits an i64.
bool is_bounded(Kind kind);

Interval hull(Interval one, Interval other);
Interval overlap(Interval one, Interval other);

// The exact results of an operation, before any wrapping. Unary ones ignore `right`.
Interval apply(Primitive primitive, Interval left, Interval right);

// The part of `left` for which `left comparison right` can hold.
Interval satisfying(Primitive comparison, Interval left, Interval right);

}  // namespace oop2wat::optimize
