// Python's rules for reading, assigning and deleting an attribute whose name is known.
#pragma once

#include "python/lower/objects/members.hpp"

namespace oop2wat::python {

Value get_attribute(Frame& frame, Value object, const Lookup& lookup);

// Gives "unset" where the other would raise AttributeError.
Value probe_attribute(Frame& frame, Value object, const Lookup& lookup);

Value set_attribute(Frame& frame, Value object, const Lookup& lookup, Value value);
Value delete_attribute(Frame& frame, Value object, const Lookup& lookup);

// `name` is a str.
Value raise_no_attribute(Frame& frame, Value object, Value name);

// Null unless the user's class, or one of the library's other than `object`, has this hook for such a lookup.
Attribute find_hook(Frame& frame, Shape* shape, const Lookup& lookup, Symbol hook);

}  // namespace oop2wat::python
