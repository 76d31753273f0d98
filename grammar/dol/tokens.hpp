// DOL's words, numbers, quoted text and punctuation. A token takes the space that follows it.
#pragma once

#include <utility>

#include "grammar/dol/shapes.hpp"

namespace oop2wat::grammar::dol {

// clang-format off
template <Words Text, size_t... Index>
string<Text.characters[Index]...> spell(std::index_sequence<Index...>);

template <Words Text>
using text = decltype(spell<Text>(std::make_index_sequence<sizeof(Text.characters) - 1>()));

struct line_comment : seq<sor<two<'/'>, two<'-'>>, star<not_one<'\n'>>> {};
struct block_comment : seq<text<"/*">, expect<until<text<"*/">>, "'*/' to end this comment">> {};
struct gap : star<sor<space, line_comment, block_comment>> {};

template <typename... Rules>
struct token : seq<Rules..., gap> {};

// Words. Most keywords are ordinary names wherever the keyword would make no sense.

struct letter : sor<identifier_first, letter_beyond_ascii> {};
struct letter_or_digit : sor<identifier_other, letter_beyond_ascii> {};
struct word : seq<letter, star<letter_or_digit>> {};

template <Words... Text>
struct whole_word : seq<sor<text<Text>...>, not_at<letter_or_digit>> {};

template <Words... Text>
struct key : token<whole_word<Text...>> {};

struct reserved : whole_word<"if", "else", "match", "for", "while", "loop", "break", "continue", "return",
                             "let", "fun", "true", "false", "null"> {};

struct name : token<not_at<reserved>, word> {};
struct any_name : token<word> {};
struct path_separator : sor<one<'.'>, two<':'>> {};
struct path : token<not_at<reserved>, list<word, path_separator>> {};

// Literals

struct digits : seq<digit, star<sor<digit, one<'_'>>>> {};
struct exponent : seq<one<'e', 'E'>, opt<one<'+', '-'>>, digits> {};
struct fraction : sor<seq<one<'.'>, digits, opt<exponent>>, exponent> {};
struct float_literal : token<digits, fraction, star<identifier_other>> {};
struct integer_literal : token<digit, star<identifier_other>> {};  // 12, 0xFF, 0b101, 1_000, 7u8
struct version : token<digit, star<sor<identifier_other, one<'.', '-', '+'>>>> {};

struct unicode_escape : seq<text<"u{">, rep_min_max<1, 6, xdigit>, one<'}'>> {};
struct escape : seq<one<'\\'>, expect<sor<one<'n', 't', 'r', '0', '"', '\'', '\\'>, unicode_escape>,
                                      "one of n t r 0 \" ' \\ or u{...} after a backslash">> {};
struct quoted : seq<one<'"'>, star<sor<not_one<'"', '\\', '\n'>, escape>>,
                    expect<one<'"'>, "'\"' to end the string on its line">> {};
struct quoted_character : seq<one<'\''>, sor<utf8::not_one<'\'', '\\', '\n'>, escape>, one<'\''>> {};
struct string_literal : token<quoted> {};
struct character_literal : token<quoted_character> {};
struct boolean_literal : key<"true", "false"> {};
struct null_literal : key<"null"> {};
struct literal : sor<float_literal, integer_literal, string_literal, character_literal, boolean_literal,
                     null_literal> {};

// Punctuation

template <Words Text, char... NotBefore>
struct sign : token<text<Text>, not_at<one<NotBefore...>>> {};

struct comma : sign<","> {};
struct colon : sign<":", ':'> {};
struct equals : sign<"=", '=', '>'> {};
struct arrow : sign<"->"> {};
struct bar : sign<"|", '|', '>'> {};
struct ellipsis : token<two<'.'>, opt<one<'.'>>> {};
struct same_line : not_at<when<LineStart>> {};

template <typename Rule>
using commas = opt<list_tail<Rule, comma>>;

template <typename Rule>
using optional_commas = star<Rule, opt<comma>>;

template <typename Rule>
using in_parentheses = bracketed<sign<"(">, Rule, expect<sign<")">, "',' or ')'">>;

template <typename Rule>
using in_brackets = bracketed<sign<"[">, Rule, expect<sign<"]">, "',' or ']'">>;

template <typename Rule, Words What>
using in_braces = bracketed<sign<"{">, Rule, expect<sign<"}">, What>>;

// Prose. The end of `docs { ... }` is found by counting braces alone.

struct raw_braces : bracketed<one<'{'>, star<sor<not_one<'{', '}'>, raw_braces>>, expect<one<'}'>, "'}'">> {};
struct docs : token<whole_word<"docs", "exegesis">, star<space>, sor<raw_braces, quoted>> {};

// A body that has no code is passed over, minding the braces in its strings and comments.
struct loose_string : seq<one<'"'>, star<sor<not_one<'"', '\\', '\n'>, seq<one<'\\'>, any>>>, one<'"'>> {};
struct unread_braces;
struct unread_piece : sor<docs, word, line_comment, loose_string, text<"'{'">, text<"'}'">, unread_braces,
                          not_one<'}'>> {};
struct unread_braces : bracketed<one<'{'>, star<unread_piece>, expect<one<'}'>, "'}'">> {};
// clang-format on

}  // namespace oop2wat::grammar::dol
