#pragma once

#include <string>
#include <string_view>

#include "host/program.hpp"

namespace oop2wat::explain {

// Where in the IR an instruction comes from.
struct Site {
    ir::FunctionId function;
    const ir::Node& node;
    const ir::Node* parent;  // what takes the node's value; null for a function's body
};

// What an instruction does at its site, with names in backquotes. `code` is its line from its name on.
// Empty when there is no more to say than what that instruction always does.
std::string hint_for(const host::Program& program, const Site& site, std::string_view code);

}  // namespace oop2wat::explain
