// Expressions, from the tightest binding to the loosest.
//
// Nothing is memoised, so no two alternatives start with the same recursive rule: a common start is read
// once and followed by its possible tails. For the same reason targets are read as expressions, and lists
// of arguments and parameters in any order; src/python/syntax/finish.hpp refuses what Python does not allow.
#pragma once

#include "grammar/python/tokens.hpp"

namespace oop2wat::python::grammar {

// clang-format off

struct bit_or;
struct disjunction;
struct expression;
struct factor;
struct named_expression;
struct star_expressions;
struct yield_expression;

// A lone item stays what it is; a comma makes a tuple.
template <typename Item> struct tuple_tail : seq<at<comma>, further<Item>> {};
template <typename Item> using item_or_tuple = seq<Item, opt<tuple_tail<Item>>>;

struct starred : if_must<single_star, bit_or> {};
struct star_named_expression : sor<starred, named_expression> {};
struct target : sor<starred, bit_or> {};
struct targets : item_or_tuple<target> {};
struct value : sor<yield_expression, star_expressions> {};

// Formatted strings

struct field;
struct specification_text : plus<not_one<'{', '}'>> {};
struct specification : seq<one<':'>, star<sor<specification_text, field>>> {};
struct conversion_letter : one<'r', 's', 'a'> {};
struct conversion : if_must<one<'!'>, conversion_letter> {};
struct echo : seq<one<'='>, star<space>> {};
struct field_value : seq<value> {};
struct field_end : one<'}'> {};
struct field : seq<at<one<'{'>>, within<Region::Brackets, seq<token<one<'{'>>, must<field_value>>>,
                   maybe<echo>, maybe<conversion>, maybe<nested<specification>>, must<field_end>> {};

struct format_text : plus<sor<twice<'{'>, twice<'}'>, not_one<'{', '}'>>> {};
struct format_end : eof {};
struct format_parts : seq<star<sor<format_text, field>>, must<format_end>> {};
template <typename Text> struct as_format : confined<Text, format_parts> {};
struct format_string : seq<format_prefix, quoted<as_format>> {};

struct string_start : seq<rep_opt<2, one<'r', 'R', 'b', 'B', 'f', 'F', 'u', 'U'>>, one<'"', '\''>> {};
struct strings : plus<at<string_start>, token<sor<format_string, plain_string>>> {};

// Displays and comprehensions

struct in_keyword : keyword<"in"> {};
struct for_clause : seq<opt<keyword<"async">>, keyword<"for">, must<targets, in_keyword, disjunction>> {};
struct if_clause : if_must<keyword<"if">, disjunction> {};
struct comprehension : seq<for_clause, star<sor<for_clause, if_clause>>> {};
struct generator_tail : seq<comprehension> {};

template <typename Item>
using display = opt<Item, sor<comprehension, further<Item>>>;

struct pair_tail : if_must<colon, expression> {};
struct double_starred : if_must<double_star, bit_or> {};
struct brace_item : sor<double_starred, seq<star_named_expression, opt<pair_tail>>> {};

struct group : parentheses<opt<sor<yield_expression,
                                   seq<star_named_expression,
                                       opt<sor<tuple_tail<star_named_expression>, generator_tail>>>>>> {};
struct list_display : brackets<display<star_named_expression>> {};
struct brace_display : braces<display<brace_item>> {};

struct none : keyword<"None"> {};
struct true_value : keyword<"True"> {};
struct false_value : keyword<"False"> {};
struct ellipsis_value : token<ellipsis> {};

struct atom : sor<strings, name, number, group, list_display, brace_display, none, true_value, false_value,
                  ellipsis_value> {};

// Attributes, calls and subscripts

struct keyword_argument : seq<at<plus<name_part>, spacing, equals>, name, equals, must<expression>> {};
struct star_argument : if_must<single_star, expression> {};
struct double_star_argument : if_must<double_star, expression> {};
struct argument : sor<keyword_argument, star_argument, double_star_argument,
                      seq<named_expression, opt<generator_tail>>> {};
struct arguments : parentheses<opt<items<argument>>> {};

struct slice_tail : seq<colon, maybe<expression>, if_then_else<colon, maybe<expression>, absent>> {};
struct slice : sor<star_argument, seq<named_expression, opt<slice_tail>>, seq<absent, slice_tail>> {};
struct slices : item_or_tuple<slice> {};

struct attribute_tail : seq<dot, must<name>> {};
struct call_tail : seq<arguments> {};
struct subscript_tail : brackets<must<slices>> {};
struct primary : seq<atom, star<sor<attribute_tail, call_tail, subscript_tail>>> {};

// Operators

template <typename Operator, typename Operand>
struct binary_tail : seq<Operator, must<Operand>> {};

template <typename Operand, typename... Operators>
using left_associative = seq<Operand, star<binary_tail<sor<Operators...>, Operand>>>;

template <char Symbol>
using doubled = token<twice<Symbol>, not_at<one<'='>>>;

struct await_expression : if_must<keyword<"await">, primary> {};
struct power_tail : seq<double_star, nested<must<factor>>> {};
struct power : seq<sor<primary, await_expression>, opt<power_tail>> {};
struct signed_factor : seq<token<one<'+', '-', '~'>>, nested<must<factor>>> {};
struct factor : sor<signed_factor, power> {};
struct term : left_associative<factor, single_star, doubled<'/'>, symbol<'/', '/', '='>, symbol<'%', '='>,
                               symbol<'@', '='>> {};
struct sum : left_associative<term, symbol<'+', '='>, symbol<'-', '=', '>'>> {};
struct shift : left_associative<sum, doubled<'<'>, doubled<'>'>> {};
struct bit_and : left_associative<shift, symbol<'&', '='>> {};
struct bit_xor : left_associative<bit_and, symbol<'^', '='>> {};
struct bit_or : left_associative<bit_xor, symbol<'|', '='>> {};

struct comparison_operator : sor<token<one<'=', '!', '<', '>'>, one<'='>>, symbol<'<', '<'>, symbol<'>', '>'>,
                                 in_keyword, keyword<"is">> {};
struct is_not_comparand : seq<keyword<"is">, keyword<"not">, must<bit_or>> {};
struct not_in_comparand : seq<keyword<"not">, in_keyword, must<bit_or>> {};
struct comparand : if_must<comparison_operator, bit_or> {};
struct comparison_tail : plus<sor<is_not_comparand, not_in_comparand, comparand>> {};
struct comparison : seq<bit_or, opt<comparison_tail>> {};

struct inversion;
struct negation : seq<keyword<"not">, nested<must<inversion>>> {};
struct inversion : sor<negation, comparison> {};
struct and_tail : plus<keyword<"and">, must<inversion>> {};
struct conjunction : seq<inversion, opt<and_tail>> {};
struct or_tail : plus<keyword<"or">, must<conjunction>> {};
struct disjunction : seq<conjunction, opt<or_tail>> {};

// Parameters, of a `def` with annotations and of a `lambda` without

struct default_value : maybe<equals, must<expression>> {};
struct positional_only_mark : token<one<'/'>> {};

template <typename Annotation> struct parameter : seq<name, Annotation, default_value> {};
template <typename Annotation> struct rest_parameter : seq<single_star, opt<name, Annotation, default_value>> {};
template <typename Annotation> struct keyword_rest_parameter : seq<double_star, must<name>, Annotation, default_value> {};

template <typename Annotation>
struct parameters : opt<items<sor<parameter<Annotation>, keyword_rest_parameter<Annotation>,
                                  rest_parameter<Annotation>, positional_only_mark>>> {};

// The loosest forms

struct lambda : seq<keyword<"lambda">, nested<seq<parameters<absent>, must<colon, expression>>>> {};
struct else_keyword : keyword<"else"> {};
struct conditional_tail : seq<keyword<"if">, must<disjunction, else_keyword>, nested<must<expression>>> {};
struct expression : sor<lambda, seq<disjunction, opt<conditional_tail>>> {};

struct named_value_tail : if_must<walrus, expression> {};
struct named_expression : seq<expression, opt<named_value_tail>> {};

struct star_expression : sor<starred, expression> {};
struct star_expressions : item_or_tuple<star_expression> {};

struct yield_from : seq<keyword<"yield">, keyword<"from">, must<expression>> {};
struct yield_value : seq<keyword<"yield">, maybe<star_expressions>> {};
struct yield_expression : sor<yield_from, yield_value> {};

// clang-format on

}  // namespace oop2wat::python::grammar
