// Test cases that are files. docs/development.md says what each folder holds.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "tests/harness/shell.hpp"

namespace oop2wat::test {

// A source file, and the files beside it that differ only in their suffix.
class Case {
public:
    explicit Case(std::string path) : path_(std::move(path)) {}

    std::string text() const { return read_file(path_); }
    std::string sibling_path(std::string_view suffix) const;
    std::optional<std::string> sibling(std::string_view suffix) const;

    // What follows "NAME: " in each comment line that starts so.
    std::vector<std::string> directives(std::string_view name) const;

    // Runs `oop2wat COMMAND FILE FLAGS REST` in the file's folder, with the flags that the file asks for.
    Outcome oop2wat(std::string_view command, std::string_view rest = "") const;

private:
    std::string path_;
};

void check_program(const Case& program);
void check_golden_wat(const Case& source);
void check_golden_diagnostics(const Case& source);
void check_examples(const Case& page);

}  // namespace oop2wat::test
