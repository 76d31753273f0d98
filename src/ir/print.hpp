#pragma once

#include <string>
#include <string_view>

#include "ir/module.hpp"

namespace oop2wat::ir {

std::string_view name_of(Kind kind);
std::string_view name_of(Op op);
std::string_view name_of(Primitive primitive);

// What `--emit ir` writes: records, globals, then each function as an indented tree.
std::string print(const Module& module);
std::string print(const Module& module, const Function& function);

}  // namespace oop2wat::ir
