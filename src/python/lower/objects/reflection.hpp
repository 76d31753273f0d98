// Attributes whose names are known only at run time, and what classes and functions know of themselves.
#pragma once

#include "python/lower/objects/members.hpp"

namespace oop2wat::python {

// `name` is a str. With `probes`, an attribute that is not there is "unset".
Value get_by_name(Frame& frame, Value object, Value name, Lookup::By by, bool probes);

// Deletes it if there is no value.
Value change_by_name(Frame& frame, Value object, Value name, Lookup::By by, std::optional<Value> value);

// `aspect` is "__name__", "__qualname__", "__module__" or "__doc__".
Value fact_about(Frame& frame, Value subject, Symbol aspect);

// A tuple of classes: the lookup order, or the bases.
Value relatives_of(Frame& frame, Value cls, bool whole_order);

// Calls `visit(name, value)` for each attribute that the class's body gave it, or else that was added later.
Value visit_members(Frame& frame, Value cls, Value visit, bool added_later);

// Calls `visit(subclass)` for each direct subclass whose statement has run.
Value visit_subclasses(Frame& frame, Value cls, Value visit);

// Whether CPython's `__dict__` of the class has only the entries that we know of.
bool is_plain_class(const Class& cls);

Value instance_dict(Frame& frame, Value object);
Value replace_dict(Frame& frame, Value object, Value entries);

// For the module `copy`.
Value blank_like(Frame& frame, Value object);
Value copy_attributes(Frame& frame, Value source, Value target, Value transform);

}  // namespace oop2wat::python
