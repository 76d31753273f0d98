#pragma once

#include "ir/module.hpp"

namespace oop2wat::wat {

// A variable of the compiler's own, which starts as zero and is written out only if it is used.
inline ir::GlobalId add_global(ir::Module& module, Symbol name, ir::Type type) {
    ir::Global& global = module.globals.emplace_back();
    global.name = name;
    global.type = type;
    global.is_library = true;
    return static_cast<ir::GlobalId>(module.globals.size() - 1);
}

}  // namespace oop2wat::wat
