// What the simplifier says about names and constructs that are refused, unbound or probably mistaken.
#pragma once

#include <string>

#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

bool is_cpython_builtin(Symbol name);

// Each is empty if the name is not refused.
std::string why_builtin_is_refused(Symbol name, bool is_in_library);
std::string why_attribute_is_refused(Symbol name);
std::string why_method_is_refused(Symbol name);

// "; did you mean 'self.total'?" and the like, or nothing.
std::string hint_for_unbound(Simplifier& simplifier, Symbol name);
std::string hint_for_member(const Unit& module, Symbol name);

// Warns of a misspelt `__init__`.
void check_method(Simplifier& simplifier, const Syntax& definition);

inline constexpr const char* async_refusal =
    "'async' and 'await' are not supported; write a plain function, or a generator";

}  // namespace oop2wat::python::simplify
