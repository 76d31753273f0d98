// Making instances.
#pragma once

#include "python/lower/calls/arguments.hpp"

namespace oop2wat::python {

// `cls(...)`, which a metaclass may take over.
Value call_class(Frame& frame, Value cls, const Arguments& arguments);

// What `type.__call__` does: `__new__`, then `__init__`.
Value construct(Frame& frame, Class& cls, const Arguments& arguments);

// What `object.__new__` does. An exception keeps the arguments.
Value new_instance(Frame& frame, Class& cls, const Arguments& arguments);

// An instance of a subclass of int, float, str or tuple.
Value wrap(Frame& frame, Class& cls, Value plain_value);

}  // namespace oop2wat::python
