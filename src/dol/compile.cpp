#include "dol/compile.hpp"

#include "dol/syntax/syntax.hpp"

namespace oop2wat::dol {

std::string dump_ast(const SourceFile& file, Diagnostics& diagnostics) {
    Arena arena;
    const Syntax* root = parse(file, {}, arena, diagnostics);
    return root != nullptr ? dump(*root) : "";
}

}  // namespace oop2wat::dol
