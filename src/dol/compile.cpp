#include "dol/compile.hpp"

#include "dol/lower/lowering.hpp"

namespace oop2wat::dol {

void compile(const SourceFile& file, Sources& sources, const Options& options, Diagnostics& diagnostics,
             ir::Module& module) {
    Program program(sources, options, diagnostics);
    // After a syntax error in a module, every use of its names would be one more message.
    if (program.modules.add_root(file, {}, true) == nullptr || program.modules.has_unreadable_file) return;
    try {
        program.add_roots();
        if (diagnostics.has_errors()) return;
        Lowering lowering(program, module);
        lowering.add_roots();
        if (program.entry != nullptr) module.entry = lowering.function_of(*program.entry);
        lowering.lower_bodies();
    } catch (const EndlessGenerics&) {
        program.report_endless_generics();
    }
}

std::string dump_ast(const SourceFile& file, Diagnostics& diagnostics) {
    Arena arena;
    const Syntax* root = parse(file, {}, arena, diagnostics);
    return root != nullptr ? dump(*root) : "";
}

}  // namespace oop2wat::dol
