#pragma once

#include "python/simplify/loader.hpp"

namespace oop2wat::python::simplify {

// The same function with variables, inner functions and classes of its own.
const core::Function& copy_function(Loader& loader, const core::Function& function);

}  // namespace oop2wat::python::simplify
