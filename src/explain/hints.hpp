#pragma once

#include <string>
#include <string_view>

#include "host/program.hpp"

namespace oop2wat::explain {

// What an instruction does at its place in `function`, with names in backquotes. `code` is its line from
// its name on. Empty when there is no more to say than what that instruction always does.
std::string hint_for(const host::Program& program, ir::FunctionId function, const ir::Node& node,
                     std::string_view code);

}  // namespace oop2wat::explain
