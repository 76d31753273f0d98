#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "source/span.hpp"

namespace oop2wat {

class Diagnostics;

enum class Language : uint8_t { Python, Dol };

struct SourceFile {
    FileId id = 0;
    std::string path;  // as the user wrote it
    std::string text;  // valid UTF-8 with "\n" line ends and no byte-order mark
    Language language = Language::Python;
    bool is_library = false;  // shipped inside the compiler: never quoted or blamed
    std::vector<uint32_t> line_starts;
};

// Both count from 1; the column counts code points.
struct Position {
    uint32_t line = 0;
    uint32_t column = 0;
};

// Owns the text of every file in one compilation.
class Sources {
public:
    // Takes text that is clean already.
    const SourceFile& add(std::string path, std::string text, Language language, bool is_library = false);

    // Takes bytes as an editor saved them. Returns null after reporting why they are not text.
    const SourceFile* decode(std::string path, std::string_view bytes, Language language,
                             Diagnostics& diagnostics);

    // Reads and decodes a module, once however often it is asked for. Errors are placed at `wanted_at`.
    const SourceFile* load(const std::string& path, Language language, Span wanted_at,
                           Diagnostics& diagnostics);

    const std::deque<SourceFile>& files() const { return files_; }
    const SourceFile& file(FileId id) const { return files_[id - 1]; }
    bool is_users(Span span) const { return span.known() && !file(span.file).is_library; }

    std::string_view text(Span span) const;
    uint32_t line(Span span) const;
    Position position(Span span) const;
    std::string_view line_text(FileId id, uint32_t line) const;

private:
    std::deque<SourceFile> files_;
    std::vector<FileId> unreadable_;  // kept only so that their errors have a place
};

// Where a module was found, or else every path that was tried.
struct ModuleSearch {
    std::optional<std::string> found;
    std::vector<std::string> tried;
};

// Tries each relative path beside `importer`, then in each of `include_dirs`.
ModuleSearch find_module(const SourceFile& importer, const std::vector<std::string>& relative_paths,
                         const std::vector<std::string>& include_dirs);

}  // namespace oop2wat
