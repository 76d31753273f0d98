#pragma once

#include "ir/module.hpp"
#include "source/diagnostics.hpp"
#include "source/options.hpp"
#include "source/sources.hpp"

namespace oop2wat::python {

// Lowers a dialect program, with the modules it imports and the library code it reaches, into `module`,
// which is complete only if no error was reported.
void compile(const SourceFile& file, Sources& sources, const Options& options, Diagnostics& diagnostics,
             ir::Module& module);

}  // namespace oop2wat::python
