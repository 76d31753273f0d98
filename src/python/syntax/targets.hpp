#pragma once

#include <string_view>

#include "python/syntax/ast.hpp"

namespace oop2wat::python {

// What a user would call an expression: "a function call", "a literal".
std::string_view describe(const ast::Node& expression);

// Each throws SyntaxError unless the expression can be used in that way.
void check_assignable(const ast::Node& target, std::string_view advice = {});
void check_deletable(const ast::Node& target);
void check_single_target(const ast::Node& target, std::string_view use);

}  // namespace oop2wat::python
