#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace oop2wat {

// A project file that the build copies into the binary: runtime WAT, the libraries, page assets.
struct EmbeddedFile {
    std::string_view path;  // from the project root, such as "runtime-wat/alloc.wat"
    std::string_view text;
};

// Sorted by path. Defined in a source file that scripts/embed generates.
std::span<const EmbeddedFile> embedded_files();

inline std::optional<std::string_view> embedded_text(std::string_view path) {
    for (const EmbeddedFile& file : embedded_files()) {
        if (file.path == path) return file.text;
    }
    return std::nullopt;
}

}  // namespace oop2wat
