// wabt's interpreter behind a plain interface. This header must also compile as C++17.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace oop2wat::host {

// One call from the module to an import. Every argument is widened to a double.
struct HostCall {
    std::vector<double> arguments;
    char* memory = nullptr;
    uint64_t memory_size = 0;
};

// Gives the import's i32 result, if it has one. It may throw, which ends the module's run.
using HostFunction = std::function<uint32_t(const HostCall&)>;

class Interpreter {
public:
    // `imports` are in the module's own order.
    Interpreter(std::string_view binary, const std::vector<HostFunction>& imports);
    ~Interpreter();

    // Calls an export that takes nothing, if there is one of that name. Gives the message of a trap.
    std::optional<std::string> call(std::string_view name);

    // An exported i32 global; 0 if there is none of that name.
    uint32_t global(std::string_view name);

private:
    struct State;
    std::unique_ptr<State> state_;
};

}  // namespace oop2wat::host
