// The way through the compiler: front end, layout, optimiser, emitter.
#pragma once

#include <string>
#include <string_view>

#include "driver/files.hpp"
#include "explain/instrument.hpp"
#include "ir/module.hpp"
#include "source/diagnostics.hpp"
#include "source/options.hpp"
#include "source/sources.hpp"
#include "wat/emit.hpp"

namespace oop2wat::driver {

// With OOP2WAT_VERIFY=1 in the environment, the IR is verified after each stage.
class Compilation {
public:
    explicit Compilation(Options options) : options_(std::move(options)) {}

    // Only parses. The text means nothing if there are errors.
    std::string syntax_tree(const Input& input);

    // Runs the front end and lays out the records. The later stages need it to have returned true.
    bool lower(const Input& input);

    // Does nothing without -O.
    void optimize();

    // Makes the module report each of its steps, for the lesson page.
    explain::Probes instrument();

    // Can be called once.
    wat::Output emit(wat::Origins origins = wat::Origins::Omit);

    const Options& options() const { return options_; }
    const Sources& sources() const { return sources_; }
    const Diagnostics& diagnostics() const { return diagnostics_; }
    const ir::Module& module() const { return module_; }

private:
    void verify_after(std::string_view stage) const;

    Options options_;
    Sources sources_;
    Diagnostics diagnostics_;
    ir::Module module_;
};

}  // namespace oop2wat::driver
