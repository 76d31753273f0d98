// Programs with their expected results. Each runs with and without -O, under wabt and under Node.
#include <fmt/core.h>

#include <boost/test/unit_test.hpp>
#include <regex>

#include "tests/harness/cases.hpp"
#include "tests/harness/expect.hpp"
#include "tests/harness/wasi.hpp"

namespace oop2wat::test {
namespace {

constexpr int failed_while_running = 3;

void expect_ending(const Case& program, const Outcome& outcome, const std::string& what) {
    const std::optional<std::string> error = program.sibling(".err");
    expect_status(outcome, error ? failed_while_running : 0, what);
    expect_text(outcome.output, program.sibling(".out").value_or(""), "the output of " + what);
    for (const std::string& line : split_lines(error.value_or(""))) {
        expect_within(outcome.errors, line, "the standard error of " + what);
    }
}

// Through the real wat2wasm, with no feature flag. Returns the module's path.
std::string assemble(const Case& program, const std::string& flags, const Scratch& scratch) {
    std::string module = scratch.path("module.wasm");
    expect_status(program.oop2wat(flags, "| wat2wasm - -o " + shell_word(module)), 0,
                  fmt::format("oop2wat {} | wat2wasm", flags));
    return module;
}

void check_main(const Case& program, const std::string& level, const Scratch& scratch) {
    const std::string input = program.sibling(".in") ? program.sibling_path(".in") : "/dev/null";
    expect_ending(program, program.oop2wat("run " + level, "<" + shell_word(input)), "run " + level);
    const std::string module = assemble(program, "--host wasi " + level, scratch);
    expect_ending(program, run_under_wasi(module, input), "Node's WASI " + level);
}

// `1, "a, b"` becomes the two words 1 and 'a, b'.
std::string argument_words(const std::string& list) {
    static const std::regex argument(R"re("([^"]*)"|([^, ]+))re");
    std::string words;
    for (std::sregex_iterator match(list.begin(), list.end(), argument), end; match != end; ++match) {
        words += " " + shell_word(match->str(1) + match->str(2));
    }
    return words;
}

std::string without_quotes(const std::string& value) {
    const bool is_quoted = value.size() >= 2 && value.starts_with('"') && value.ends_with('"');
    return is_quoted ? value.substr(1, value.size() - 2) : value;
}

// `f(1, 2) = 3` or `f(0) fails: division by zero`
void check_call(const Case& program, const std::string& flags, const std::string& expectation) {
    static const std::regex form(R"(([^(]+)\((.*?)\) (=|fails:) ?(.*))");
    std::smatch parts;
    BOOST_REQUIRE_MESSAGE(std::regex_match(expectation, parts, form),
                          "cannot read 'expect: " + expectation + "'");
    const Outcome outcome = program.oop2wat(
        "run " + flags, fmt::format("--invoke {} -- {}", shell_word(parts.str(1)), argument_words(parts[2])));
    const std::string what = fmt::format("{}({}) {}", parts.str(1), parts.str(2), flags);
    if (parts[3] == "=") return expect_output(outcome, without_quotes(parts[4]) + "\n", what);
    expect_status(outcome, failed_while_running, what);
    expect_within(outcome.errors, parts.str(4), "the standard error of " + what);
}

// The real wasm-interp logs each call of an import and the result of each export without parameters.
void check_interpreter_log(const Case& program, const std::string& module) {
    const std::vector<std::string> lines = program.directives("wasm-interp");
    if (lines.empty()) return;
    const Outcome outcome =
        shell("wasm-interp --dummy-import-func --run-all-exports " + shell_word(module), ".");
    expect_status(outcome, 0, "wasm-interp");
    std::string_view log = outcome.output;
    for (const std::string& line : lines) {
        expect_within(log, line, "the rest of wasm-interp's log");
        if (const size_t at = log.find(line); at != std::string_view::npos)
            log.remove_prefix(at + line.size());
    }
}

}  // namespace

void check_program(const Case& program) {
    const std::vector<std::string> calls = program.directives("expect");
    const bool has_main = program.sibling(".out") || program.sibling(".err");
    BOOST_REQUIRE_MESSAGE(has_main || !calls.empty(), "it has no .out file, .err file or 'expect:' line");
    const Scratch scratch;
    for (const std::string level : {"", "-O"}) {
        check_interpreter_log(program, assemble(program, level, scratch));
        if (has_main) check_main(program, level, scratch);
        for (const std::string& call : calls) check_call(program, level, call);
    }
    for (const std::string& call : calls) check_call(program, "--engine node", call);
}

}  // namespace oop2wat::test
