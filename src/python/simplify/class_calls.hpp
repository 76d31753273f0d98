#pragma once

#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

// The class that a call such as `namedtuple("Point", "x y")` or `Enum("Colour", "RED GREEN")` makes.
// Null if `callee`, a library path, makes no classes.
Node* class_from_call(Simplifier& simplifier, const std::string& callee, const Syntax& call);

}  // namespace oop2wat::python::simplify
