// DOL's declarations, up to the rule for a whole file.
#pragma once

#include "grammar/dol/code.hpp"

namespace oop2wat::grammar::dol {

// clang-format off
struct expected_name : expect<any_name, "a name"> {};
struct declared_name : token<list<word, one<'.'>>> {};
struct expected_declared_name : expect<declared_name, "a name"> {};
struct versioned : opt<sign<"@">, expect<version, "a version">> {};

struct public_word : seq<key<"pub">, opt<sign<"(">, any_name, sign<")">>> {};
struct visibility : opt<public_word> {};

// What has no code: annotations, ontology statements, and the declarations that hold only those.

struct unread_parentheses : seq<one<'('>, star<sor<loose_string, not_one<')'>>>, one<')'>> {};
struct attribute : token<sor<seq<one<'@'>, word, opt<unread_parentheses>>, seq<text<"#[">, until<one<']'>>>>> {};

struct member_follows : sor<seq<whole_word<"has">, plus<blank>, word, star<blank>, one<':'>>,
                            seq<whole_word<"fun">, plus<blank>, word, one<'(', '<'>>> {};
struct prose_word : seq<not_at<member_follows>,
                        plus<not_at<line_comment>, sor<loose_string, not_one<' ', '\t', '\n', '{', '}', ':'>>>> {};
struct more_prose : seq<plus<blank>, prose_word> {};
struct ontology_verb : whole_word<"uses", "requires", "each", "all", "is", "emits", "matches", "never", "derives"> {};
struct ontology_statement : token<at<letter>, not_at<whole_word<"fun", "pub">>,
                                  sor<seq<ontology_verb, plus<more_prose>>,
                                      seq<whole_word<"has">, more_prose, not_at<more_prose>>,
                                      seq<not_at<whole_word<"has">>, prose_word, more_prose, plus<more_prose>>>,
                                  not_at<star<blank>, one<':'>>, opt<star<blank>, unread_braces>> {};

struct heading : star<sor<loose_string, not_one<'{', '}', '\n'>>> {};
struct specification : token<visibility, whole_word<"rule", "constraint", "system", "evolves", "evo", "law", "spirit", "test">,
                             blank, heading, star<space>, expect<unread_braces, "'{'">> {};

// Functions

struct receiver : seq<opt<sign<"&">>, opt<key<"mut">>, key<"self", "this">, not_at<colon>> {};
struct parameter : seq<opt<key<"mut">, at<letter>>, name, expect<annotation, "':' and the parameter's type">> {};
struct variadic : ellipsis {};
struct parameters : in_parentheses<commas<sor<receiver, parameter, variadic>>> {};

struct external_word : seq<key<"extern">, opt<token<quoted>>> {};
struct effect_word : key<"sex"> {};
struct static_word : key<"static", "provides"> {};
struct further_bounds : seq<key<"where">, commas<type_parameter>> {};
struct signature : seq<opt<type_parameters>, expect<parameters, "'('">, opt<result>, opt<further_bounds>> {};
struct function : seq<visibility, opt<static_word>, opt<effect_word>, opt<external_word>, key<"fun", "fn">,
                      not_at<colon>, expected_name, signature, opt<block>> {};
struct short_method : seq<sor<key<"is">, static_word>, any_name, at<one<'(', '<'>>, signature, opt<block>> {};

struct constant : seq<visibility, key<"const">, not_at<colon>, expected_name, opt<annotation>,
                      expect<initializer, "'=' and the constant's value">> {};
struct global : seq<visibility, opt<key<"sex">>, key<"var">, expected_name, opt<annotation>, opt<initializer>> {};

// Genes, enums and traits

struct field_condition : seq<key<"where">, expected_expression> {};
struct field_name : sor<seq<opt<not_at<key<"has">>, token<word>>, key<"has">, any_name>, any_name> {};
struct field : seq<visibility, field_name, annotation, opt<initializer>, opt<field_condition>> {};

struct unread_body : token<unread_braces> {};
struct rule_body : in_braces<star<sor<docs, expression>, opt<sor<comma, sign<";">>>>, "'}'"> {};
struct rule : seq<visibility, key<"rule", "constraint">, declared_name, at<one<'{'>>,
                  sor<attempt<rule_body>, unread_body>> {};

struct gene_member : sor<docs, attribute, function, short_method, constant, field, enum_type, rule, specification,
                         ontology_statement, comma, sign<";">> {};
struct members : expect<in_braces<star<gene_member>, "a field such as 'has name: Type', a method, a rule or '}'">, "'{'"> {};
struct parents : seq<sor<key<"extends", "is">, colon>, list<expected_type, sor<comma, sign<"+">>>> {};

struct alias : seq<visibility, key<"type">, declared_name, opt<type_parameters>,
                   sor<equals, seq<key<"is">, at<key<"enum">>>>, expected_type> {};
struct gene : seq<visibility, key<"gene", "gen", "type">, expected_declared_name, opt<type_parameters>, versioned,
                  opt<parents>, members> {};
struct enum_body : variants {};
struct enumeration : seq<visibility, key<"enum">, expected_name, opt<type_parameters>, expect<enum_body, "'{'">> {};
struct trait : seq<visibility, key<"trait">, expected_declared_name, opt<type_parameters>, versioned, opt<parents>,
                   members> {};
struct implemented : seq<named_type, key<"for">> {};
struct implementation : seq<key<"impl">, opt<type_parameters>, opt<implemented>, expected_type, members> {};

// Modules

struct module_path : token<opt<one<'@'>>, list<plus<sor<letter_or_digit, seq<one<'-'>, letter>>>,
                                               sor<path_separator, one<'/', ':'>>>> {};
struct every_name : sign<"*"> {};
struct renaming : seq<key<"as">, expected_name> {};
struct used_name : seq<any_name, opt<renaming>> {};
struct used_names : in_braces<optional_commas<sor<used_name, every_name>>, "a name or '}'"> {};
struct use : seq<visibility, key<"use">, expect<module_path, "a module's name">, versioned,
                 opt<sor<renaming, seq<opt<path_separator>, sor<every_name, used_names>>>>> {};

struct declaration;
struct module_body : in_braces<star<declaration>, "a declaration or '}'"> {};
struct module : seq<visibility, key<"module", "mod">, expected_declared_name, versioned, opt<module_body>> {};

struct declaration : sor<function, docs, attribute, alias, gene, constant, global, use, trait, implementation,
                         enumeration, module, specification, sign<";">> {};

struct declarations : seq<gap, star<declaration>, expect<eof, "a declaration such as 'gen', 'fun' or 'const'">> {};
struct file : seq<opt<text<"#!">, until<eolf>>, declarations> {};
// clang-format on

}  // namespace oop2wat::grammar::dol
