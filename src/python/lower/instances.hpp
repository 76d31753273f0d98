// Which compiled function a call reaches, and the call itself.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// `arguments` has one value for each parameter, and then the closure if the function needs it.
Instance& instance_for(Frame& frame, Kind* function, const Values& arguments);

// The one instance of a user's function, as it is compiled for a receiver of this kind if it is a method.
Instance& users_instance(World& world, Kind* function, const Kind* receiver, bool is_uncalled = false);

Instance* find_users_instance(World& world, Kind* function, const Kind* receiver, bool is_uncalled);

// The subclass that the method must be compiled again for, or null.
const Class* view_for(World& world, const core::Function& method, const Kind* receiver);

Instance& routine_instance(Frame& frame, Symbol name, const Values& arguments, const Routine& routine);

// `note` is a comment for the reader.
Value call_instance(Frame& frame, Instance& instance, const Values& arguments, Symbol note = {});

// Lets the callee's types follow from what it has been given, and says what it returns.
Type await_result(Frame& frame, Instance& callee);

}  // namespace oop2wat::python
