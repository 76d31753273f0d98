#include "python/syntax/reader.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "python/syntax/mistakes.hpp"
#include "source/limits.hpp"
#include "source/unicode.hpp"

namespace oop2wat::python {

namespace {

constexpr uint32_t tab_stop = 8;
constexpr const char* mixed_tabs = "inconsistent use of tabs and spaces in indentation; use only spaces";

}  // namespace

Reader::Reader(std::string_view text, uint32_t begin)
    : cursor_{text.data() + begin, begin, 0},
      text_(text),
      end_(text.data() + text.size()),
      line_begin_(begin),
      blocks_(1) {}

Reader::Confinement::Confinement(Reader& reader, const char* begin)
    : reader_(reader), end_(reader.end_), was_confined_(reader.is_confined_) {
    reader.end_ = reader.cursor_.at;
    reader.cursor_.at = begin;
    reader.is_confined_ = true;
}

Reader::Confinement::~Confinement() {
    reader_.end_ = end_;
    reader_.is_confined_ = was_confined_;
}

bool Reader::take_name_character(bool is_first) {
    const auto [code, size] = unicode::first({cursor_.at, end_});
    if (!(is_first ? unicode::starts_identifier(code) : unicode::continues_identifier(code))) return false;
    cursor_.at += size;
    return true;
}

Reader::Indentation Reader::measure() const {
    Indentation found;
    for (const char* at = cursor_.at; at != end_; ++at, ++found.size) {
        if (*at == '\f') {
            found.columns = found.characters = 0;
        } else if (*at == ' ' || *at == '\t') {
            found.columns += *at == ' ' ? 1 : tab_stop - found.columns % tab_stop;
            ++found.characters;
        } else {
            break;
        }
    }
    return found;
}

bool Reader::take_indentation() {
    if (cursor_.at == end_) return false;
    const Indentation found = measure();
    const Indentation& innermost = blocks_.back();
    const auto block = std::find_if(blocks_.rbegin(), blocks_.rend(),
                                    [&](const Indentation& open) { return open.columns == found.columns; });
    if (block == blocks_.rend()) {
        const bool is_further = found.columns > innermost.columns;
        if (is_further ? found.characters <= innermost.characters
                       : found.characters >= innermost.characters) {
            fail_indentation(found, mixed_tabs);
        }
        fail_indentation(found, is_further ? "unexpected indent: the line above does not open a block"
                                           : "unindent does not match any outer indentation level");
    }
    if (block->characters != found.characters) fail_indentation(found, mixed_tabs);
    if (block != blocks_.rbegin()) return false;
    cursor_.at += found.size;
    line_begin_ = offset();
    return true;
}

bool Reader::is_indented_further() const {
    const Indentation found = measure();
    if (found.columns <= blocks_.back().columns) return false;
    if (found.characters <= blocks_.back().characters) fail_indentation(found, mixed_tabs);
    return true;
}

void Reader::descend() {
    if (depth_ == limits::nesting) {
        throw SyntaxError{offset(), offset(),
                          fmt::format("this is nested deeper than the limit of {} levels", limits::nesting)};
    }
    ++depth_;
}

void Reader::leave(size_t brackets, size_t blocks) {
    --depth_;
    brackets_.resize(brackets);
    blocks_.resize(blocks);
}

Reader::Level Reader::enter_operand() {
    descend();
    return {*this, brackets_.size(), blocks_.size()};
}

Reader::Level Reader::enter_brackets() {
    descend();
    brackets_.push_back(offset());
    return {*this, brackets_.size() - 1, blocks_.size()};
}

Reader::Level Reader::enter_block() {
    descend();
    blocks_.push_back(measure());
    return {*this, brackets_.size(), blocks_.size() - 1};
}

void Reader::fail_expecting(std::string_view expected) const {
    throw diagnose({text_.substr(0, end_ - text_.data()), offset(), std::min(cursor_.token_end, offset()),
                    line_begin_, brackets_, is_confined_, expected});
}

// A special space that was pasted in looks like indentation, and is the real fault.
void Reader::fail_indentation(const Indentation& found, std::string text) const {
    const uint32_t place = offset() + found.size;
    if (std::optional<SyntaxError> stray = stray_character(text_, place)) throw *stray;
    throw SyntaxError{place, place, std::move(text)};
}

void Reader::fail_unindented() const {
    const std::string_view line = text_.substr(line_begin_);
    const std::string_view keyword = line.substr(0, line.find_first_not_of("abcdefghijklmnopqrstuvwxyz"));
    const auto number = std::count(text_.begin(), text_.begin() + line_begin_, '\n') + 1;
    std::string text = fmt::format("expected an indented block after '{}' on line {}", keyword, number);
    if (cursor_.at == end_) throw SyntaxError{cursor_.token_end, cursor_.token_end, std::move(text)};
    fail_indentation(measure(), std::move(text));
}

void Reader::fail_unterminated(uint32_t begin) const {
    throw diagnose_open_string(text_.substr(0, offset()), begin);
}

}  // namespace oop2wat::python
