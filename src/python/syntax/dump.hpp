#pragma once

#include <string>

#include "source/diagnostics.hpp"
#include "source/sources.hpp"

namespace oop2wat::python {

// The file's syntax tree as indented text, one node a line. Empty after a syntax error.
std::string dump_ast(const SourceFile& file, Diagnostics& diagnostics);

}  // namespace oop2wat::python
