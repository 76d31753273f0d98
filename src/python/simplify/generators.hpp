#pragma once

#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

// `yield` or `yield from`.
Node* yield_expression(Simplifier& simplifier, const Syntax& node, bool is_value_used);

// Makes every `yield from` pass on what is sent or thrown, once the program is known to need that.
void complete_delegations(Loader& loader);

}  // namespace oop2wat::python::simplify
