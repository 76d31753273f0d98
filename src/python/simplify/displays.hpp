// Expressions that build a container from pieces. Each becomes ordinary calls to the library.
#pragma once

#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

// A tuple, list, set or dict written out.
Node* display(Simplifier& simplifier, const Syntax& node);

Node* comprehension(Simplifier& simplifier, const Syntax& node);
Node* generator_expression(Simplifier& simplifier, const Syntax& node);

}  // namespace oop2wat::python::simplify
