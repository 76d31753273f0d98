#include "python/syntax/mistakes.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include <fmt/format.h>

#include "source/diagnostics.hpp"
#include "source/unicode.hpp"

namespace oop2wat::python {

namespace {

using Guess = std::optional<SyntaxError>;

constexpr std::string_view openers = "([{";
constexpr std::string_view closers = ")]}";
constexpr size_t longest_quotation = 40;

constexpr std::string_view reserved_words =
    " False None True and as assert async await break class continue def del elif else except finally for "
    "from "
    "global if import in is lambda nonlocal not or pass raise return try while with yield ";

struct Advice {
    std::string_view written;
    std::string_view text;
};

constexpr std::array line_openings{
    Advice{">>>",
           "'>>>' is the prompt of an interactive session; remove the prompts, and the output between them"},
    Advice{"```", "'```' is Markdown's fence around code, not part of the program; remove this line"},
    Advice{"//", "a comment starts with '#', not '//'"},
    Advice{"/*", "a comment starts with '#', not '/*'"},
    Advice{"else if", "'else if' is written 'elif'"},
};

constexpr std::array foreign_operators{
    Advice{"&&", "'&&' is written 'and'"},
    Advice{"||", "'||' is written 'or'"},
    Advice{"++", "there is no '++' operator; write '+= 1'"},
    Advice{"--", "there is no '--' operator; write '-= 1'"},
    Advice{"===", "there is no '===' operator; write '==', or 'is' for identity"},
    Advice{"!==", "there is no '!==' operator; write '!='"},
    Advice{"<>", "'<>' is Python 2; write '!='"},
    Advice{"=<", "'=<' is written '<='"},
    Advice{"=>", "'=>' is not an operator; write '>=' to compare, or 'lambda x: ...' for a function"},
    Advice{":=", "':=' needs parentheses here; a plain assignment is written with '='"},
};

// Words that are followed by another in other languages.
constexpr std::array foreign_words{
    Advice{"print", "'print' is a function in Python 3; write print(...)"},
    Advice{"exec", "'exec' is a function in Python 3; write exec(...)"},
    Advice{"new", "there is no 'new'; call the class to make an object"},
    Advice{"var", "there is no 'var'; write 'name = value'"},
    Advice{"function", "a function is defined with 'def'"},
    Advice{"func", "a function is defined with 'def'"},
    Advice{"elseif", "'elseif' is written 'elif'"},
    Advice{"throw", "'throw' is written 'raise'"},
    Advice{"catch", "'catch' is written 'except'"},
    Advice{"switch", "'switch' is written 'match'"},
    Advice{"match", "expected a subject, then ':' at the end of this 'match' line"},
    Advice{"case", "'case' must stand inside a 'match' block"},
    Advice{"gene", "DOL declarations must stand at the top level of the file"},
    Advice{"fun", "DOL declarations must stand at the top level of the file"},
};

bool is_word_byte(char byte) {
    return std::isalnum(static_cast<unsigned char>(byte)) != 0 || byte == '_' || (byte & 0x80) != 0;
}

bool is_one_of(char letter, std::string_view letters) {
    return letters.find(letter) != std::string_view::npos;
}

bool is_reserved(std::string_view word) {
    return reserved_words.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

std::string_view word_at(std::string_view text, size_t at) {
    text.remove_prefix(at);
    return text.substr(0, std::find_if_not(text.begin(), text.end(), is_word_byte) - text.begin());
}

std::string_view word_before(std::string_view text, size_t end) {
    text = text.substr(0, end);
    return text.substr(std::find_if_not(text.rbegin(), text.rend(), is_word_byte).base() - text.begin());
}

SyntaxError error_at(size_t begin, size_t size, std::string_view text) {
    return {static_cast<uint32_t>(begin), static_cast<uint32_t>(begin + size), std::string(text)};
}

// The offset of the last character of the comment or string that starts at `at`; otherwise `at`.
size_t skip_quoted(std::string_view text, size_t at) {
    if (text[at] == '#') return std::min(text.find('\n', at), text.size());
    if (!is_one_of(text[at], "'\"")) return at;
    const std::string triple(3, text[at]);
    const std::string_view quote = text.substr(at, text.substr(at).starts_with(triple) ? 3 : 1);
    for (at += quote.size(); at < text.size() && !text.substr(at).starts_with(quote); ++at) {
        if (text[at] == '\n' && quote.size() == 1) return at;
        if (text[at] == '\\') ++at;
    }
    return at + quote.size() - 1;
}

// Each guess gives an error only if the text shows its mistake. They are tried from the surest down.
class Detective {
public:
    explicit Detective(const Failure& failure)
        : failure_(failure),
          text_(failure.text),
          next_(failure.at < text_.size() ? text_[failure.at] : '\n'),
          next_word_(word_at(text_, failure.at)),
          last_word_(word_before(text_, failure.token_end)),
          first_word_(word_at(text_, failure.line_begin)) {}

    SyntaxError conclude() const {
        for (const auto guess :
             {&Detective::line_opening, &Detective::stray, &Detective::bad_number,
              &Detective::in_format_string, &Detective::early_quote, &Detective::wrong_closer,
              &Detective::foreign_operator, &Detective::unclosed_bracket, &Detective::orphan_clause,
              &Detective::keyword_as_name, &Detective::foreign_word, &Detective::block_head,
              &Detective::assignment_as_value, &Detective::missing_separator}) {
            if (Guess error = (this->*guess)()) return *error;
        }
        return here(fmt::format("expected {}, found {}", failure_.expected, found()));
    }

private:
    std::string_view next_token() const {
        return next_word_.empty() ? text_.substr(failure_.at, 1) : next_word_;
    }

    std::string found() const {
        if (next_ == '\n') return std::string(expected::line_end);
        if (is_one_of(next_, "'\"")) return "a string";
        return fmt::format("'{:.{}}'", next_token(), longest_quotation);
    }

    SyntaxError here(std::string_view text) const {
        if (next_ == '\n') return error_at(std::max(failure_.token_end, failure_.line_begin), 0, text);
        return error_at(failure_.at, next_token().size(), text);
    }

    SyntaxError at_last_word(std::string_view text) const {
        return error_at(failure_.token_end - last_word_.size(), last_word_.size(), text);
    }

    bool expects(std::string_view what) const { return failure_.expected == what; }
    bool is_in_brackets() const { return !failure_.open_brackets.empty(); }
    bool is_after_first_word() const {
        return failure_.token_end == failure_.line_begin + first_word_.size();
    }
    bool is_at_operand() const {
        return is_one_of(next_, "'\"") ||
               (!next_word_.empty() && (!is_reserved(next_word_) || std::isupper(next_) != 0));
    }

    Guess line_opening() const {
        for (const Advice& advice : line_openings) {
            if (text_.substr(failure_.line_begin).starts_with(advice.written)) {
                SyntaxError error = error_at(failure_.line_begin, advice.written.size(), advice.text);
                error.is_final = advice.written == ">>>";
                return error;
            }
        }
        return {};
    }

    Guess stray() const {
        if (next_ == '\\' && !failure_.is_in_format) {
            return here(
                "a backslash outside a string joins lines, and must be the last character on its line");
        }
        return stray_character(text_, failure_.at);
    }

    Guess bad_number() const {
        if (!expects(expected::number_end)) return {};
        const std::string_view before = word_before(text_, failure_.at);
        return error_at(failure_.at - before.size(), before.size() + next_word_.size(),
                        "invalid number; a name cannot start with a digit, and a product needs '*'");
    }

    Guess in_format_string() const {
        if (!failure_.is_in_format) return {};
        if (expects(expected::format_end))
            return here("a single '}' is not allowed in an f-string; write '}}'");
        if (failure_.at == text_.size()) {
            return error_at(
                failure_.at, 1,
                "the f-string ends here, inside '{'; close the brace, or use the other kind of quote "
                "between the braces");
        }
        return here(fmt::format("in this f-string: expected {}, found {}", failure_.expected, found()));
    }

    Guess wrong_closer() const {
        if (!is_one_of(next_, closers)) return {};
        if (!is_in_brackets()) return here(fmt::format("unmatched '{}'", next_));
        const uint32_t opening = failure_.open_brackets.back();
        if (closers.find(next_) == openers.find(text_[opening])) return {};
        SyntaxError error =
            here(fmt::format("closing '{}' does not match opening '{}'", next_, text_[opening]));
        error.note = {opening, opening + 1, "it was opened here"};
        return error;
    }

    Guess foreign_operator() const {
        for (const Advice& advice : foreign_operators) {
            const size_t size = advice.written.size();
            const size_t from = failure_.token_end - std::min<size_t>(failure_.token_end, size);
            const size_t found = text_.substr(0, failure_.at + size).find(advice.written, from);
            if (found != std::string_view::npos) return error_at(found, size, advice.text);
        }
        if (next_ == '!' && !text_.substr(failure_.at).starts_with("!=")) return here("'!' is written 'not'");
        return {};
    }

    Guess unclosed_bracket() const {
        std::vector<size_t> open(failure_.open_brackets.begin(), failure_.open_brackets.end());
        size_t unclosed = open.size();
        for (size_t at = failure_.at; at < text_.size() && unclosed > 0; at = skip_quoted(text_, at) + 1) {
            if (is_one_of(text_[at], openers)) open.push_back(at);
            if (!is_one_of(text_[at], closers)) continue;
            if (closers.find(text_[at]) != openers.find(text_[open.back()])) break;
            open.pop_back();
            unclosed = std::min(unclosed, open.size());
        }
        if (unclosed == 0) return {};
        const size_t opening = open[unclosed - 1];
        return error_at(opening, 1, fmt::format("'{}' was never closed", text_[opening]));
    }

    Guess orphan_clause() const {
        if (!expects(expected::statement)) return {};
        const bool follows_if = next_word_ == "else" || next_word_ == "elif";
        if (!follows_if && next_word_ != "except" && next_word_ != "finally") return {};
        return here(fmt::format("'{0}' must follow the block of {1}, and be indented as that is", next_word_,
                                follows_if ? "an 'if'" : "a 'try'"));
    }

    Guess keyword_as_name() const {
        const auto message = [](std::string_view word) {
            return fmt::format("'{}' is a reserved word and cannot be used as a name", word);
        };
        if (is_reserved(last_word_) && next_ == '=' && std::islower(last_word_[0]) != 0) {
            return at_last_word(message(last_word_));
        }
        if (!is_reserved(next_word_)) return {};
        const size_t after = text_.find_first_not_of(' ', failure_.at + next_word_.size());
        const bool is_used_as_name = after != std::string_view::npos && is_one_of(text_[after], "=,)");
        if (is_used_as_name || (expects(expected::name) && next_word_ != "in"))
            return here(message(next_word_));
        return {};
    }

    Guess foreign_word() const {
        if (!is_at_operand()) return {};
        for (const Advice& advice : foreign_words) {
            if (last_word_ == advice.written) return at_last_word(advice.text);
        }
        return is_after_first_word() ? misspelt_keyword() : Guess();
    }

    Guess misspelt_keyword() const {
        const std::string suggestion =
            did_you_mean(first_word_, {"assert",  "class",  "def",  "del",    "elif", "else",   "except",
                                       "finally", "for",    "from", "global", "if",   "import", "let",
                                       "raise",   "return", "try",  "while",  "with", "yield"});
        if (suggestion.empty() || is_reserved(first_word_)) return {};
        return error_at(failure_.line_begin, first_word_.size(),
                        fmt::format("'{}' does not start a statement{}", first_word_, suggestion));
    }

    Guess block_head() const {
        // `Else:` and `area(self):` read as the start of an annotation.
        const std::string_view line = text_.substr(0, failure_.token_end);
        if (line.ends_with(':') && next_ == '\n' && !is_reserved(first_word_) &&
            expects(expected::expression)) {
            if (Guess error = misspelt_keyword()) return error;
            return error_at(
                line.size() - 1, 1,
                "unexpected ':'; a block needs a keyword such as 'def', 'class' or 'if' to open it");
        }
        if (!expects(expected::colon) || is_in_brackets()) return {};
        if (next_ == '{')
            return here("expected ':'; a block is marked by a colon and indentation, not by braces");
        if (first_word_ == "else" && is_after_first_word()) {
            return here("expected ':'; 'else' takes no condition, but 'elif' does");
        }
        if (first_word_ == "except" && next_ == ',') {
            return here(
                "write 'except (A, B):' for several classes, or 'except A as name:' to name the exception");
        }
        if (next_word_ == "extends") return here("base classes go in parentheses: class Child(Parent):");
        return {};
    }

    Guess assignment_as_value() const {
        if (next_ != '=' || expects(expected::expression) || expects(expected::statement)) return {};
        if (first_word_ == "for")
            return here("a loop is written 'for name in values:', as in 'for i in range(10):'");
        if (is_in_brackets() && text_[failure_.open_brackets.back()] == '{') {
            return here("a dictionary has ':' between a key and its value, not '='");
        }
        if (!is_in_brackets() && first_word_ != "if" && first_word_ != "elif" && first_word_ != "while" &&
            first_word_ != "assert" && first_word_ != "return") {
            return {};
        }
        return here("'=' assigns, and cannot stand in an expression; did you mean '=='?");
    }

    Guess early_quote() const {
        if (!is_at_operand() || failure_.at <= failure_.line_begin ||
            !is_one_of(text_[failure_.at - 1], "'\""))
            return {};
        return error_at(failure_.at - 1, 1,
                        "this quote ends the string; to keep it inside, put a backslash before it or use the "
                        "other kind of quote around the string");
    }

    Guess missing_separator() const {
        if (!is_at_operand()) return {};
        if (is_in_brackets() && failure_.expected.size() == 3 && is_one_of(failure_.expected[1], closers)) {
            return error_at(
                failure_.token_end, 0,
                fmt::format("expected ',' or {} before {}; is a comma missing?", failure_.expected, found()));
        }
        if (!expects(expected::line_end)) return {};
        return here(fmt::format("expected an operator or the end of the line before {}", found()));
    }

    const Failure& failure_;
    std::string_view text_;
    char next_;  // a line feed at the end of the text too
    std::string_view next_word_;
    std::string_view last_word_;
    std::string_view first_word_;
};

}  // namespace

SyntaxError diagnose(const Failure& failure) { return Detective(failure).conclude(); }

SyntaxError diagnose_open_string(std::string_view text, uint32_t begin) {
    const char quote = text[begin];
    const std::string_view literal = text.substr(begin);
    if (literal.starts_with(std::string(3, quote))) {
        SyntaxError error = error_at(begin, 3, "this triple-quoted string is never closed");
        error.is_final = true;
        return error;
    }
    for (const std::string_view curly : {"\u201D", "\u2019"}) {
        const size_t found = literal.rfind(curly);
        if (found != std::string_view::npos && (curly == "\u201D") == (quote == '"')) {
            return *stray_character(text, static_cast<uint32_t>(begin + found));
        }
    }
    return error_at(begin, literal.size(),
                    fmt::format("unterminated string: the line ends before its closing {}", quote));
}

std::optional<SyntaxError> stray_character(std::string_view text, uint32_t at) {
    const auto [code, size] = unicode::first(text.substr(at));
    const bool is_stray = code < 0x80 ? is_one_of(static_cast<char>(code), "$?`") ||
                                            (unicode::is_control(code) && code != '\n' && code != '\t')
                                      : !unicode::starts_identifier(code);
    if (size == 0 || !is_stray) return {};
    return error_at(at, size, unicode::describe_stray(code));
}

}  // namespace oop2wat::python
