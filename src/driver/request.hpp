// One run of the program, as plain data: the command line produces it and the driver performs it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "host/run.hpp"
#include "source/options.hpp"
#include "source/sources.hpp"

namespace oop2wat::driver {

enum class Command : uint8_t { Compile, Run, Check, Layout, Explain };
enum class Product : uint8_t { Wat, Wasm, Ast, Ir, Manifest, Js, CHeader };

enum class Status : uint8_t {
    Success = 0,
    Refused = 1,
    Unusable = 2,  // wrong usage, or a file that cannot be read or written
    ProgramFailed = 3,
    InternalError = 70,
};

// As a path, this stands for standard input or standard output.
inline constexpr std::string_view standard_stream = "-";

struct Request {
    Command command = Command::Compile;
    std::vector<std::string> inputs;  // several only for Check
    std::optional<Language> language;
    Options options;

    Product product = Product::Wat;
    std::string output{standard_stream};
    std::optional<std::string> depfile;
    bool source_map = false;
    bool json = false;

    host::RunRequest run;
    bool colour = false;
};

// Ends the run with Status::Unusable. The text is for the user; there is none when nobody is listening.
using UsageError = host::UsageError;

}  // namespace oop2wat::driver
