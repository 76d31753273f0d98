// What `run` asks of an engine: call the launcher of a module, serve its imports, and say how it ended.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "wat/emit.hpp"

namespace oop2wat::host {

struct Failure {
    std::string name;
    std::string message;
    uint32_t file = 0;  // an index into `user_files`
    uint32_t line = 0;  // 0 if unknown
};

struct Outcome {
    int status = 0;
    std::optional<Failure> failure;
};

inline constexpr int failure_status = 3;

Outcome run_on_wabt(const std::string& binary, const std::vector<wat::ImportedFunction>& imports);
Outcome run_on_node(const std::string& binary, const std::vector<wat::ImportedFunction>& imports);

// Whether `run` has a function of this name and signature. Calling any other import is a failure.
bool is_served(const wat::ImportedFunction& import);
std::string unserved_message(const wat::ImportedFunction& import);

}  // namespace oop2wat::host
