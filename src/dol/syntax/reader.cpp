#include "dol/syntax/reader.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <cctype>
#include <cstring>

#include "source/limits.hpp"

namespace oop2wat::dol {
namespace {

// Empty for a code point that no text can hold.
std::string utf8_of(int32_t code) {
    if (!utf8proc_codepoint_valid(code)) return {};
    utf8proc_uint8_t bytes[4];
    return {bytes, bytes + utf8proc_encode_char(code, bytes)};
}

char escaped_by(char letter) {
    switch (letter) {
        case 'n': return '\n';
        case 't': return '\t';
        case 'r': return '\r';
        case '0': return '\0';
        default: return letter;
    }
}

std::string unescaped(std::string_view quoted, Span span) {
    std::string text;
    for (size_t i = 1; i + 1 < quoted.size(); ++i) {
        if (quoted[i] != '\\') {
            text += quoted[i];
        } else if (quoted[++i] != 'u') {
            text += escaped_by(quoted[i]);
        } else {
            const std::string character =
                utf8_of(static_cast<int32_t>(std::strtol(&quoted[i + 2], nullptr, 16)));
            if (character.empty()) throw LimitPassed{span, "this escape is not a Unicode character"};
            text += character;
            i = quoted.find('}', i);
        }
    }
    return text;
}

bool is_word_byte(char byte) { return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_'; }

// The word or the one character that starts the text.
std::string_view first_token(std::string_view text) {
    constexpr size_t longest_shown = 40;
    size_t size = 1;
    const auto goes_on = [&](char byte) {
        return is_word_byte(text[0]) ? is_word_byte(byte) : (byte & 0xC0) == 0x80;
    };
    while (size < std::min(text.size(), longest_shown) && goes_on(text[size])) ++size;
    return text.substr(0, size);
}

std::string described(std::string_view token) {
    if (token == "\n") return "the end of the line";
    if (token == "\u00A0") return "a no-break space (U+00A0); type a plain space instead";
    if (token == "\u201C" || token == "\u201D" || token == "\u2018" || token == "\u2019") {
        return fmt::format("the curly quote {}; type a straight quote instead", token);
    }
    if (token.size() == 1 && std::isprint(token[0]) != 0) return fmt::format("'{}'", token);
    if (is_word_byte(token[0])) return fmt::format("'{}'", token);
    utf8proc_int32_t code = 0;
    utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(token.data()),
                     static_cast<utf8proc_ssize_t>(token.size()), &code);
    return fmt::format("the character U+{:04X}", code);
}

}  // namespace

Span Reader::span_of(const char* begin, const char* end) const {
    const char* start = file_.text.data();
    return {file_.id, static_cast<uint32_t>(begin - start),
            static_cast<uint32_t>(std::max(begin, end) - start)};
}

void Reader::gather(Form form, size_t first, const char* begin) {
    Syntax* node = arena_.make<Syntax>();
    node->form = form;
    node->span = span_of(begin, token_end);
    node->children = arena_.copy(Syntaxes(nodes).subspan(first));

    size_t below = 0;
    for (const Syntax* child : node->children) below = std::max<size_t>(below, child->height);
    // Each `else if` will lie inside the one before it.
    const size_t height = below + (form == Form::If ? node->size() / 2 : 1);
    if (height > limits::tree_height || (form == Form::If && node->size() / 2 > limits::chain_length)) {
        throw LimitPassed{span_of(begin, begin + 1),
                          fmt::format("this chain is too long; the limit is {} links", limits::chain_length)};
    }
    node->height = static_cast<uint16_t>(height);
    nodes.resize(first);
    nodes.push_back(node);
}

void Reader::extend(Form form, size_t first) {
    const Syntax& start = *nodes[first - 1];
    if (start.height > limits::chain_length) {
        throw LimitPassed{span_of(token_end - 1, token_end),
                          fmt::format("this chain is too long; the limit is {} links", limits::chain_length)};
    }
    gather(form, first - 1, file_.text.data() + start.span.begin);
}

void Reader::drop(size_t first) { nodes.resize(first); }

void Reader::add_text(Form form, size_t first, const char* begin) {
    drop(first);
    Syntax* node = arena_.make<Syntax>();
    node->form = form;
    node->span = span_of(begin, token_end);
    std::string_view text(begin, token_end);
    while (text.back() == ' ' || text.back() == '\t') text.remove_suffix(1);
    node->text = form == Form::String || form == Form::Character ? Symbol(unescaped(text, node->span)) : text;
    nodes.push_back(node);
}

void Reader::descend(const char* at) {
    // The grammar enters one level more than the text has, to find that nothing is there.
    if (depth++ <= limits::nesting) return;
    throw LimitPassed{span_of(at, at + 1),
                      fmt::format("this is nested too deeply; the limit is {} levels", limits::nesting)};
}

bool Reader::starts_line(const char* at) const {
    return std::memchr(token_end, '\n', static_cast<size_t>(at - token_end)) != nullptr;
}

size_t Reader::indent_of(const char* at) const {
    const size_t line = file_.text.rfind('\n', static_cast<size_t>(at - file_.text.data())) + 1;
    return file_.text.find_first_not_of(" \t", line) - line;
}

bool Reader::is_indented(const char* at) const { return indent_of(at) > indent_of(token_end - 1); }

void Reader::report_missing(const char* at, std::string_view expected, const char* bracket,
                            Diagnostics& diagnostics) const {
    const std::string_view rest(at, file_.text.data() + file_.text.size());
    if (rest.empty() && bracket != nullptr) {
        diagnostics.error(span_of(bracket, bracket + 1), fmt::format("this '{}' is never closed", *bracket));
    } else if (rest.empty()) {
        diagnostics.error(span_of(token_end, token_end),
                          fmt::format("expected {}, but the file ends here", expected));
    } else {
        const std::string_view token = first_token(rest);
        Diagnostic& error =
            diagnostics.error(span_of(at, at + token.size()),
                              fmt::format("expected {}, but found {}", expected, described(token)));
        if (bracket != nullptr && *bracket != '{' && std::find(bracket, at, '\n') != at) {
            error.note(span_of(bracket, bracket + 1), fmt::format("this '{}' is still open", *bracket));
        }
    }
}

}  // namespace oop2wat::dol
