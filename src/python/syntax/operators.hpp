#pragma once

#include <array>
#include <string_view>

#include "python/syntax/ast.hpp"

namespace oop2wat::python::ast {

// In the order of Operator.
inline constexpr std::array<std::string_view, 27> operator_spellings{
    "+",  "-", "*",  "@", "/",  "//", "%", "**", "<<",  ">>", "&",      "|",  "^",     "==",
    "!=", "<", "<=", ">", ">=", "-",  "+", "~",  "not", "is", "is not", "in", "not in"};

static_assert(operator_spellings.size() == static_cast<size_t>(Operator::NotIn) + 1);

inline std::string_view spelling(Operator operation) {
    return operator_spellings[static_cast<size_t>(operation)];
}

}  // namespace oop2wat::python::ast
