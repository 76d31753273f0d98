#pragma once

#include "python/infer/classes.hpp"

namespace oop2wat::python {

// What inference knows of the values of class attributes.
struct ClassAttributes {
    // The function that a class variable surely holds, or null.
    FunctionRef<const core::Function*(const core::Variable&)> function_in;
    // Whether it is neither a method nor a descriptor, and so never sees the instance.
    FunctionRef<bool(Attribute)> is_plain_data;
};

// The fields that `__init__` sets on every path before anything could read them. Reading one of these
// needs no check.
Names find_definite_fields(Classes& classes, const Class& cls, const ClassAttributes& attributes);

}  // namespace oop2wat::python
