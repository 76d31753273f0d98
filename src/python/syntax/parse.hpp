#pragma once

#include <string_view>

#include "python/syntax/ast.hpp"
#include "source/diagnostics.hpp"
#include "source/sources.hpp"
#include "support/arena.hpp"

// Each function gives a Module node that lives in `arena`, or null after reporting the syntax errors.
namespace oop2wat::python {

ast::Node* parse(const SourceFile& file, Arena& arena, Diagnostics& diagnostics);

// The top-level statements in the bytes from `begin`, which starts a line, to `end`.
ast::Node* parse_range(const SourceFile& file, uint32_t begin, uint32_t end, Arena& arena,
                       Diagnostics& diagnostics);

// Statements that the compiler wrote. Every node is given the span `origin`.
ast::Node* parse_generated(std::string_view text, Span origin, Arena& arena, Diagnostics& diagnostics);

}  // namespace oop2wat::python
