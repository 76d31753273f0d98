// Additions to a module's text that our own hosts need and its readers do not.
#pragma once

#include <string>
#include <string_view>

#include "host/program.hpp"

namespace oop2wat::host {

// No source name has a colon, so these are free. The scripts in js/ know the last two as well.
inline constexpr std::string_view launcher_export = "oop2wat:run";
inline constexpr std::string_view file_export = "oop2wat:file";
inline constexpr std::string_view line_export = "oop2wat:line";

// Whether one of the module's own fields starts with this text.
bool has_field(const Program& program, std::string_view start);

// The binary with these fields added, and with the place of a failure exported, for reporting traps.
std::string assemble_with(const Program& program, std::string_view fields);

}  // namespace oop2wat::host
