#include "source/excerpt.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "source/unicode.hpp"

namespace oop2wat {

namespace {

constexpr size_t tab_cells = 4;
constexpr size_t longest_excerpt = 160;  // characters
constexpr size_t lead_when_cut = 60;
constexpr size_t longest_message = 1000;
constexpr std::string_view cut_mark = "...";

// The offset `count` characters before `offset`, or 0.
size_t step_back(std::string_view line, size_t offset, size_t count) {
    while (offset > 0 && count > 0) {
        if ((line[--offset] & 0xC0) != 0x80) --count;
    }
    return offset;
}

// Moves one character from `rest` to `out`, and gives the cells that it takes at `column`.
size_t draw_character(std::string& out, std::string_view& rest, size_t column) {
    const unicode::Character character = unicode::first(rest);
    const size_t before = out.size();
    if (character.code == '\t') {
        out.append(tab_cells - column % tab_cells, ' ');
    } else if (character.size == 0) {
        out += fmt::format("\\x{:02X}", static_cast<unsigned char>(rest[0]));
    } else if (unicode::is_control(character.code)) {
        out += fmt::format("<U+{:04X}>", static_cast<uint32_t>(character.code));
    } else {
        out += rest.substr(0, character.size);
        rest.remove_prefix(character.size);
        return unicode::width(character.code);
    }
    rest.remove_prefix(std::max<size_t>(character.size, 1));
    return out.size() - before;
}

}  // namespace

Excerpt make_excerpt(std::string_view line, size_t begin, size_t end) {
    begin = std::min(begin, line.size());
    const bool is_long = unicode::length(line) > longest_excerpt;
    const size_t start = is_long ? step_back(line, begin, lead_when_cut) : 0;

    Excerpt excerpt{std::string(start > 0 ? cut_mark : ""), 0, 0};
    size_t column = excerpt.indent = excerpt.text.size();
    std::string_view rest = line.substr(start);
    for (size_t count = 0; !rest.empty() && count < longest_excerpt; ++count) {
        const size_t offset = line.size() - rest.size();
        const size_t cells = draw_character(excerpt.text, rest, column);
        column += cells;
        if (offset < begin) {
            excerpt.indent += cells;
        } else if (offset < end) {
            excerpt.width += cells;
        }
    }
    if (!rest.empty()) excerpt.text += cut_mark;
    excerpt.width = std::max<size_t>(excerpt.width, 1);
    return excerpt;
}

std::string printable(std::string_view message) {
    std::string shown;
    while (!message.empty() && shown.size() < longest_message) draw_character(shown, message, 0);
    return message.empty() ? shown : shown.append(cut_mark);
}

}  // namespace oop2wat
