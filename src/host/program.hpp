#pragma once

#include "ir/module.hpp"
#include "source/options.hpp"
#include "source/sources.hpp"
#include "wat/emit.hpp"

namespace oop2wat::host {

// A finished compilation: the module after emission, and what was written for it.
struct Program {
    const ir::Module& module;
    const wat::Output& output;
    const Sources& sources;
    const Options& options;
};

}  // namespace oop2wat::host
