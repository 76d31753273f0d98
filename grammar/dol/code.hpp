// DOL's expressions, tightest first, and then its statements.
#pragma once

#include "grammar/dol/types.hpp"

namespace oop2wat::grammar::dol {

// clang-format off
struct expression;
struct statement;
struct block;
struct function;
struct expected_expression : expect<expression, "an expression"> {};
struct expected_block : expect<block, "'{'"> {};

// A newline is white space, but an operator that could also start a statement does not continue a '}',
// and a bracket continues the line above only if it is indented further.
struct may_continue : not_at<when<LineStart>, when<AfterBrace>> {};
struct bracket_continues : sor<same_line, seq<when<Indented>, not_at<when<AfterBrace>>>> {};

// Values

struct tuple_comma : comma {};
struct parenthesized : in_parentheses<opt<expression, opt<tuple_comma, commas<expression>>>> {};
struct repetition : seq<sign<";">, expected_expression> {};
struct list_literal : seq<opt<token<text<"vec!">>>,
                          in_brackets<opt<expression, sor<repetition, opt<comma, commas<expression>>>>>> {};

struct field_value : seq<any_name, opt<colon, expected_expression>> {};
struct spread : seq<ellipsis, expected_expression> {};
struct capitalized : at<star<word, path_separator>, upper> {};
struct gene_literal_follows : at<sor<
    seq<named_type, sign<"{">, sor<seq<any_name, colon>, ellipsis>>,
    seq<not_at<when<InHead>>, capitalized, named_type, sign<"{">, opt<name>, one<'}', ','>>>> {};
struct gene_literal : seq<gene_literal_follows, named_type,
                          in_braces<optional_commas<sor<field_value, spread>>, "a field or '}'">> {};

struct closure_parameter : seq<single_pattern<success>, opt<annotation>> {};
struct closure_parameters : sor<sign<"||">, seq<sign<"|">, commas<closure_parameter>, expect<sign<"|">, "',' or '|'">>> {};
struct arrow_follows : at<sign<"(">, commas<seq<name, opt<colon, type>>>, sign<")">, arrow> {};
struct closure : sor<seq<opt<key<"move">>, closure_parameters, sor<seq<result, expected_block>, nested<statement>,
                                                                    stop<"the closure's body", true>>>,
                     seq<key<"fun">, in_parentheses<commas<closure_parameter>>, opt<result>, expected_block>,
                     seq<arrow_follows, in_parentheses<commas<closure_parameter>>, arrow, nested<expected_expression>>> {};

struct labelled_argument : seq<name, colon, expected_expression> {};
struct arguments : in_parentheses<commas<sor<labelled_argument, expression>>> {};
struct macro_call : seq<name, when<Touching>, sign<"!">, arguments> {};  // format!("{}", x)

// Control

struct let_condition : seq<key<"let">, expected_pattern, expect<equals, "'='">, expected_expression> {};
struct condition : seq<head<nested<sor<let_condition, expected_expression>>>,
                       opt<refuse<equals, "'=' assigns; use '==' to compare">>> {};
struct if_branch : seq<key<"if">, condition, expected_block> {};
struct if_expression : seq<if_branch, star<key<"else">, if_branch>, opt<key<"else">, expected_block>> {};

struct guard : seq<key<"if", "where">, condition> {};
struct bare_return : token<whole_word<"return">, at<star<blank>, sor<eol, line_comment>>> {};
struct arm : seq<arm_pattern, opt<guard>,
                 sor<seq<sign<"=>">, expect<sor<bare_return, statement>, "an expression">>,
                     expect<block, "'=>' or '{'">>> {};
struct match_expression : seq<key<"match">, condition,
                              expect<in_braces<star<arm, opt<sor<comma, sign<";">>>>, "a pattern or '}'">, "'{'">> {};

struct while_loop : seq<key<"while">, condition, expected_block> {};
struct endless_loop : seq<key<"loop">, expected_block> {};
struct for_loop : seq<key<"for">, expected_pattern, expect<key<"in">, "'in'">, condition, expected_block> {};
struct return_expression : seq<key<"return">, opt<nested<expression>>> {};
struct break_expression : key<"break"> {};
struct continue_expression : key<"continue"> {};
struct effect_block : seq<key<"sex">, block> {};

struct quantifier_word : key<"forall", "exists"> {};
struct one_word_type : seq<name, opt<type_arguments>> {};
struct quantified : seq<name, sor<seq<key<"in">, condition>, seq<colon, one_word_type>>> {};
struct quantifier : seq<quantifier_word, list<quantified, comma>, opt<one<'.', ':'>, gap>, nested<expected_expression>> {};

// Quotation, evaluation, reflection, macros and idiom brackets: read so that they can be refused by name.
struct meta_form : nested<sor<seq<sign<"'">, expression>, seq<text<"!">, block>, seq<sign<"?">, type>,
                              seq<one<'#'>, name, arguments>,
                              token<text<"[|">, until<text<"|]">>>>> {};

struct keyword_form : sor<if_expression, match_expression, return_expression, while_loop, for_loop, endless_loop,
                          break_expression, continue_expression, effect_block, quantifier> {};
struct primary : sor<literal, seq<at<lower>, keyword_form>, closure, meta_form, list_literal, gene_literal,
                     macro_call, name, parenthesized, block> {};

// Operators

struct tuple_index : token<plus<digit>> {};
struct member : seq<sor<sign<".", '.'>, sign<"::", '<'>>, expect<sor<any_name, tuple_index>, "a name">> {};
struct call : seq<at<one<'('>>, bracket_continues, arguments> {};
struct index : seq<at<one<'['>>, bracket_continues, in_brackets<expected_expression>> {};
struct instantiation : seq<at<one<'<', ':'>>, when<Touching>, type_arguments, at<one<'(', ':', '.'>>> {};
struct fallback_sign : seq<at<two<'?'>>, not_at<when<Touching>>, sign<"??">> {};  // `e??` is `?` twice
struct propagation : seq<at<one<'?'>>, same_line, not_at<fallback_sign>, sign<"?">> {};
struct postfix : seq<primary, star<sor<member, call, index, instantiation, propagation>>> {};

struct conversion : seq<key<"as">, expected_type> {};
struct cast : seq<postfix, star<conversion>> {};

template <typename... Rules>
struct operator_sign : seq<Rules...> {};

struct unary;
struct prefix_sign : sor<sign<"-", '>'>, sign<"!", '{'>, sign<"*">, seq<sign<"&", '&'>, opt<key<"mut">>>,
                         seq<key<"not">, at<sor<letter, digit, one<'(', '!'>>>>> {};
struct prefixed : seq<operator_sign<prefix_sign>, nested<expect<unary, "an expression">>> {};
struct unary : sor<prefixed, cast> {};

template <typename Sign, typename Operand>
struct operation : seq<operator_sign<Sign>, expect<Operand, "an expression">> {};

template <typename Operand, typename Sign>
using left_grouped = seq<Operand, star<operation<Sign, Operand>>>;

template <typename Operand, typename Sign, typename Self>
using right_grouped = seq<Operand, opt<operation<Sign, nested<Self>>>>;

template <typename Operand, typename Sign>
using ungrouped = seq<Operand, opt<operation<Sign, Operand>,
                                   opt<refuse<Sign, "comparisons do not chain; join them with '&&'">>>>;

struct negative_arm : seq<when<LineStart>, negative_number, sor<text<"=>">, bar, two<'.'>>> {};
struct plus_sign : sor<refuse<two<'+'>, "there is no '++' operator; write '+= 1'">, sign<"+", '='>> {};
struct minus_sign : seq<at<one<'-'>>, may_continue, not_at<negative_arm>, sign<"-", '=', '>'>> {};
struct times_sign : seq<at<one<'*'>>, may_continue, not_at<when<LineStart>, any, word, star<blank>, opt<one<'+', '-'>>, equals>,
                        sign<"*", '='>> {};
struct order_sign : sor<sign<"<=">, sign<">=">, sign<"<">, sign<">", '>'>, key<"in">> {};
struct and_sign : sor<sign<"&&">, seq<at<one<'&'>>, may_continue, sign<"&">>, key<"and">> {};
struct or_sign : sor<sign<"||">, seq<at<one<'|'>>, same_line, bar>, key<"or">> {};

struct power : right_grouped<unary, sign<"^">, power> {};
struct product : left_grouped<power, sor<times_sign, sign<"/", '='>, sign<"%", '='>>> {};
struct sum : left_grouped<product, sor<plus_sign, minus_sign>> {};
struct shift : left_grouped<sum, sign<"<<">> {};
struct fallback : right_grouped<shift, fallback_sign, fallback> {};
struct ordering : ungrouped<fallback, order_sign> {};
struct equality : ungrouped<ordering, sor<sign<"==">, sign<"!=">>> {};
struct conjunction : left_grouped<equality, and_sign> {};
struct disjunction : left_grouped<conjunction, or_sign> {};

struct no_bound : seq<success> {};
struct range_end : seq<operator_sign<range_sign>, sor<disjunction, no_bound>> {};
struct range : sor<seq<disjunction, opt<not_at<three<'.'>>, range_end>>, seq<at<two<'.'>>, no_bound, range_end>> {};

struct composition : right_grouped<range, sign<">>">, composition> {};
struct application : left_grouped<composition, token<one<'@'>, blank>> {};
struct pipeline : left_grouped<application, sign<"|>">> {};
struct expression : right_grouped<pipeline, key<"implies">, expression> {};

// Statements

struct initializer : seq<equals, expected_expression> {};
struct binding_word : sor<key<"let">, token<whole_word<"val", "var", "const", "mut">, plus<blank>, at<sor<letter, one<'('>>>,
                                            not_at<whole_word<"as">>>> {};
struct binding : seq<binding_word, expected_pattern, opt<annotation>, opt<initializer>> {};

struct assignment_sign : sor<equals, token<one<'+', '-', '*', '/', '%', ':'>, one<'='>>> {};
struct assignment : seq<operator_sign<assignment_sign>, expected_expression> {};

struct local_function : seq<at<opt<key<"sex">>, key<"fun">, letter>, function> {};
struct statement : sor<docs, binding, local_function, seq<expression, opt<assignment>>> {};
struct block : in_braces<star<sor<statement, sign<";">>>, "a statement or '}'"> {};
// clang-format on

}  // namespace oop2wat::grammar::dol
