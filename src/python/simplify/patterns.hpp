#pragma once

#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

// `match` becomes a chain of `if`s, each pattern a condition.
void match_statement(Simplifier& simplifier, const Syntax& node, Nodes& out);

}  // namespace oop2wat::python::simplify
