#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

Value run_while(Frame& frame, const core::Node& node);
Value run_for(Frame& frame, const core::Node& node);

// `break`, `continue` or `return`, by way of each `finally` that it passes.
Value leave(Frame& frame, Exit exit, Value result);

}  // namespace oop2wat::python
