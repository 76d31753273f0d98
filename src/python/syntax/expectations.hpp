// What a user is told was expected, for each rule that the grammar insists on.
#pragma once

#include "grammar/python/statements.hpp"
#include "python/syntax/mistakes.hpp"

namespace oop2wat::python::grammar {

template <typename Rule, typename... Rules>
inline constexpr bool is_among = (std::is_same_v<Rule, Rules> || ...);

template <typename Rule>
constexpr std::string_view expectation() {
    if (is_among<Rule, primary, factor, term, sum, shift, bit_and, bit_xor, bit_or, inversion, conjunction,
                 disjunction, expression, named_expression, star_expression, star_expressions, value,
                 with_item>) {
        return expected::expression;
    }
    if (is_among<Rule, statement, top_level_statement, simple_statements>) return expected::statement;
    if (is_among<Rule, name, target, targets, member_alias, members>) return expected::name;
    if (is_among<Rule, colon, block_colon>) return expected::colon;
    if (is_among<Rule, newline>) return expected::line_end;
    if (is_among<Rule, number_end>) return expected::number_end;
    if (is_among<Rule, format_end>) return expected::format_end;
    if (is_among<Rule, pattern, patterns, closed_pattern>) return "a pattern";
    if (is_among<Rule, module_alias, source_module>) return "the name of a module";
    if (is_among<Rule, decorated_line, function_or_class>) return "'def' or 'class' after the decorator";
    if (is_among<Rule, one<')'>>) return "')'";
    if (is_among<Rule, one<']'>>) return "']'";
    if (is_among<Rule, one<'}'>, field_end>) return "'}'";
    if (is_among<Rule, field_value>) return "an expression between the braces";
    if (is_among<Rule, conversion_letter>) return "'r', 's' or 'a' after '!'";
    if (is_among<Rule, slices>) return "an index or a slice";
    if (is_among<Rule, number>) return "a number";
    if (is_among<Rule, signature>) return "'(' after the function's name";
    if (is_among<Rule, let_tail>) return "'=' and a value";
    if (is_among<Rule, in_keyword>) return "'in'";
    if (is_among<Rule, else_keyword>) return "'else' in this conditional expression";
    if (is_among<Rule, import_keyword>) return "'import'";
    if (is_among<Rule, case_clause>) return "'case'";
    return {};
}

}  // namespace oop2wat::python::grammar
