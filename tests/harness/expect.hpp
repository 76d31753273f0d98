// Assertions whose failures show the place that differs, however long the text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "tests/harness/shell.hpp"

namespace oop2wat::test {

std::vector<std::string> split_lines(std::string_view text);

// `what` names the text in the failure message.
void expect_text(std::string_view actual, std::string_view expected, std::string_view what);
void expect_within(std::string_view text, std::string_view part, std::string_view what);
void expect_status(const Outcome& outcome, int status, std::string_view what);

// Status 0 and exactly this output.
void expect_output(const Outcome& outcome, std::string_view output, std::string_view what = "the command");

// This status, no output, and a message that holds `text`.
void expect_failure(const Outcome& outcome, int status, std::string_view text);

}  // namespace oop2wat::test
