#pragma once

#include <string>

#include "host/program.hpp"

namespace oop2wat::explain {

struct MappedModule {
    std::string binary;  // with a name section, and a section that names the map
    std::string map;     // a version 3 source map, which holds the sources too
};

// The program must have been emitted with its origins. `map_name` is the map's file, beside the module's.
MappedModule assemble_with_map(const host::Program& program, std::string_view map_name);

}  // namespace oop2wat::explain
