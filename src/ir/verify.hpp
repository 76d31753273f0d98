#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ir/kinds.hpp"
#include "ir/module.hpp"

namespace oop2wat::ir {

// Gives the signature of a function of runtime-wat, or null if there is none of that name.
using RuntimeSignatures = std::function<const Signature*(Symbol name)>;

// Checks the rules of ir/node.hpp and returns a line for each breach, which is a fault in the compiler.
// Types are compared by kind, and a Never operand fits anywhere. Pass wat::runtime_signature to have
// CallRuntime checked too.
std::vector<std::string> verify(const Module& module, const RuntimeSignatures& runtime = {});

}  // namespace oop2wat::ir
