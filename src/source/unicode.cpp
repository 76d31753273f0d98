#include "source/unicode.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

#include <fmt/format.h>
#include <utf8proc.h>

namespace oop2wat::unicode {

namespace {

utf8proc_category_t category(char32_t code) { return utf8proc_category(static_cast<utf8proc_int32_t>(code)); }

std::string encoded(char32_t code) {
    std::string text;
    append(text, code);
    return text;
}

// What word processors and slides put in place of the characters that programs use.
struct Lookalike {
    std::u32string_view codes;
    std::string_view name;
    std::string_view meant;
};

constexpr std::array<Lookalike, 10> lookalikes{{
    {U"\u2018\u2019\u201A\u00B4\u2032", "curly quote", "a straight quote (')"},
    {U"\u201C\u201D\u201E\u00AB\u00BB\u2033", "curly quote", "a straight quote (\")"},
    {U"\u2010\u2011\u2012\u2013\u2014\u2212", "dash", "a minus sign (-)"},
    {U"\u00D7", "multiplication sign", "'*'"},
    {U"\u00F7", "division sign", "'/'"},
    {U"\u2260", "sign", "'!='"},
    {U"\u2264", "sign", "'<='"},
    {U"\u2265", "sign", "'>='"},
    {U"\u2192", "arrow", "'->'"},
    {U"\u2026", "ellipsis", "'...'"},
}};

}  // namespace

Character first(std::string_view text) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                                   static_cast<utf8proc_ssize_t>(text.size()), &code);
    if (size <= 0) return {};
    return {static_cast<char32_t>(code), static_cast<size_t>(size)};
}

void append(std::string& text, char32_t code) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const utf8proc_ssize_t size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
    text.append(bytes.begin(), bytes.begin() + size);
}

size_t length(std::string_view text) {
    return std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; });
}

size_t width(char32_t code) { return utf8proc_charwidth(static_cast<utf8proc_int32_t>(code)); }

bool is_control(char32_t code) {
    const utf8proc_category_t kind = category(code);
    return kind == UTF8PROC_CATEGORY_CC || kind == UTF8PROC_CATEGORY_CF || kind == UTF8PROC_CATEGORY_ZL ||
           kind == UTF8PROC_CATEGORY_ZP;
}

bool starts_identifier(char32_t code) {
    constexpr std::u32string_view others = U"_\u1885\u1886\u2118\u212E";
    const utf8proc_category_t kind = category(code);
    return (kind >= UTF8PROC_CATEGORY_LU && kind <= UTF8PROC_CATEGORY_LO) || kind == UTF8PROC_CATEGORY_NL ||
           others.find(code) != std::u32string_view::npos;
}

bool continues_identifier(char32_t code) {
    constexpr std::u32string_view others = U"\u00B7\u0387\u19DA";
    const utf8proc_category_t kind = category(code);
    return starts_identifier(code) || kind == UTF8PROC_CATEGORY_MN || kind == UTF8PROC_CATEGORY_MC ||
           kind == UTF8PROC_CATEGORY_ND || kind == UTF8PROC_CATEGORY_PC ||
           others.find(code) != std::u32string_view::npos;
}

std::string to_nfkc(std::string_view text) {
    const std::string terminated(text);
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> normal(
        utf8proc_NFKC(reinterpret_cast<const utf8proc_uint8_t*>(terminated.c_str())), &std::free);
    return normal ? reinterpret_cast<const char*>(normal.get()) : terminated;
}

std::string describe_stray(char32_t code) {
    const std::string number = fmt::format("U+{:04X}", static_cast<uint32_t>(code));
    const std::string shown = encoded(code);
    for (const Lookalike& lookalike : lookalikes) {
        if (lookalike.codes.find(code) == std::u32string_view::npos) continue;
        return fmt::format("{} {} ({}), as pasted from a document or slides; type {} instead", lookalike.name,
                           shown, number, lookalike.meant);
    }
    if (category(code) == UTF8PROC_CATEGORY_ZS) {
        return fmt::format("{} ({}), as pasted from a document or slides; type a plain space instead",
                           code == U'\u00A0' ? "no-break space" : "special space", number);
    }
    if (is_control(code)) return fmt::format("invisible character {}; delete it", number);
    const std::string plain = to_nfkc(shown);
    if (code > U'\uFF00' && plain.size() == 1) {
        return fmt::format("full-width character {} ({}); type '{}' instead", shown, number, plain);
    }
    if (code < 0x80) return fmt::format("invalid character '{}'", shown);
    return fmt::format("invalid character '{}' ({})", shown, number);
}

}  // namespace oop2wat::unicode
