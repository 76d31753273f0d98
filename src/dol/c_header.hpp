#pragma once

#include <string>

#include "ir/module.hpp"

namespace oop2wat::dol {

// What `--emit c-header` writes: the module's records as C structs for wasm32, with a static assertion on
// every size, alignment and offset. The module must be laid out.
std::string c_header(const ir::Module& module);

}  // namespace oop2wat::dol
