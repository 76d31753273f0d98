// The dialect's words: spacing, names, punctuation, numbers and the outline of strings.
// A token takes the spacing after it, so every rule starts on a visible character.
#pragma once

#include "grammar/python/context.hpp"

namespace oop2wat::python::grammar {

// clang-format off

// Lines

struct white : one<' ', '\t', '\f'> {};
struct line_feed : one<'\n'> {};
struct comment : seq<one<'#'>, star<not_one<'\n'>>> {};
struct line_join : string<'\\', '\n'> {};
struct spacing : star<sor<white, comment, line_join, seq<at<line_feed>, in_brackets, line_feed>>> {};

struct blank_line : seq<star<white>, opt<comment>, line_feed> {};
struct blank_lines : seq<star<blank_line>, opt<star<white>, opt<comment>, eof>> {};
struct newline : seq<sor<line_feed, eof>, blank_lines> {};

template <typename... Rules>
using token = seq<Rules..., spacing>;

// Holds the place of an optional part that was left out.
struct absent : success {};

template <typename... Rules>
using maybe = sor<seq<Rules...>, absent>;

// Names

struct name_start : sor<identifier_first, wide_name_start> {};
struct name_part : sor<identifier_other, wide_name_part> {};

#define WORD(text) seq<TAO_PEGTL_STRING(text), not_at<name_part>>
#define KEYWORD(text) token<WORD(text)>

struct reserved_word : sor<
    WORD("False"), WORD("None"), WORD("True"), WORD("and"), WORD("as"), WORD("assert"), WORD("async"),
    WORD("await"), WORD("break"), WORD("class"), WORD("continue"), WORD("def"), WORD("del"), WORD("elif"),
    WORD("else"), WORD("except"), WORD("finally"), WORD("for"), WORD("from"), WORD("global"), WORD("if"),
    WORD("import"), WORD("in"), WORD("is"), WORD("lambda"), WORD("nonlocal"), WORD("not"), WORD("or"),
    WORD("pass"), WORD("raise"), WORD("return"), WORD("try"), WORD("while"), WORD("with"), WORD("yield")> {};

struct bare_name : seq<at<name_start>, not_at<reserved_word>, plus<name_part>> {};
struct name : token<bare_name> {};

// Punctuation

// One character that does not begin a longer token.
template <char Symbol, char... Longer>
using symbol = token<one<Symbol>, not_at<one<Longer...>>>;

struct comma : token<one<','>> {};
struct colon : token<one<':'>> {};
struct semicolon : token<one<';'>> {};
struct dot : token<one<'.'>> {};
struct equals : symbol<'=', '='> {};
struct single_star : symbol<'*', '*', '='> {};
struct double_star : token<two<'*'>, not_at<one<'='>>> {};
struct arrow : token<string<'-', '>'>> {};
struct walrus : token<string<':', '='>> {};

// Between brackets a line end is only spacing.
template <char Open, typename Content, typename Close>
using enclosed = token<at<one<Open>>, within<Region::Brackets, seq<token<one<Open>>, Content, Close>>>;

template <typename... Rules> using parentheses = enclosed<'(', seq<Rules...>, must<one<')'>>>;
template <typename... Rules> using brackets = enclosed<'[', seq<Rules...>, must<one<']'>>>;
template <typename... Rules> using braces = enclosed<'{', seq<Rules...>, must<one<'}'>>>;

// What may follow the first item of a list: more items, and a last comma.
template <typename Item>
using further = seq<star<comma, Item>, opt<comma>>;

template <typename Item>
using items = seq<Item, further<Item>>;

// Numbers

template <char Lower, char Upper, typename Digit>
using based_integer = seq<one<'0'>, one<Lower, Upper>, plus<opt<one<'_'>>, Digit>>;

struct digits : seq<digit, star<opt<one<'_'>>, digit>> {};
struct exponent : seq<one<'e', 'E'>, opt<one<'+', '-'>>, digits> {};
struct mantissa : sor<seq<digits, opt<one<'.'>, opt<digits>>>, seq<one<'.'>, digits>> {};
struct decimal : seq<mantissa, opt<exponent>, opt<one<'j', 'J'>>> {};
struct number_end : sor<not_at<name_part>, at<reserved_word>> {};
struct number : token<sor<based_integer<'x', 'X', xdigit>, based_integer<'o', 'O', odigit>,
                          based_integer<'b', 'B', one<'0', '1'>>, decimal>,
                      must<number_end>> {};

// Strings. A backslash hides the next character from the search for the closing quote, in raw strings too.

struct raw_mark : one<'r', 'R'> {};
struct bytes_mark : one<'b', 'B'> {};
struct format_mark : one<'f', 'F'> {};

template <typename Mark>
using perhaps_raw = sor<seq<Mark, opt<raw_mark>>, seq<raw_mark, Mark>>;

struct plain_prefix : opt<sor<perhaps_raw<bytes_mark>, raw_mark, one<'u', 'U'>>> {};
struct format_prefix : perhaps_raw<format_mark> {};

struct escaped : seq<one<'\\'>, any> {};
template <char Quote> struct short_text : star<sor<escaped, not_one<Quote, '\n'>>> {};
template <char Quote> struct long_text : star<not_at<three<Quote>>, sor<escaped, any>> {};

template <typename Quote, typename Text> struct unterminated : seq<Quote, Text> {};

template <typename Quote, typename Text, template <typename> class Reading>
using between = sor<seq<Quote, Reading<seq<Text, at<Quote>>>, Quote>, unterminated<Quote, Text>>;

// `Reading` says what is done with the text between the quotes.
template <template <typename> class Reading>
using quoted = sor<between<three<'"'>, long_text<'"'>, Reading>, between<three<'\''>, long_text<'\''>, Reading>,
                   between<one<'"'>, short_text<'"'>, Reading>, between<one<'\''>, short_text<'\''>, Reading>>;

template <typename Text> struct as_text : Text {};
struct plain_string : seq<plain_prefix, quoted<as_text>> {};

// clang-format on

}  // namespace oop2wat::python::grammar
