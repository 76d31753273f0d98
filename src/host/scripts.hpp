#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace oop2wat::host {

// Files of src/host/js as one script: their imports of one another are dropped, and nothing is exported.
std::string joined_scripts(std::initializer_list<std::string_view> names);

}  // namespace oop2wat::host
