// The patterns of a `match` statement.
#pragma once

#include "grammar/python/expressions.hpp"

namespace oop2wat::python::grammar {

// clang-format off

struct pattern;

struct negative_number : if_must<token<one<'-'>>, number> {};
struct imaginary_tail : if_must<token<one<'+', '-'>>, number> {};
struct literal : sor<seq<sor<negative_number, number>, opt<imaginary_tail>>, strings, none, true_value, false_value> {};
struct qualified_name : seq<name, star<attribute_tail>> {};
struct constant : sor<literal, seq<at<name, dot>, qualified_name>> {};

struct value_pattern : seq<constant> {};
struct capture_pattern : seq<name> {};
struct star_pattern : if_must<single_star, name> {};

struct sequence_item : sor<star_pattern, pattern> {};
struct sequence_tail : seq<at<comma>, further<sequence_item>> {};
struct patterns : seq<sequence_item, opt<sequence_tail>> {};
struct group_pattern : parentheses<opt<patterns>> {};
struct list_pattern : brackets<opt<items<sequence_item>>> {};

struct key_pattern : if_must<constant, colon, pattern> {};
struct rest_pattern : if_must<double_star, name> {};
struct mapping_pattern : braces<opt<items<sor<key_pattern, rest_pattern>>>> {};

struct keyword_pattern : seq<name, equals, must<pattern>> {};
struct class_pattern : seq<qualified_name, parentheses<opt<items<sor<keyword_pattern, pattern>>>>> {};

struct closed_pattern : sor<class_pattern, value_pattern, capture_pattern, group_pattern, list_pattern,
                            mapping_pattern> {};
struct alternatives_tail : plus<token<one<'|'>>, must<closed_pattern>> {};
struct as_tail : if_must<keyword<"as">, name> {};
struct pattern : seq<closed_pattern, opt<alternatives_tail>, opt<as_tail>> {};

// clang-format on

}  // namespace oop2wat::python::grammar
