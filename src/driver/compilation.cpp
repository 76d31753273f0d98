#include "driver/compilation.hpp"

#include <fmt/core.h>

#include <cstdlib>
#include <stdexcept>

#include "dol/compile.hpp"
#include "ir/verify.hpp"
#include "layout/layout.hpp"
#include "optimize/optimize.hpp"
#include "python/compile.hpp"
#include "python/syntax/dump.hpp"

namespace oop2wat::driver {

std::string Compilation::syntax_tree(const Input& input) {
    const SourceFile* file = sources_.decode(input.name, input.bytes, input.language, diagnostics_);
    if (file == nullptr) return "";
    return input.language == Language::Dol ? dol::dump_ast(*file, diagnostics_)
                                           : python::dump_ast(*file, diagnostics_);
}

bool Compilation::lower(const Input& input) {
    const SourceFile* file = sources_.decode(input.name, input.bytes, input.language, diagnostics_);
    if (file == nullptr) return false;
    if (input.language == Language::Dol) {
        dol::compile(*file, sources_, options_, diagnostics_, module_);
    } else {
        python::compile(*file, sources_, options_, diagnostics_, module_);
    }
    if (diagnostics_.has_errors()) return false;
    layout::lay_out(module_);
    verify_after("the front end");
    return true;
}

void Compilation::optimize() {
    if (!options_.optimize) return;
    optimize::optimize(module_, sources_, options_,
                       [this](std::string_view pass, const ir::Module&) { verify_after(pass); });
}

explain::Probes Compilation::instrument() {
    explain::Probes probes = explain::instrument(module_, sources_);
    verify_after("adding probes");
    return probes;
}

wat::Output Compilation::emit(wat::Origins origins) {
    wat::Output output = wat::emit(module_, sources_, options_, origins);
    verify_after("the emitter's passes");
    return output;
}

void Compilation::verify_after(std::string_view stage) const {
    const char* setting = std::getenv("OOP2WAT_VERIFY");
    if (setting == nullptr || std::string_view(setting) != "1") return;
    const std::vector<std::string> breaches = ir::verify(module_, wat::runtime_signature);
    if (breaches.empty()) return;
    std::string report = fmt::format("the IR is not valid after {}:", stage);
    for (const std::string& breach : breaches) report += "\n  " + breach;
    throw std::logic_error(report);
}

}  // namespace oop2wat::driver
