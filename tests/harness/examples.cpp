// The examples in the manual. A page's fenced blocks are taken in order, in one scratch folder:
//   ```LANGUAGE file=NAME   is saved as NAME
//   ```python or ```dol     must pass `oop2wat check`
//   ```console              each "$ " line is run, and must print the lines under it; "..." skips any lines
#include <fmt/format.h>

#include <boost/test/unit_test.hpp>
#include <span>

#include "tests/harness/cases.hpp"
#include "tests/harness/expect.hpp"

namespace oop2wat::test {
namespace {

using Lines = std::span<const std::string>;

struct Block {
    std::string heading;
    std::vector<std::string> lines;
};

// Each block starts at a line that begins with `mark`, and the heading is the rest of that line.
std::vector<Block> split_at(Lines lines, std::string_view mark) {
    std::vector<Block> blocks;
    for (const std::string& line : lines) {
        if (line.starts_with(mark)) {
            blocks.push_back({line.substr(mark.size()), {}});
        } else if (!blocks.empty()) {
            blocks.back().lines.push_back(line);
        }
    }
    return blocks;
}

std::string_view trimmed(std::string_view line) {
    return line.substr(std::min(line.size(), line.find_first_not_of(' ')));
}

bool matches(Lines shown, Lines printed) {
    if (shown.empty()) return printed.empty();
    if (trimmed(shown.front()) != "...") {
        return !printed.empty() && shown.front() == printed.front() &&
               matches(shown.subspan(1), printed.subspan(1));
    }
    for (size_t skipped = 0; skipped <= printed.size(); ++skipped) {
        if (matches(shown.subspan(1), printed.subspan(skipped))) return true;
    }
    return false;
}

void check_session(Lines session, const Scratch& scratch) {
    for (const Block& command : split_at(session, "$ ")) {
        const std::string printed = scratch.run("exec 2>&1; " + command.heading).output;
        BOOST_CHECK_MESSAGE(matches(command.lines, split_lines(printed)),
                            fmt::format("`{}` printed:\n{:.3000}", command.heading, printed));
    }
}

void check_block(const Block& block, const Scratch& scratch) {
    constexpr std::string_view file_mark = " file=";
    const std::string text = fmt::format("{}\n", fmt::join(block.lines, "\n"));
    if (const size_t mark = block.heading.find(file_mark); mark != std::string::npos) {
        scratch.write(block.heading.substr(mark + file_mark.size()), text);
    } else if (block.heading == "console") {
        check_session(block.lines, scratch);
    } else if (block.heading == "python" || block.heading == "dol") {
        const std::string name = block.heading == "dol" ? "example.dol" : "example.py";
        scratch.write(name, text);
        expect_status(scratch.run("oop2wat check " + name), 0, "checking the example\n" + text);
    }
}

// Links to the web, and to a heading of the same page, are left alone.
void check_links(const Case& page) {
    const std::string text = page.text();
    const std::string folder = page.sibling_path("").substr(0, page.sibling_path("").rfind('/') + 1);
    for (size_t at = text.find("]("); at != std::string::npos; at = text.find("](", at + 1)) {
        const std::string target = text.substr(at + 2, text.find_first_of(")#", at) - at - 2);
        if (!target.ends_with(".md") && !target.ends_with(".png") && !target.starts_with("../")) continue;
        if (target.starts_with("http")) continue;
        BOOST_CHECK_MESSAGE(file_exists(folder + target), "the link to " + target + " leads nowhere");
    }
}

}  // namespace

void check_examples(const Case& page) {
    const Scratch scratch;
    expect_status(scratch.run("cp -r " + shell_word(project_path("samples")) + " ."), 0,
                  "copying the samples");
    // A closing fence starts a block of prose with no heading, which nothing checks.
    for (const Block& block : split_at(split_lines(page.text()), "```")) check_block(block, scratch);
    check_links(page);
}

}  // namespace oop2wat::test
