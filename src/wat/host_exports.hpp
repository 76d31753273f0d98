// What a module exports for its host, beside the program's own functions.
#pragma once

#include <array>
#include <string_view>

#include "wat/context.hpp"
#include "wat/text.hpp"

namespace oop2wat::wat {

inline constexpr std::array<std::string_view, 5> host_export_names = {"memory", "alloc", "__reset", "__flush",
                                                                      "_start"};

// Links the runtime functions that these exports need. Call it once the program's own code is written.
void link_host_exports(Context& context, const std::vector<ir::FunctionId>& functions);

void write_host_exports(Context& context, Text& text);

}  // namespace oop2wat::wat
