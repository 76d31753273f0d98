#pragma once

#include <string>

#include "ir/module.hpp"
#include "source/diagnostics.hpp"
#include "source/options.hpp"
#include "source/sources.hpp"

namespace oop2wat::dol {

// Checks a DOL file and the modules that it uses, and lowers them into `module`, which is complete
// only if no error was reported.
void compile(const SourceFile& file, Sources& sources, const Options& options, Diagnostics& diagnostics,
             ir::Module& module);

// The syntax tree as indented text; empty after a syntax error.
std::string dump_ast(const SourceFile& file, Diagnostics& diagnostics);

}  // namespace oop2wat::dol
