// From source files to the core language. This is all that later stages see of src/python/simplify.
#pragma once

#include <memory>
#include <vector>

#include "python/core.hpp"
#include "source/diagnostics.hpp"
#include "source/options.hpp"
#include "source/sources.hpp"

namespace oop2wat::python {

namespace simplify {
class Loader;
}

// Owns every core node of one compilation.
class Program {
public:
    Program(Sources& sources, const Options& options, Diagnostics& diagnostics);
    ~Program();

    // Loads the file and all the user's modules that it imports. Null after errors.
    core::Module* load_root(const SourceFile& file);

    // The user's modules and the DOL ones, root first.
    const std::vector<core::Module*>& modules() const;

    // Null if there is none. Private names are found too.
    core::Variable* builtin(Symbol name);

    // A top-level name of any module, which now counts as shared. Null if there is none.
    core::Variable* member(core::Module& module, Symbol name);

    // The value of a top-level name of the library, whose definition is parsed on first use.
    const core::Node* define(core::Variable& variable);

    // The same function with variables, inner functions and classes of its own.
    const core::Function& copy(const core::Function& function);

private:
    std::unique_ptr<simplify::Loader> loader_;
};

}  // namespace oop2wat::python
