#pragma once

#include "wat/context.hpp"
#include "wat/text.hpp"

namespace oop2wat::wat {

// Writes a pruned function in its style, under these export names. Lines take their part from `text.origin`.
void write_function(Context& context, ir::FunctionId id, const std::vector<std::string>& exports,
                    Origins origins, Text& text);

}  // namespace oop2wat::wat
