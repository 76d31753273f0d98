#include "host/run.hpp"

#include <fmt/format.h>

#include <cstdio>

#include "host/adapter.hpp"
#include "host/engine.hpp"
#include "host/launcher.hpp"
#include "wat/escape.hpp"

namespace oop2wat::host {
namespace {

// FILE:LINE: Name: message, and then the line.
std::string describe_failure(const Failure& failure, const Sources& sources) {
    const std::string error = failure.message.empty() ? failure.name : failure.name + ": " + failure.message;
    const std::vector<const SourceFile*> files = user_files(sources);
    if (failure.line == 0 || failure.file >= files.size()) return error + "\n";
    const SourceFile& file = *files[failure.file];
    std::string report = fmt::format("{}:{}: {}\n", file.path, failure.line, error);
    if (failure.line > file.line_starts.size()) return report;
    std::string_view line = sources.line_text(file.id, failure.line);
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    return fmt::format("{}    {}\n", report, wat::to_comment(line));
}

}  // namespace

int run(const Program& program, const RunRequest& request) {
    const std::string binary = assemble_with(program, launcher(program, request));
    const Outcome outcome = request.engine == Engine::Node ? run_on_node(binary, program.output.imports)
                                                           : run_on_wabt(binary, program.output.imports);
    if (outcome.failure) {
        const std::string report = describe_failure(*outcome.failure, program.sources);
        std::fwrite(report.data(), 1, report.size(), stderr);
    }
    return outcome.status;
}

}  // namespace oop2wat::host
