// The dialect: the statements of Python 3.11, `let`, and DOL declarations. `file` is the whole grammar.
#pragma once

#include "grammar/python/declarations.hpp"
#include "grammar/python/expressions.hpp"
#include "grammar/python/patterns.hpp"

namespace oop2wat::python::grammar {

// clang-format off

// Assignments

struct assignment_tail : plus<equals, must<value>> {};
struct annotation_tail : seq<colon, must<expression>, maybe<equals, must<value>>> {};
struct augmented_operator : token<sor<twice<'*'>, twice<'/'>, twice<'<'>, twice<'>'>,
                                      one<'+', '-', '*', '/', '%', '@', '&', '|', '^'>>, one<'='>> {};
struct augmented_tail : if_must<augmented_operator, value> {};
struct no_tail : success {};
struct expression_statement : seq<value, sor<assignment_tail, augmented_tail, annotation_tail, no_tail>> {};

// `let` is a keyword only before a name, where Python has no use for it.
struct let_tail : sor<assignment_tail, annotation_tail> {};
struct let_statement : seq<keyword<"let">, at<name>, targets, must<let_tail>> {};

// Imports

struct dotted_name : list_must<name, dot> {};
struct renaming : maybe<keyword<"as">, must<name>> {};
struct module_alias : seq<dotted_name, renaming> {};
struct import_statement : seq<keyword<"import">, must<module_alias>, star_must<comma, module_alias>> {};

struct source_module : sor<seq<plus<dot>, opt<dotted_name>>, dotted_name> {};
struct member_alias : seq<name, renaming> {};
struct every_member : seq<single_star, absent> {};
struct members : sor<every_member, parentheses<must<member_alias>, further<member_alias>>,
                     list_must<member_alias, comma>> {};
struct import_keyword : keyword<"import"> {};
struct from_statement : if_must<keyword<"from">, source_module, import_keyword, members> {};

// Other simple statements

struct pass_statement : keyword<"pass"> {};
struct break_statement : keyword<"break"> {};
struct continue_statement : keyword<"continue"> {};
struct return_statement : seq<keyword<"return">, maybe<star_expressions>> {};
struct raise_statement : seq<keyword<"raise">, sor<seq<expression, maybe<keyword<"from">, must<expression>>>,
                                                   seq<absent, absent>>> {};
struct assert_statement : seq<keyword<"assert">, must<expression>, maybe<comma, must<expression>>> {};
struct delete_statement : seq<keyword<"del">, must<target>, further<target>> {};
struct global_statement : seq<keyword<"global">, must<name>, star_must<comma, name>> {};
struct nonlocal_statement : seq<keyword<"nonlocal">, must<name>, star_must<comma, name>> {};

struct simple_statement : sor<return_statement, pass_statement, break_statement, continue_statement,
                              raise_statement, assert_statement, delete_statement, global_statement,
                              nonlocal_statement, import_statement, from_statement, let_statement,
                              expression_statement> {};
struct simple_statements : seq<list_tail<simple_statement, semicolon>, must<newline>> {};

// Blocks

struct statement;

// A colon that is missing at the end of its line is reported, and reading goes on.
struct forgotten_colon : at<newline> {};
struct block_colon : sor<colon, forgotten_colon> {};
struct unindented : success {};

template <typename Line>
using indented = seq<newline, sor<deeper, unindented>, within<Region::Block, plus<aligned, must<Line>>>>;

struct block : seq<must<block_colon>, sor<indented<statement>, must<simple_statements>>> {};
struct else_block : maybe<aligned, else_keyword, block> {};

// Compound statements

struct elif_clause : seq<keyword<"elif">, must<named_expression>, block, absent> {};
struct if_statement : seq<keyword<"if">, must<named_expression>, block, star<aligned, elif_clause>, else_block> {};
struct while_statement : seq<keyword<"while">, must<named_expression>, block, else_block> {};
struct for_statement : seq<opt<keyword<"async">>, keyword<"for">, must<targets, in_keyword, star_expressions>,
                           block, else_block> {};

struct group_handler : seq<keyword<"except">, single_star, must<expression>, renaming, block> {};
struct handler : seq<keyword<"except">, sor<seq<expression, renaming>, seq<absent, absent>>, block> {};
struct try_statement : seq<keyword<"try">, block, star<aligned, sor<group_handler, handler>>, else_block,
                           maybe<aligned, keyword<"finally">, block>> {};

struct with_item : seq<expression, maybe<keyword<"as">, must<target>>> {};
struct enclosed_with_items : seq<enclosed<'(', items<with_item>, one<')'>>, at<block_colon>> {};
struct with_statement : seq<opt<keyword<"async">>, keyword<"with">,
                            sor<enclosed_with_items, seq<must<with_item>, star_must<comma, with_item>>>, block> {};

// `match` and `case` are ordinary names anywhere else.
struct case_clause : seq<keyword<"case">, must<patterns>, maybe<keyword<"if">, must<named_expression>>, block> {};
struct case_block : seq<colon, indented<case_clause>> {};
struct match_subject : seq<item_or_tuple<star_named_expression>, at<colon, newline>> {};
struct match_statement : seq<keyword<"match">, attempt<match_subject>, case_block> {};

// Definitions

struct annotation : maybe<colon, must<star_expression>> {};
struct signature : parentheses<parameters<annotation>> {};
struct def_keyword : seq<opt<keyword<"async">>, keyword<"def">> {};
struct function_definition : seq<def_keyword, must<name, signature>, maybe<arrow, must<expression>>, block> {};

struct bases : opt<arguments> {};
struct class_definition : seq<keyword<"class">, must<name>, bases, block> {};

struct decorated_line : seq<aligned> {};
struct decorators : star<token<one<'@'>>, must<named_expression, newline, decorated_line>> {};
struct function_or_class : sor<function_definition, class_definition> {};
struct definition : seq<at<sor<one<'@'>, def_keyword, word<"class">>>, decorators, must<function_or_class>> {};

// Files

struct statement : sor<definition, if_statement, for_statement, while_statement, try_statement, with_statement,
                       match_statement, simple_statements> {};
struct top_level_statement : sor<seq<declaration, must<newline>>, statement> {};
struct file : seq<blank_lines, star<aligned, must<top_level_statement>>, eof> {};

// clang-format on

}  // namespace oop2wat::python::grammar
