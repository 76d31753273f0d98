// Values that are known before the program runs.
#pragma once

#include <optional>
#include <string>

#include "wat/context.hpp"

namespace oop2wat::wat {

struct Constant {
    ir::Machine machine = ir::Machine::I32;
    std::string number;   // what follows `i32.const` or its like
    std::string comment;  // what the number stands for, if that is not plain

    // In the folded style.
    std::string instruction() const;
};

// The value of a constant node, or of conversions and tags of one. Gives addresses to what it mentions.
std::optional<Constant> constant_of(const ir::Node* node, Context& context);

Constant initial_value(const ir::Global& global, Context& context);

}  // namespace oop2wat::wat
