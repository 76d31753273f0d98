// Conversions between the dialect's values and native ones. What does not fit raises an exception.
#pragma once

#include <string>

#include "dol/interface.hpp"
#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// The code gives the native value, and is null if `steps` has ended. `place` starts any complaint, as in
// "length() argument 'span'".
ir::Node* to_native(Frame& frame, Steps& steps, Value value, const dol::Crossing& crossing,
                    const std::string& place);

Value from_native(Frame& frame, ir::Node* native, const dol::Crossing& crossing, const std::string& place);

// For a host's f64 that is meant to be an int.
Value checked_whole(Frame& frame, ir::Node* real, const std::string& place);

}  // namespace oop2wat::python
