// A name is local to the whole of a scope that binds it anywhere, so each scope is read once for its
// bindings before it is simplified.
#pragma once

#include "python/simplify/frame.hpp"

namespace oop2wat::python::simplify {

class Loader;

// Declares in `frame` what `code` binds, and notes whether it yields. Scopes inside it are left out.
void survey_scope(const Syntax& code, Frame& frame, Unit& unit, Loader& loader);

// Finds the restless names at any depth of `code`, and declares those that a `global` names.
void survey_restless_names(const Syntax& code, Unit& unit);

// The Name nodes in an assignment's target.
void collect_target_names(const Syntax& target, std::vector<const Syntax*>& names);

// The name that an `import` binds for one of its Alias nodes.
Symbol bound_name(const Syntax& alias);

}  // namespace oop2wat::python::simplify
