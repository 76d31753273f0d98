#pragma once

#include "optimize/trees.hpp"

namespace oop2wat::optimize {

// A simpler node that does the same, or this one. Its operands should be folded already.
Node* fold(Builder& build, Node* node);

}  // namespace oop2wat::optimize
