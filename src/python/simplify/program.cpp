#include "python/simplify/program.hpp"

#include "python/simplify/copy.hpp"

namespace oop2wat::python {

Program::Program(Sources& sources, const Options& options, Diagnostics& diagnostics)
    : loader_(std::make_unique<simplify::Loader>(sources, options, diagnostics)) {}

Program::~Program() = default;

core::Module* Program::load_root(const SourceFile& file) { return loader_->load_root(file); }

const std::vector<core::Module*>& Program::modules() const { return loader_->modules; }

core::Variable* Program::builtin(Symbol name) {
    return loader_->library.find(loader_->library.builtins(), name).definition;
}

core::Variable* Program::member(core::Module& module, Symbol name) { return loader_->member(module, name); }

const core::Node* Program::define(core::Variable& variable) { return loader_->library.define(variable); }

const core::Function& Program::copy(const core::Function& function) {
    return simplify::copy_function(*loader_, function);
}

}  // namespace oop2wat::python
