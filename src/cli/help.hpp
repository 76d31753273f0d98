#pragma once

#include <string>
#include <string_view>

namespace oop2wat::cli {

// The Makefile reads this line, for the names of packages.
inline constexpr std::string_view version = "1.0.0";

std::string help_text();

}  // namespace oop2wat::cli
