#include "wat/escape.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <algorithm>

namespace oop2wat::wat {
namespace {

struct Character {
    std::string_view bytes;
    int32_t code = -1;  // negative for a byte that is not UTF-8
};

Character take_character(std::string_view& text) {
    Character character{text.substr(0, 1), static_cast<uint8_t>(text[0])};
    if (character.code >= 0x80) {
        const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(text.data());
        const auto size =
            utf8proc_iterate(bytes, static_cast<utf8proc_ssize_t>(text.size()), &character.code);
        if (size > 0) character.bytes = text.substr(0, static_cast<size_t>(size));
    }
    text.remove_prefix(character.bytes.size());
    return character;
}

// Controls, line separators and the marks that turn the direction of text are not.
bool is_printable(int32_t code) {
    if (code < 0xA0) return code >= ' ' && code < 0x7F;
    const utf8proc_category_t category = utf8proc_category(code);
    return category != UTF8PROC_CATEGORY_CF && category != UTF8PROC_CATEGORY_ZL &&
           category != UTF8PROC_CATEGORY_ZP;
}

bool suits_identifier(int32_t code) {
    switch (code) {
        case '"':
        case '(':
        case ')':
        case ',':
        case ';':
        case '[':
        case ']':
        case '{':
        case '}': return false;
        default: return code > ' ' && code < 0x7F;
    }
}

std::string escape_code(const Character& character) {
    if (character.code < 0) return fmt::format("\\x{:02x}", static_cast<uint8_t>(character.bytes[0]));
    if (character.code > 0xFFFF) return fmt::format("\\U{:08x}", character.code);
    return fmt::format("\\u{:04x}", character.code);
}

}  // namespace

std::string to_identifier(std::string_view name) {
    if (name.empty()) return "_";
    if (std::all_of(name.begin(), name.end(), suits_identifier)) return std::string(name);
    std::string identifier;
    while (!name.empty()) {
        const Character character = take_character(name);
        switch (character.code) {
            case '(':
            case '[':
            case '{': identifier += '<'; break;
            case ')':
            case ']':
            case '}': identifier += '>'; break;
            case ',': identifier += '/'; break;
            case ' ':
                if (!identifier.ends_with('/')) identifier += '_';
                break;
            default:
                identifier +=
                    suits_identifier(character.code) ? std::string(character.bytes) : escape_code(character);
        }
    }
    return identifier;
}

std::string to_literal(std::string_view bytes) {
    std::string literal = "\"";
    while (!bytes.empty()) {
        const Character character = take_character(bytes);
        if (character.code == '"' || character.code == '\\') literal += '\\';
        if (character.code == '\n') {
            literal += "\\n";
        } else if (is_printable(character.code)) {
            literal += character.bytes;
        } else {
            for (const char byte : character.bytes)
                literal += fmt::format("\\{:02x}", static_cast<uint8_t>(byte));
        }
    }
    return literal + '"';
}

std::string to_comment(std::string_view text, size_t most) {
    if (text.size() <= most &&
        std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c < 0x7F; })) {
        return std::string(text);
    }
    std::string comment;
    for (; !text.empty() && most > 0; --most) {
        const Character character = take_character(text);
        if (is_printable(character.code)) {
            comment += character.bytes;
        } else {
            comment += character.code == '\t' ? " " : character.code == '\n' ? "\\n" : escape_code(character);
        }
    }
    return text.empty() ? comment : comment + "...";
}

const std::string& NameScope::claim(std::string wanted) {
    const auto [first, is_new] = uses_.try_emplace(std::move(wanted), 1);
    if (is_new) return first->first;
    const std::string& base = first->first;
    for (uint32_t& count = first->second;;) {
        const auto [numbered, is_free] = uses_.try_emplace(fmt::format("{}.{}", base, ++count), 1);
        if (is_free) return numbered->first;
    }
}

}  // namespace oop2wat::wat
