// Reading the user's file and writing what was made of it. Every failure is a UsageError.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "source/sources.hpp"

namespace oop2wat::driver {

struct Input {
    std::string name;  // for messages
    std::string bytes;
    Language language = Language::Python;
};

Input read_input(const std::string& path, std::optional<Language> language);

struct OutputFile {
    std::string path;
    std::string bytes;
};

// Writes every file beside its place before moving any into it, so that a failure changes nothing.
// Refuses to replace one of the `sources`.
void write_outputs(const std::vector<OutputFile>& outputs, const Sources& sources);

void write_standard_output(std::string_view bytes);

// A Make rule by which `target` depends on the user's files among the `sources`.
std::string dependency_rule(const std::string& target, const Sources& sources);

std::string_view file_name(std::string_view path);

// Ignores case, as the file systems of Windows and macOS do.
bool has_suffix(std::string_view path, std::string_view suffix);

}  // namespace oop2wat::driver
