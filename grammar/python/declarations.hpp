// DOL declarations at the top level of a dialect file. These rules only find where one ends; the DOL
// grammar reads it. Each opens with two names in a row, which no Python statement does.
#pragma once

#include "grammar/python/tokens.hpp"

namespace oop2wat::python::grammar {

// clang-format off

struct dol_modifier : sor<keyword<"pub">, keyword<"sex">> {};
struct dol_keyword : sor<keyword<"gene">, keyword<"gen">, keyword<"fun">, keyword<"const">, keyword<"enum">,
                         keyword<"trait">, keyword<"impl">> {};

struct dol_comment : seq<sor<twice<'/'>, twice<'-'>>, star<not_one<'\n'>>> {};
struct dol_long_comment : seq<string<'/', '*'>, until<string<'*', '/'>>> {};
struct dol_string : seq<one<'"'>, short_text<'"'>, one<'"'>> {};
struct dol_character : seq<one<'\''>, sor<escaped, any>, one<'\''>> {};

// Prose is not made of tokens: only its braces count.
struct dol_prose : seq<one<'{'>, nested<star<sor<dol_prose, not_one<'{', '}'>>>>, one<'}'>> {};
struct dol_docs : seq<sor<word<"docs">, word<"exegesis">>, star<space>, dol_prose> {};

struct dol_piece;
template <char Open, char Close>
using dol_group = seq<at<one<Open>>,
                      within<Region::Brackets, seq<one<Open>, star<sor<dol_piece, one<'\n', '#'>>>, must<one<Close>>>>>;

struct dol_piece : sor<dol_docs, plus<name_part>, dol_comment, dol_long_comment, dol_string, dol_character,
                       dol_group<'{', '}'>, dol_group<'(', ')'>, dol_group<'[', ']'>,
                       not_one<'\n', '#', '}', ')', ']'>> {};

struct dol_body_on_next_line : seq<line_feed, star<space>, at<one<'{'>>> {};
struct declaration : token<star<dol_modifier>, dol_keyword, at<name>, plus<sor<dol_piece, dol_body_on_next_line>>> {};

// clang-format on

}  // namespace oop2wat::python::grammar
