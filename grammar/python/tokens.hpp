// The dialect's words: spacing, names, punctuation, numbers and the outline of strings.
// A token takes the spacing after it, so every rule starts on a visible character.
#pragma once

#include "grammar/python/context.hpp"
#include "grammar/python/letters.hpp"

namespace oop2wat::python::grammar {

// clang-format off

// Lines

struct white : one<' ', '\t', '\f'> {};
struct line_feed : one<'\n'> {};
struct comment : seq<one<'#'>, star<not_one<'\n'>>> {};
struct line_join : seq<one<'\\'>, line_feed> {};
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

template <Spelling Text> using word = seq<letters<Text>, not_at<name_part>>;
template <Spelling Text> using keyword = token<word<Text>>;

struct reserved_word : sor<
    word<"False">, word<"None">, word<"True">, word<"and">, word<"as">, word<"assert">, word<"async">,
    word<"await">, word<"break">, word<"class">, word<"continue">, word<"def">, word<"del">, word<"elif">,
    word<"else">, word<"except">, word<"finally">, word<"for">, word<"from">, word<"global">, word<"if">,
    word<"import">, word<"in">, word<"is">, word<"lambda">, word<"nonlocal">, word<"not">, word<"or">,
    word<"pass">, word<"raise">, word<"return">, word<"try">, word<"while">, word<"with">, word<"yield">> {};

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
struct double_star : token<twice<'*'>, not_at<one<'='>>> {};
struct arrow : token<letters<"->">> {};
struct walrus : token<letters<":=">> {};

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
