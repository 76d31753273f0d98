// What turns the nodes that a rule gathered into the form that ast.hpp promises. Each function throws
// SyntaxError for what the grammar lets through and Python does not.
#pragma once

#include "python/syntax/builder.hpp"

namespace oop2wat::python::finish {

using Step = void(TreeBuilder& tree, ast::Node& node);

// finish_literals.cpp
Step name, number, plain_string, format_string, field, strings;

// finish_expressions.cpp
Step name_from_first, name_from_last, operation, is_not, not_in, list_display, brace_display, generator,
    for_clause, call, bases, subscript, pair, named_value, rest_parameter, keyword_rest_parameter,
    positional_only_mark, parameters;

// finish_statements.cpp
Step assignment, augmented_assignment, annotated_assignment, deletion, dotted_name, source_module,
    every_member, compound, if_statement, for_statement, with_item, group_handler, try_statement, definition,
    match_statement;

// finish_patterns.cpp
Step imaginary_sum, capture_pattern, sequence_pattern, mapping_pattern, class_pattern, as_pattern;
void check_cases(std::span<ast::Node*> cases);

}  // namespace oop2wat::python::finish
