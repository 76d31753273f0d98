// The errors that operations raise, in CPython's words, and the stops for what we cannot do.
#pragma once

#include <string>
#include <variant>

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// Pieces of text, some perhaps known only at run time.
using Message = std::vector<std::variant<std::string, Value>>;

// `type(value).__name__`
Value type_name(Frame& frame, Value value);
std::string name_of_class(const Class& cls);

// Raises a built-in exception.
Value raise_error(Frame& frame, Symbol error, const Message& message);
// The same for an operation that the types do not allow: the user is warned if it can never work.
Value raise_misuse(Frame& frame, Symbol error, const Message& message, const std::string& hint = "");

// A stop that no handler sees.
Value stop_unsupported(Frame& frame, const std::string& reason);
// The same for a construct: a compile error where the program surely reaches it.
Value refuse(Frame& frame, const std::string& reason);

}  // namespace oop2wat::python
