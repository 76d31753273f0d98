#include "driver/commands.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "dol/c_header.hpp"
#include "driver/compilation.hpp"
#include "driver/files.hpp"
#include "explain/page.hpp"
#include "explain/source_map.hpp"
#include "host/assemble.hpp"
#include "host/javascript.hpp"
#include "host/manifest.hpp"
#include "host/run.hpp"
#include "ir/print.hpp"
#include "layout/report.hpp"

namespace oop2wat::driver {
namespace {

void write_standard_error(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

// The dialect takes DOL's declarations, so a DOL program may pass for it, and then its `main` is not run.
bool may_be_dol(const Compilation& compilation) {
    return compilation.diagnostics().has_errors() ||
           compilation.sources().files().front().text.find("fun main(") != std::string::npos;
}

// Returns whether the source is accepted.
bool show_diagnostics(const Compilation& compilation, const Request& request, const std::string& path) {
    write_standard_error(compilation.diagnostics().render(compilation.sources(), request.colour));
    if (path == standard_stream && !request.language && may_be_dol(compilation)) {
        write_standard_error("oop2wat: note: standard input was read as Python; for DOL, pass --lang dol\n");
    }
    return !compilation.diagnostics().has_errors();
}

bool lower_and_report(Compilation& compilation, const Request& request, const std::string& path) {
    compilation.lower(read_input(path, request.language));
    return show_diagnostics(compilation, request, path);
}

host::Program finished_program(const Compilation& compilation, const wat::Output& output) {
    return {compilation.module(), output, compilation.sources(), compilation.options()};
}

std::string compiled_product(Compilation& compilation, const Request& request) {
    if (request.product == Product::CHeader) return dol::c_header(compilation.module());
    compilation.optimize();
    if (request.product == Product::Ir) return ir::print(compilation.module());
    wat::Output output = compilation.emit();
    switch (request.product) {
        case Product::Wasm: return host::assemble(output.text);
        case Product::Manifest: return host::manifest(finished_program(compilation, output));
        case Product::Js: return host::javascript_module(finished_program(compilation, output));
        default: return std::move(output.text);
    }
}

std::string layout_report(const Compilation& compilation, const Request& request) {
    return request.json ? layout::to_json(compilation.module()) : layout::to_table(compilation.module());
}

std::vector<OutputFile> module_and_map(Compilation& compilation, const std::string& path) {
    compilation.optimize();
    const wat::Output output = compilation.emit(wat::Origins::Keep);
    const std::string map_path = path + ".map";
    explain::MappedModule mapped =
        explain::assemble_with_map(finished_program(compilation, output), file_name(map_path));
    return {{path, std::move(mapped.binary)}, {map_path, std::move(mapped.map)}};
}

// A module can be emitted only once, so the build that the page runs is compiled afresh.
std::string lesson_page(Compilation& plain, const Input& input) {
    Compilation traced(plain.options());
    if (!traced.lower(input)) throw UsageError("a source file changed while it was being compiled");
    const explain::Probes probes = traced.instrument();
    const wat::Output plain_output = plain.emit(wat::Origins::Keep);
    const wat::Output traced_output = traced.emit();
    return explain::page(finished_program(plain, plain_output), finished_program(traced, traced_output),
                         probes);
}

Status write_product(const Request& request) {
    Options options = request.options;
    options.export_constructors = request.product == Product::Js;
    Compilation compilation(options);
    const std::string& path = request.inputs.front();
    const Input input = read_input(path, request.language);

    std::vector<OutputFile> outputs;
    if (request.product == Product::Ast) {
        outputs.push_back({request.output, compilation.syntax_tree(input)});
    } else {
        compilation.lower(input);
    }
    if (!show_diagnostics(compilation, request, path)) return Status::Refused;
    if (request.command == Command::Layout) {
        outputs.push_back({request.output, layout_report(compilation, request)});
    } else if (request.command == Command::Explain) {
        outputs.push_back({request.output, lesson_page(compilation, input)});
    } else if (request.source_map) {
        outputs = module_and_map(compilation, request.output);
    } else if (request.product != Product::Ast) {
        outputs.push_back({request.output, compiled_product(compilation, request)});
    }
    if (request.depfile)
        outputs.push_back({*request.depfile, dependency_rule(request.output, compilation.sources())});
    write_outputs(outputs, compilation.sources());
    return Status::Success;
}

Status run_program(const Request& request) {
    Options options = request.options;
    options.invoked = request.run.invoke;
    Compilation compilation(options);
    if (!lower_and_report(compilation, request, request.inputs.front())) return Status::Refused;
    compilation.optimize();
    const wat::Output output = compilation.emit();
    return static_cast<Status>(host::run(finished_program(compilation, output), request.run));
}

// Goes on after a bad file, and returns the worst status.
Status check_files(const Request& request) {
    Status worst = Status::Success;
    for (const std::string& path : request.inputs) {
        try {
            Compilation compilation(request.options);
            if (!lower_and_report(compilation, request, path)) worst = std::max(worst, Status::Refused);
        } catch (const UsageError& error) {
            report(error, request.colour);
            worst = Status::Unusable;
        }
    }
    return worst;
}

}  // namespace

Status perform(const Request& request) {
    switch (request.command) {
        case Command::Run: return run_program(request);
        case Command::Check: return check_files(request);
        default: return write_product(request);
    }
}

void report(const UsageError& error, bool colour) {
    if (*error.what() == '\0') return;
    write_standard_error(
        fmt::format("oop2wat: {} {}\n", colour ? "\033[1;31merror:\033[0m" : "error:", error.what()));
}

}  // namespace oop2wat::driver
