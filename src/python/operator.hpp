#pragma once

#include <cstdint>

namespace oop2wat::python {

enum class Operator : uint8_t {
    Add,
    Subtract,
    Multiply,
    MatrixMultiply,
    Divide,
    FloorDivide,
    Modulo,
    Power,
    ShiftLeft,
    ShiftRight,
    BitAnd,
    BitOr,
    BitXor,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Negate,
    Positive,
    Invert,

    // Only in the syntax tree: the core language has operations of its own for these.
    Not,
    Is,
    IsNot,
    In,
    NotIn,
};

}  // namespace oop2wat::python
