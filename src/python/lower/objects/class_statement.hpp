// The `class` statement. A class is laid out ahead of time, so its statement may run only once.
#pragma once

#include "python/lower/frame.hpp"

namespace oop2wat::python {

Value make_class(Frame& frame, const core::Node& node);
Value enclosing_class(Frame& frame, const core::Class& definition);

}  // namespace oop2wat::python
