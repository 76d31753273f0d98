// The little of Unicode that reading source text needs, over utf8proc.
#pragma once

#include <string>
#include <string_view>

namespace oop2wat::unicode {

struct Character {
    char32_t code = 0;
    size_t size = 0;  // in bytes; 0 if they are not UTF-8
};

Character first(std::string_view text);
void append(std::string& text, char32_t code);

// In code points.
size_t length(std::string_view text);

// Terminal cells: 0 for a combining mark, 2 for a wide character.
size_t width(char32_t code);

// A character that a terminal would obey or hide rather than draw.
bool is_control(char32_t code);

bool starts_identifier(char32_t code);
bool continues_identifier(char32_t code);
std::string to_nfkc(std::string_view text);

// Why a character that belongs to no token cannot stand in a program, and what was probably meant.
std::string describe_stray(char32_t code);

}  // namespace oop2wat::unicode
