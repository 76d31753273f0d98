#include "tests/harness/expect.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <sstream>

namespace oop2wat::test {
namespace {

std::string describe_difference(std::string_view actual, std::string_view expected) {
    const auto differing = std::mismatch(actual.begin(), actual.end(), expected.begin(), expected.end());
    const std::string_view shared(actual.begin(), differing.first);
    const size_t line_start = shared.find_last_of('\n') + 1;
    const auto line_of = [&](std::string_view text) {
        text.remove_prefix(line_start);
        return text.empty() ? "(the end)" : text.substr(0, text.find('\n'));
    };
    return fmt::format("line {}\n  expected: {:.300}\n  actual:   {:.300}",
                       std::count(shared.begin(), shared.end(), '\n') + 1, line_of(expected),
                       line_of(actual));
}

}  // namespace

std::vector<std::string> split_lines(std::string_view text) {
    std::istringstream stream{std::string(text)};
    std::vector<std::string> lines;
    for (std::string line; std::getline(stream, line);) lines.push_back(line);
    return lines;
}

void expect_text(std::string_view actual, std::string_view expected, std::string_view what) {
    BOOST_CHECK_MESSAGE(actual == expected, what << " differs at " << describe_difference(actual, expected));
}

void expect_within(std::string_view text, std::string_view part, std::string_view what) {
    BOOST_CHECK_MESSAGE(text.find(part) != std::string_view::npos,
                        fmt::format("{} lacks '{}':\n{:.1000}", what, part, text));
}

void expect_status(const Outcome& outcome, int status, std::string_view what) {
    BOOST_REQUIRE_MESSAGE(outcome.status == status,
                          fmt::format("{} ended with status {}, not {}:\n{:.1000}", what, outcome.status,
                                      status, outcome.errors));
}

void expect_output(const Outcome& outcome, std::string_view output, std::string_view what) {
    expect_status(outcome, 0, what);
    expect_text(outcome.output, output, fmt::format("the output of {}", what));
}

void expect_failure(const Outcome& outcome, int status, std::string_view text) {
    expect_status(outcome, status, fmt::format("the command that should say '{}'", text));
    expect_text(outcome.output, "", "standard output");
    expect_within(outcome.errors, text, "standard error");
}

}  // namespace oop2wat::test
