#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "host/program.hpp"

namespace oop2wat::host {

enum class Engine : uint8_t { Wabt, Node };

struct RunRequest {
    Engine engine = Engine::Wabt;
    std::optional<std::string> invoke;  // an export to call instead of the entry
    std::vector<std::string> arguments;
};

// The request cannot be met: no such export, a bad argument, or no Node to run it.
struct UsageError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// Runs the program on this process's standard streams, and returns its exit status: 0, what it gave to
// `exit`, or 3 after reporting a failure. SIGPIPE must be ignored.
int run(const Program& program, const RunRequest& request);

}  // namespace oop2wat::host
