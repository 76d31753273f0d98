#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace oop2wat {

enum class Host : uint8_t { Env, Wasi };
enum class Style : uint8_t { Flat, Folded };

// What the user chose, as every stage sees it.
struct Options {
    std::vector<std::string> include_dirs;
    std::string import_module = "env";
    bool export_only_public = false;
    bool link_separately = false;
    bool export_constructors = false;  // `new_Class`, for hosts that make objects themselves
    bool optimize = false;
    std::optional<std::string> invoked;  // the export that `run --invoke` will call

    Host host = Host::Env;
    std::optional<Style> style;  // unset: each function's own
    bool brief = false;
    bool heap_pointer_in_memory = false;
    uint64_t max_memory = uint64_t{1} << 30;
};

}  // namespace oop2wat
