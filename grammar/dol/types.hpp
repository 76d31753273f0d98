// DOL's types and patterns. Types are also read on trial, as in `f<T>(x)`, so they fail without a message.
#pragma once

#include "grammar/dol/tokens.hpp"

namespace oop2wat::grammar::dol {

// clang-format off
struct type;
struct expected_type : expect<type, "a type"> {};
struct annotation : seq<colon, expected_type> {};
struct result : seq<arrow, expected_type> {};

struct type_arguments : seq<opt<sign<"::">>, sign<"<">, list_tail<sor<type, integer_literal>, comma>, sign<">">> {};
struct named_type : seq<path, opt<when<Touching>, type_arguments>> {};           // Map<string, i64>
struct reference_type : seq<sign<"&">, opt<key<"mut">>, type> {};                // &Node
struct tuple_type : seq<sign<"(">, commas<type>, sign<")">> {};                  // (i64, bool) and ()
struct function_result : seq<arrow, type> {};
struct function_type : seq<opt<key<"sex">>, key<"fun", "Fun", "Fn", "fn">, tuple_type, opt<result>> {};
struct list_type : seq<sign<"[">, type, opt<sign<";">, sor<integer_literal, name>>, sign<"]">> {};
struct never_type : sign<"!"> {};

struct variant_field : seq<any_name, annotation> {};
struct variant_tag : seq<equals, expect<token<opt<one<'-'>>, digit, star<identifier_other>>, "a whole number">> {};
struct variant : seq<any_name, opt<sor<tuple_type, in_braces<optional_commas<variant_field>, "a field or '}'">>>,
                     opt<variant_tag>> {};
struct variants : in_braces<optional_commas<sor<docs, variant>>, "a variant or '}'"> {};
struct enum_type : seq<key<"enum">, variants> {};

struct type : nested<sor<enum_type, function_type, seq<opt<key<"impl">>, named_type>, reference_type,
                         seq<tuple_type, opt<function_result>>, list_type, never_type>> {};

struct bound : seq<colon, list<expected_type, sign<"+">>> {};
struct default_type : seq<equals, expected_type> {};
struct type_parameter : seq<opt<key<"const">>, name, opt<bound>, opt<default_type>> {};
struct type_parameters : seq<sign<"<">, commas<type_parameter>, expect<sign<">">, "',' or '>'">> {};

// Patterns

struct pattern;
struct expected_pattern : expect<pattern, "a pattern"> {};

struct wildcard : key<"_"> {};
struct negative_number : seq<sign<"-">, sor<float_literal, integer_literal>> {};
struct value_pattern : sor<literal, negative_number> {};
struct range_sign : token<two<'.'>, opt<one<'='>>> {};
struct range_pattern : seq<range_sign, expect<value_pattern, "the end of the range">> {};  // 'a'..='z'
struct tuple_pattern : in_parentheses<commas<pattern>> {};
struct field_pattern : seq<any_name, opt<colon, expected_pattern>> {};
struct field_patterns : in_braces<commas<sor<field_pattern, ellipsis>>, "',' or '}'"> {};

// A binding, a constant, `A`, `E.A`, `A(p)` or `A { f, g: p }`.
template <typename FieldsFollow>
struct named_pattern : seq<path, opt<sor<tuple_pattern, seq<FieldsFollow, field_patterns>>>> {};

template <typename FieldsFollow>
struct single_pattern : seq<opt<sign<"&">>, opt<key<"mut", "ref">, at<letter>>,
                            sor<wildcard, seq<value_pattern, opt<range_pattern>>, tuple_pattern,
                                named_pattern<FieldsFollow>>> {};

template <typename FieldsFollow>
struct alternatives : list<single_pattern<FieldsFollow>, bar> {};

struct pattern : alternatives<success> {};

// In `A { x }` at the start of a match arm, the braces are the arm's body unless the arm goes on after them.
struct arm_goes_on : sor<one<'{', '|'>, text<"=>">, whole_word<"if", "where">> {};
struct fields_follow : at<sign<"{">, sor<ellipsis, seq<any_name, sor<colon, comma>>,
                                         seq<opt<any_name>, sign<"}">, arm_goes_on>>> {};
struct arm_pattern : seq<opt<bar>, alternatives<fields_follow>> {};
// clang-format on

}  // namespace oop2wat::grammar::dol
