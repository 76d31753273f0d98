#pragma once

#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

// `import` or `from ... import`.
void import_statement(Simplifier& simplifier, const Syntax& node, Nodes& out);

// `module.name`, as the variable itself. Null if a module of the user's has no such name.
Node* read_member(Simplifier& simplifier, Unit& module, Symbol name);

}  // namespace oop2wat::python::simplify
