#include "source/decode.hpp"

#include <iconv.h>

#include <algorithm>
#include <cctype>

#include <fmt/format.h>

#include "source/limits.hpp"
#include "source/unicode.hpp"

namespace oop2wat {

namespace {

constexpr std::string_view replacement_character = "\uFFFD";

Decoded refuse_whole(std::string reason) { return {{}, Decoded::Problem{0, 0, std::move(reason)}}; }

std::string with_plain_line_ends(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    for (size_t found = text.find('\r'); found != std::string_view::npos; found = text.find('\r')) {
        plain.append(text.substr(0, found)).push_back('\n');
        text.remove_prefix(found + (text.substr(found).starts_with("\r\n") ? 2 : 1));
    }
    return plain.append(text);
}

// The text up to a byte that cannot be decoded, with a mark in its place and the plain rest of its line.
Decoded refuse_at(std::string_view before, std::string_view after, std::string reason) {
    std::string text = with_plain_line_ends(before);
    const auto begin = static_cast<uint32_t>(text.size());
    text += replacement_character;
    const auto end = static_cast<uint32_t>(text.size());
    for (const char byte : after.substr(0, after.find_first_of("\r\n"))) {
        text += (byte & 0x80) == 0 ? std::string_view(&byte, 1) : replacement_character;
    }
    return {std::move(text), Decoded::Problem{begin, end, std::move(reason)}};
}

Decoded from_utf8(std::string_view bytes) {
    for (size_t at = 0; at < bytes.size();) {
        const auto byte = static_cast<unsigned char>(bytes[at]);
        const size_t size = byte < 0x80 ? 1 : unicode::first(bytes.substr(at)).size;
        if (size == 0) {
            return refuse_at(bytes.substr(0, at), bytes.substr(at + 1),
                             fmt::format("byte 0x{:02X} is not UTF-8; save the file as UTF-8", byte));
        }
        at += size;
    }
    return {with_plain_line_ends(bytes), {}};
}

Decoded from_encoding(std::string_view bytes, const std::string& encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding.c_str());
    if (reinterpret_cast<intptr_t>(converter) == -1) {
        return refuse_whole(fmt::format("unknown encoding '{:.40}'; save the file as UTF-8", encoding));
    }
    std::string input(bytes);
    std::string output(bytes.size() * 4, '\0');
    char* from = input.data();
    char* to = output.data();
    size_t unread = input.size();
    size_t room = output.size();
    iconv(converter, &from, &unread, &to, &room);
    iconv_close(converter);
    output.resize(output.size() - room);
    if (unread == 0) return {with_plain_line_ends(output), {}};
    return refuse_at(output, {},
                     fmt::format("byte 0x{:02X} is not {}; save the file as UTF-8",
                                 static_cast<unsigned char>(*from), encoding));
}

// The name in a comment such as `# -*- coding: latin-1 -*-`, or nothing.
std::string_view named_encoding(std::string_view comment) {
    const size_t word = std::min(comment.find("coding:"), comment.find("coding="));
    if (word == std::string_view::npos) return {};
    comment.remove_prefix(word + std::string_view("coding:").size());
    comment.remove_prefix(std::min(comment.find_first_not_of(" \t"), comment.size()));
    const auto* end = std::find_if(comment.begin(), comment.end(), [](unsigned char letter) {
        return std::isalnum(letter) == 0 && letter != '-' && letter != '_' && letter != '.';
    });
    return comment.substr(0, end - comment.begin());
}

// Python looks in the first two lines, and in the second only if the first holds no code.
std::string_view declared_encoding(std::string_view bytes) {
    for (int number = 1; number <= 2; ++number) {
        const std::string_view line = bytes.substr(0, bytes.find_first_of("\r\n"));
        const size_t start = line.find_first_not_of(" \t\f");
        if (start != std::string_view::npos && line[start] != '#') break;
        if (const std::string_view name = named_encoding(line); !name.empty()) return name;
        bytes.remove_prefix(line.size());
        bytes.remove_prefix(bytes.starts_with("\r\n") ? 2 : std::min<size_t>(1, bytes.size()));
    }
    return {};
}

// iconv's spelling of one of Python's names for an encoding.
std::string iconv_name(std::string_view python_name) {
    std::string name;
    for (const unsigned char letter : python_name) {
        name += letter == '_' ? '-' : static_cast<char>(std::toupper(letter));
    }
    if (name.empty() || name == "UTF8" || name.starts_with("UTF-8")) return "UTF-8";
    if (name.starts_with("LATIN-")) return name.erase(name.find('-'), 1);
    return name == "MAC-ROMAN" ? "MACINTOSH" : name;
}

Decoded from_any_encoding(std::string_view bytes, Language language) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return from_encoding(bytes.substr(4), "UTF-32LE");
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return from_encoding(bytes.substr(4), "UTF-32BE");
    if (bytes.starts_with("\xFF\xFE")) return from_encoding(bytes.substr(2), "UTF-16LE");
    if (bytes.starts_with("\xFE\xFF")) return from_encoding(bytes.substr(2), "UTF-16BE");
    if (bytes.find('\0') != std::string_view::npos) return {std::string(1, '\0'), {}};
    if (bytes.starts_with("\xEF\xBB\xBF")) return from_utf8(bytes.substr(3));
    const std::string encoding = iconv_name(language == Language::Python ? declared_encoding(bytes) : "");
    return encoding == "UTF-8" ? from_utf8(bytes) : from_encoding(bytes, encoding);
}

}  // namespace

Decoded decode_text(std::string_view bytes, Language language) {
    if (bytes.size() > limits::file_size) {
        return refuse_whole(
            fmt::format("the file is larger than the limit of {} MiB", limits::file_size >> 20));
    }
    Decoded decoded = from_any_encoding(bytes, language);
    if (decoded.text.find('\0') == std::string::npos) return decoded;
    const bool alternates = bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) &&
                            (bytes[0] == 0) == (bytes[2] == 0) && (bytes[1] == 0) == (bytes[3] == 0);
    return refuse_whole(alternates ? "the file looks like UTF-16 without a byte-order mark; save it as UTF-8"
                                   : "this is a binary file, not source text: it holds zero bytes");
}

}  // namespace oop2wat
