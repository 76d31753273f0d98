#include <csignal>
#include <cstdio>
#include <exception>
#include <new>

#include "cli/arguments.hpp"
#include "cli/crash.hpp"
#include "cli/options.hpp"
#include "driver/commands.hpp"
#include "driver/files.hpp"
#include "support/large_stack.hpp"

namespace oop2wat::cli {
namespace {

using driver::Status;

Status answer_or_perform(std::vector<std::string> words) {
    Arguments arguments;
    try {
        arguments = parse_arguments(std::move(words));
    } catch (const driver::UsageError& error) {
        driver::report(error, terminal_wants_colour());
        std::fputs("Try 'oop2wat --help'.\n", stderr);
        return Status::Unusable;
    }
    try {
        if (arguments.request) return driver::perform(*arguments.request);
        driver::write_standard_output(arguments.answer);
        return Status::Success;
    } catch (const driver::UsageError& error) {
        driver::report(error, arguments.request && arguments.request->colour);
        return Status::Unusable;
    }
}

Status run_command_line(const std::vector<std::string>& words) {
    // With these ignored, a closed pipe or a quota is a failed write, which leaves no partial file.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        Status status = Status::Success;
        on_large_stack([&] {
            report_fatal_signals();
            status = answer_or_perform(words);
        });
        return status;
    } catch (const std::bad_alloc&) {
        std::fputs("oop2wat: error: out of memory\n", stderr);
        return Status::Refused;
    } catch (const std::exception& fault) {
        report_internal_error(fault.what());
        return Status::InternalError;
    }
}

}  // namespace
}  // namespace oop2wat::cli

int main(int argc, char** argv) {
    return static_cast<int>(oop2wat::cli::run_command_line({argv + 1, argv + argc}));
}
