// `is`, `isinstance` and `issubclass`. Each leaves in the frame what it has shown of its first operand.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// Whether the value's shape passes, as a bool that is constant if the type decides it.
Value test_kinds(Frame& frame, Value value, ShapeTest test);

// Both are held.
Value identical(Frame& frame, Value left, Value right);

enum class TestFor : uint8_t { Instance, Subclass, Handler };
Value is_instance(Frame& frame, Value value, Value classes, TestFor purpose);

// Whether it can only be an instance of this very class of the library.
bool is_exactly(Type type, const char* builtin_class);

}  // namespace oop2wat::python
