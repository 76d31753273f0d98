#include "tests/harness/cases.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "tests/harness/expect.hpp"

namespace oop2wat::test {

std::string Case::sibling_path(std::string_view suffix) const {
    return std::filesystem::path(path_).replace_extension(suffix);
}

std::optional<std::string> Case::sibling(std::string_view suffix) const {
    const std::string path = sibling_path(suffix);
    return file_exists(path) ? std::optional(read_file(path)) : std::nullopt;
}

std::vector<std::string> Case::directives(std::string_view name) const {
    const std::string opening = fmt::format("{} {}: ", path_.ends_with(".dol") ? "//" : "#", name);
    std::vector<std::string> found;
    for (std::string line : split_lines(text())) {
        line.erase(0, line.find_first_not_of(' '));
        if (line.starts_with(opening)) found.push_back(line.substr(opening.size()));
    }
    return found;
}

Outcome Case::oop2wat(std::string_view command, std::string_view rest) const {
    const std::filesystem::path path(path_);
    return shell(fmt::format("oop2wat {} {} {} {}", command, shell_word(path.filename().string()),
                             fmt::join(directives("flags"), " "), rest),
                 path.parent_path());
}

}  // namespace oop2wat::test
