#include "python/syntax/escapes.hpp"

#include <charconv>

#include <fmt/format.h>

#include "python/syntax/syntax_error.hpp"
#include "source/unicode.hpp"

namespace oop2wat::python {

namespace {

constexpr std::string_view escape_letters = "\\'\"abfnrtv";
constexpr std::string_view escape_values = "\\'\"\a\b\f\n\r\t\v";
constexpr uint32_t last_code_point = 0x10FFFF;

class Unescaper {
public:
    Unescaper(std::string_view text, uint32_t offset, StringPrefix prefix)
        : text_(text), offset_(offset), prefix_(prefix) {}

    std::string run() {
        while (at_ < text_.size()) {
            const char next = text_[at_];
            if (prefix_.is_bytes && (next & 0x80) != 0) fail(1, "bytes can only hold ASCII characters");
            if (next == '\\' && !prefix_.is_raw && at_ + 1 < text_.size()) {
                at_ += take_escape(text_[at_ + 1]);
            } else {
                value_ += next;
                at_ += prefix_.is_format && (next == '{' || next == '}') ? 2 : 1;
            }
        }
        return std::move(value_);
    }

private:
    // Each of these gives the bytes that it has read.
    size_t take_escape(char letter) {
        if (letter == '\n') return 2;
        if (const size_t index = escape_letters.find(letter); index != std::string_view::npos) {
            value_ += escape_values[index];
            return 2;
        }
        if (letter >= '0' && letter <= '7') return take_octal();
        if (letter == 'x') return take_hexadecimal(2);
        if (!prefix_.is_bytes) {
            if (letter == 'u') return take_hexadecimal(4);
            if (letter == 'U') return take_hexadecimal(8);
            if (letter == 'N')
                fail(2, "\\N{...} escapes are not supported; write the character, or \\u and its code");
        }
        value_ += '\\';
        return 1;
    }

    size_t take_octal() {
        const std::string_view digits = text_.substr(at_ + 1, 3);
        uint32_t code = 0;
        const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code, 8).ptr;
        append(code);
        return 1 + (end - digits.data());
    }

    size_t take_hexadecimal(size_t count) {
        const std::string_view digits = text_.substr(at_ + 2, count);
        uint32_t code = 0;
        const char* end = std::from_chars(digits.data(), digits.data() + digits.size(), code, 16).ptr;
        if (static_cast<size_t>(end - digits.data()) != count) {
            fail(2,
                 fmt::format("\\{} must be followed by {} hexadecimal digits; for a backslash, as in a path, "
                             "write \\\\ or use a raw string, r\"...\"",
                             text_[at_ + 1], count));
        }
        if (code > last_code_point) fail(2 + count, "there is no Unicode character with this code");
        if (code >= 0xD800 && code <= 0xDFFF)
            fail(2 + count, "surrogate code points in strings are not supported");
        append(code);
        return 2 + count;
    }

    void append(uint32_t code) {
        if (prefix_.is_bytes) return value_.push_back(static_cast<char>(code));
        unicode::append(value_, code);
    }

    [[noreturn]] void fail(size_t size, std::string text) const {
        const auto begin = static_cast<uint32_t>(offset_ + at_);
        throw SyntaxError{begin, static_cast<uint32_t>(begin + size), std::move(text)};
    }

    std::string_view text_;
    uint32_t offset_;
    StringPrefix prefix_;
    size_t at_ = 0;
    std::string value_;
};

}  // namespace

std::string unescape(std::string_view text, uint32_t offset, StringPrefix prefix) {
    return Unescaper(text, offset, prefix).run();
}

}  // namespace oop2wat::python
