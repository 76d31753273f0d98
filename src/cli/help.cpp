#include "cli/help.hpp"

#include <fmt/core.h>

#include "cli/options.hpp"

namespace oop2wat::cli {
namespace {

constexpr std::string_view help_opening =
    R"(Compiles Python-like classes and DOL genes to WebAssembly text that people read.

Usage:
  oop2wat FILE [-o OUT]                     write WAT
  oop2wat run FILE [--invoke NAME ARG...]   compile and run
  oop2wat check FILE...                     only report errors and warnings
  oop2wat layout FILE [--json]              show offsets, padding and method tables
  oop2wat explain FILE -o PAGE.html         make a page that steps through the program

FILE is .py or .multi (classes), .dol (genes), or - for standard input.
)";

constexpr std::string_view help_closing = R"(
Examples:
  oop2wat shapes.py --brief                 read how your own code lowers
  oop2wat shapes.py | wat2wasm - -o shapes.wasm
  oop2wat run shapes.py -O --engine node
  oop2wat run tank.dol --invoke room 12.5
  oop2wat tank.dol --emit js -o tank.mjs    a module for Node and browsers
  echo 'print(6 * 7)' | oop2wat run -

Exit status:
  0 success   1 the source is refused   2 wrong usage, or a file cannot be read or written
  3 the program failed while running   70 a fault in oop2wat
)";

std::string describe_option(const Option& option) {
    constexpr size_t summary_column = 34;
    std::string form = option.letter != 0 ? fmt::format("  -{}, ", option.letter) : "      ";
    form += fmt::format("--{} {}", option.name, option.value);
    if (form.size() >= summary_column)
        return fmt::format("{}\n{:{}}{}\n", form, "", summary_column, option.summary);
    return fmt::format("{:{}}{}\n", form, summary_column, option.summary);
}

}  // namespace

std::string help_text() {
    std::string text(help_opening);
    std::string_view group;
    for (const Option& option : all_options()) {
        if (option.group != group) text += fmt::format("\n{}:\n", option.group);
        group = option.group;
        text += describe_option(option);
    }
    return text.append(help_closing);
}

}  // namespace oop2wat::cli
