// Code that does different things for different kinds of value, and tests only where a type leaves doubt.
#pragma once

#include "python/lower/steps.hpp"

namespace oop2wat::python {

using Arm = FunctionRef<Value(Value)>;
using Thunk = FunctionRef<Value()>;
using ShapeTest = FunctionRef<bool(Shape*)>;

// Shapes with equal plans can share code.
using Plan = std::array<const void*, 6>;

std::vector<Type> group_by(Frame& frame, Type type, FunctionRef<Plan(Shape*)> plan_of);

// Whether the value is of one of the wanted kinds, as a Bool.
ir::Node* is_one_of(Frame& frame, Value subject, Type wanted);

// Each arm gets the subject narrowed to its group.
Value dispatch(Frame& frame, Value subject, std::vector<Type> groups, Arm arm);
Value for_each_kind(Frame& frame, Value subject, Arm arm);
Value split(Frame& frame, Value subject, ShapeTest test, Arm passed, Arm failed);
Value split_unset(Frame& frame, Value subject, Arm when_set, Thunk otherwise);
Value unless_unset(Frame& frame, Value subject, Thunk otherwise);

struct Choice {
    ir::Node* condition = nullptr;  // null for the last
    Value value;
};

// The value of the first choice whose condition holds.
Value choose(Frame& frame, const std::vector<Choice>& choices);
// For a condition of the compiler's own: neither side may assign a variable.
Value either(Frame& frame, ir::Node* condition, Thunk then, Thunk otherwise);

// A global truth value that starts false.
ir::Node* read_flag(Frame& frame, const void* subject, Symbol name);
ir::Node* raise_flag(Frame& frame, const void* subject, Symbol name);

// Chooses by whether the program has been here before, which a global of this name remembers.
Value only_once(Frame& frame, const void* subject, Symbol name, Thunk first, Thunk again);

// Moves wide dispatch into a function of its own, one for each name and combination of types.
// The routine outlives this call, so it must capture by value.
Value outline(Frame& frame, Symbol name, const Values& arguments, const Routine& routine);

}  // namespace oop2wat::python
