// Which node each rule of the grammar makes.
#pragma once

#include "grammar/python/statements.hpp"
#include "python/syntax/finish.hpp"
#include "python/syntax/input.hpp"

namespace oop2wat::python::grammar {

using ast::Kind;

// Each action is told where its rule started, once the rule has matched: see control.hpp.

template <Kind Made, TreeBuilder::Finish Finish = nullptr>
struct makes {
    static void matched(Input& in, TreeBuilder::Start start) { in.tree.make(Made, start, Finish); }
};

template <Kind Made, TreeBuilder::Finish Finish = nullptr>
struct extends {
    static void matched(Input& in, TreeBuilder::Start start) { in.tree.extend(Made, start, Finish); }
};

template <Kind Made, TreeBuilder::Finish Finish = nullptr>
struct makes_fragment {
    static void matched(Input& in, TreeBuilder::Start start) { in.tree.make_fragment(Made, start, Finish); }
};

template <Kind Sequence>
struct groups {
    static void matched(Input& in, TreeBuilder::Start start) { in.tree.close_group(Sequence, start); }
};

struct refuses_lone_star {
    static void matched(Input& in, TreeBuilder::Start) {
        if (in.tree.top().kind == Kind::Star) refuse(in.tree.top(), lone_star_message);
    }
};

template <typename Rule>
struct build {};

template <>
struct build<spacing> {
    static void matched(Input& in, TreeBuilder::Start start) { in.cursor().token_end = start.offset; }
};

template <>
struct build<absent> {
    static void matched(Input& in, TreeBuilder::Start) { in.tree.push_absent(); }
};

template <>
struct build<let_statement> {
    static void matched(Input& in, TreeBuilder::Start start) { in.tree.top().span.begin = start.offset; }
};

template <>
struct build<forgotten_colon> {
    static void matched(Input& in, TreeBuilder::Start) {
        in.mend({in.cursor().token_end, in.cursor().token_end, "expected ':' at the end of this line"});
    }
};

template <>
struct build<unindented> {
    static void matched(Input& in, TreeBuilder::Start) { in.fail_unindented(); }
};

template <typename Quote, typename Text>
struct build<unterminated<Quote, Text>> {
    static void matched(Input& in, TreeBuilder::Start start) { in.fail_unterminated(start.offset); }
};

// clang-format off

// Literals
template <> struct build<name> : makes<Kind::Name, finish::name> {};
template <> struct build<number> : makes<Kind::Int, finish::number> {};
template <> struct build<none> : makes<Kind::None> {};
template <> struct build<true_value> : makes<Kind::True> {};
template <> struct build<false_value> : makes<Kind::False> {};
template <> struct build<ellipsis_value> : makes<Kind::Ellipsis> {};
template <> struct build<strings> : makes<Kind::String, finish::strings> {};
template <> struct build<plain_string> : makes_fragment<Kind::String, finish::plain_string> {};
template <> struct build<format_string> : makes_fragment<Kind::FString, finish::format_string> {};
template <> struct build<format_text> : makes_fragment<Kind::String> {};
template <> struct build<field> : makes_fragment<Kind::Field, finish::field> {};
template <> struct build<echo> : makes_fragment<Kind::String> {};
template <> struct build<conversion> : makes_fragment<Kind::String> {};
template <> struct build<specification> : makes_fragment<Kind::FString> {};
template <> struct build<specification_text> : makes_fragment<Kind::String> {};

// Displays
template <typename Item> struct build<tuple_tail<Item>> : extends<Kind::Tuple> {};
template <> struct build<group> : groups<Kind::Tuple> {};
template <> struct build<list_display> : makes<Kind::List, finish::list_display> {};
template <> struct build<brace_display> : makes<Kind::Dict, finish::brace_display> {};
template <> struct build<pair_tail> : extends<Kind::Pair, finish::pair> {};
template <> struct build<starred> : makes<Kind::Star> {};
template <> struct build<double_starred> : makes<Kind::DoubleStar> {};
template <> struct build<generator_tail> : extends<Kind::GeneratorFor, finish::generator> {};
template <> struct build<for_clause> : makes<Kind::ForClause, finish::for_clause> {};
template <> struct build<if_clause> : makes<Kind::IfClause> {};
template <> struct build<star_expressions> : refuses_lone_star {};

// Attributes, calls and subscripts
template <> struct build<attribute_tail> : extends<Kind::Attribute, finish::name_from_last> {};
template <> struct build<call_tail> : extends<Kind::Call, finish::call> {};
template <> struct build<keyword_argument> : makes<Kind::Keyword, finish::name_from_first> {};
template <> struct build<star_argument> : makes<Kind::Star> {};
template <> struct build<double_star_argument> : makes<Kind::DoubleStar> {};
template <> struct build<subscript_tail> : extends<Kind::Subscript, finish::subscript> {};
template <> struct build<slice_tail> : extends<Kind::Slice> {};

// Operators
template <typename Operator, typename Operand>
struct build<binary_tail<Operator, Operand>> : extends<Kind::Binary, finish::operation> {};
template <> struct build<power_tail> : extends<Kind::Binary, finish::operation> {};
template <> struct build<signed_factor> : makes<Kind::Unary, finish::operation> {};
template <> struct build<negation> : makes<Kind::Unary, finish::operation> {};
template <> struct build<comparison_tail> : extends<Kind::Compare> {};
template <> struct build<comparand> : makes<Kind::Comparand, finish::operation> {};
template <> struct build<is_not_comparand> : makes<Kind::Comparand, finish::is_not> {};
template <> struct build<not_in_comparand> : makes<Kind::Comparand, finish::not_in> {};
template <> struct build<and_tail> : extends<Kind::And> {};
template <> struct build<or_tail> : extends<Kind::Or> {};
template <> struct build<conditional_tail> : extends<Kind::Conditional> {};
template <> struct build<named_value_tail> : extends<Kind::NamedValue, finish::named_value> {};
template <> struct build<lambda> : makes<Kind::Lambda> {};
template <> struct build<await_expression> : makes<Kind::Await> {};
template <> struct build<yield_value> : makes<Kind::Yield> {};
template <> struct build<yield_from> : makes<Kind::YieldFrom> {};

// Parameters
template <typename T> struct build<parameters<T>> : makes<Kind::Parameters, finish::parameters> {};
template <typename T> struct build<parameter<T>> : makes<Kind::Parameter, finish::name_from_first> {};
template <typename T> struct build<rest_parameter<T>> : makes<Kind::Parameter, finish::rest_parameter> {};
template <typename T> struct build<keyword_rest_parameter<T>> : makes<Kind::Parameter, finish::keyword_rest_parameter> {};
template <> struct build<positional_only_mark> : makes<Kind::Parameter, finish::positional_only_mark> {};

// Simple statements
template <> struct build<no_tail> : extends<Kind::Expression> {};
template <> struct build<assignment_tail> : extends<Kind::Assign, finish::assignment> {};
template <> struct build<augmented_tail> : extends<Kind::AugmentedAssign, finish::augmented_assignment> {};
template <> struct build<annotation_tail> : extends<Kind::AnnotatedAssign, finish::annotated_assignment> {};
template <> struct build<delete_statement> : makes<Kind::Delete, finish::deletion> {};
template <> struct build<pass_statement> : makes<Kind::Pass> {};
template <> struct build<break_statement> : makes<Kind::Break> {};
template <> struct build<continue_statement> : makes<Kind::Continue> {};
template <> struct build<return_statement> : makes<Kind::Return> {};
template <> struct build<raise_statement> : makes<Kind::Raise> {};
template <> struct build<assert_statement> : makes<Kind::Assert> {};
template <> struct build<global_statement> : makes<Kind::Global> {};
template <> struct build<nonlocal_statement> : makes<Kind::Nonlocal> {};
template <> struct build<import_statement> : makes<Kind::Import> {};
template <> struct build<from_statement> : makes<Kind::ImportFrom, finish::name_from_first> {};
template <> struct build<dotted_name> : makes<Kind::Name, finish::dotted_name> {};
template <> struct build<source_module> : makes<Kind::Name, finish::source_module> {};
template <> struct build<module_alias> : makes<Kind::Alias, finish::name_from_first> {};
template <> struct build<member_alias> : makes<Kind::Alias, finish::name_from_first> {};
template <> struct build<every_member> : makes<Kind::Alias, finish::every_member> {};

// Compound statements
template <> struct build<block> : makes<Kind::Block> {};
template <> struct build<if_statement> : makes<Kind::If, finish::if_statement> {};
template <> struct build<elif_clause> : makes<Kind::If, finish::compound> {};
template <> struct build<while_statement> : makes<Kind::While, finish::compound> {};
template <> struct build<for_statement> : makes<Kind::For, finish::for_statement> {};
template <> struct build<try_statement> : makes<Kind::Try, finish::try_statement> {};
template <> struct build<handler> : makes<Kind::Handler, finish::compound> {};
template <> struct build<group_handler> : makes<Kind::Handler, finish::group_handler> {};
template <> struct build<with_statement> : makes<Kind::With, finish::compound> {};
template <> struct build<with_item> : makes<Kind::WithItem, finish::with_item> {};
template <> struct build<decorators> : makes<Kind::Decorators> {};
template <> struct build<function_definition> : extends<Kind::Function, finish::definition> {};
template <> struct build<class_definition> : extends<Kind::Class, finish::definition> {};
template <> struct build<bases> : makes<Kind::Arguments, finish::bases> {};
template <> struct build<declaration> : makes<Kind::Declaration> {};
template <> struct build<file> : makes<Kind::Module> {};

// Patterns
template <> struct build<match_statement> : makes<Kind::Match, finish::match_statement> {};
template <> struct build<case_block> : makes<Kind::Block> {};
template <> struct build<case_clause> : makes<Kind::Case, finish::compound> {};
template <> struct build<negative_number> : makes<Kind::Unary, finish::operation> {};
template <> struct build<imaginary_tail> : extends<Kind::Binary, finish::imaginary_sum> {};
template <> struct build<value_pattern> : makes<Kind::ValuePattern> {};
template <> struct build<capture_pattern> : makes<Kind::CapturePattern, finish::capture_pattern> {};
template <> struct build<star_pattern> : makes<Kind::StarPattern, finish::capture_pattern> {};
template <> struct build<sequence_tail> : extends<Kind::SequencePattern, finish::sequence_pattern> {};
template <> struct build<list_pattern> : makes<Kind::SequencePattern, finish::sequence_pattern> {};
template <> struct build<group_pattern> : groups<Kind::SequencePattern> {};
template <> struct build<mapping_pattern> : makes<Kind::MappingPattern, finish::mapping_pattern> {};
template <> struct build<key_pattern> : makes<Kind::Pair> {};
template <> struct build<rest_pattern> : makes<Kind::DoubleStar, finish::name_from_last> {};
template <> struct build<class_pattern> : makes<Kind::ClassPattern, finish::class_pattern> {};
template <> struct build<keyword_pattern> : makes<Kind::Keyword, finish::name_from_first> {};
template <> struct build<alternatives_tail> : extends<Kind::OrPattern> {};
template <> struct build<as_tail> : extends<Kind::AsPattern, finish::as_pattern> {};

// clang-format on

}  // namespace oop2wat::python::grammar
