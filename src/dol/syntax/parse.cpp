// Ties the grammar's rules to the nodes that they build.

#include "dol/syntax/reader.hpp"
#include "grammar/dol/declarations.hpp"

namespace oop2wat::dol {
namespace {

namespace peg = tao::pegtl;
namespace rules = grammar::dol;

struct Answers : Reader {
    using Reader::Reader;

    bool holds(rules::LineStart, const char* at) const { return starts_line(at); }
    bool holds(rules::Indented, const char* at) const { return is_indented(at); }
    bool holds(rules::AfterBrace, const char*) const { return follows_brace(); }
    bool holds(rules::Touching, const char* at) const { return token_end == at; }
    bool holds(rules::InHead, const char*) const { return in_head; }
};

using Input = peg::memory_input<peg::tracking_mode::lazy, peg::eol::lf, const char*>;

// What a rule adds to the tree when it matches.
enum class Adds : uint8_t {
    Nothing,
    Text,      // a leaf with the matched text
    Node,      // a node over what the rule's parts added
    Tail,      // the same, with the node before the rule as its first child
    IfSeveral  // a Node, unless the parts added only one
};

struct Shape {
    Adds adds = Adds::Nothing;
    Form form = Form::Name;
};

template <typename Rule>
constexpr Shape shape;

#define BUILDS(rule, adds, form)         \
    template <>                          \
    constexpr Shape shape<rules::rule> { \
        Adds::adds, Form::form           \
    }

BUILDS(name, Text, Name);
BUILDS(any_name, Text, Name);
BUILDS(path, Text, Name);
BUILDS(declared_name, Text, Name);
BUILDS(module_path, Text, Name);
BUILDS(tuple_index, Text, Name);
BUILDS(integer_literal, Text, Integer);
BUILDS(float_literal, Text, Float);
BUILDS(string_literal, Text, String);
BUILDS(character_literal, Text, Character);
BUILDS(boolean_literal, Text, Boolean);
BUILDS(null_literal, Node, Null);

BUILDS(named_type, Node, NamedType);
BUILDS(one_word_type, Node, NamedType);
BUILDS(type_arguments, Node, TypeArguments);
BUILDS(reference_type, Node, ReferenceType);
BUILDS(tuple_type, Node, TupleType);
BUILDS(function_type, Node, FunctionType);
BUILDS(function_result, Tail, FunctionType);
BUILDS(list_type, Node, ListType);
BUILDS(never_type, Node, NeverType);
BUILDS(enum_type, Node, EnumType);
BUILDS(enum_body, Node, EnumType);
BUILDS(variant, Node, Variant);
BUILDS(variant_field, Node, Field);
BUILDS(variant_tag, Text, Tag);
BUILDS(annotation, Node, Annotation);
BUILDS(result, Node, Result);
BUILDS(type_parameters, Node, TypeParameters);
BUILDS(type_parameter, Node, TypeParameter);
BUILDS(bound, Node, Bound);
BUILDS(default_type, Node, Initializer);

BUILDS(wildcard, Node, Wildcard);
BUILDS(negative_number, Node, Negative);
BUILDS(range_sign, Text, Operator);
BUILDS(range_pattern, Tail, RangePattern);
BUILDS(tuple_pattern, Node, TuplePattern);
BUILDS(named_pattern<peg::success>, Node, NamedPattern);
BUILDS(named_pattern<rules::fields_follow>, Node, NamedPattern);
BUILDS(field_patterns, Node, FieldPatterns);
BUILDS(field_pattern, Node, Entry);
BUILDS(pattern, IfSeveral, Alternatives);
BUILDS(arm_pattern, IfSeveral, Alternatives);

BUILDS(parenthesized, Node, Parentheses);
BUILDS(tuple_comma, Node, Comma);
BUILDS(list_literal, Node, List);
BUILDS(repetition, Node, Repetition);
BUILDS(gene_literal, Node, GeneLiteral);
BUILDS(field_value, Node, Entry);
BUILDS(labelled_argument, Node, Entry);
BUILDS(spread, Node, Spread);
BUILDS(closure, Node, Closure);
BUILDS(closure_parameter, Node, Parameter);
BUILDS(macro_call, Node, Macro);
BUILDS(quantifier, Node, Quantifier);
BUILDS(quantifier_word, Text, Operator);
BUILDS(meta_form, Node, MetaForm);
BUILDS(member, Tail, Member);
BUILDS(call, Tail, Call);
BUILDS(index, Tail, Index);
BUILDS(instantiation, Tail, Instantiation);
BUILDS(propagation, Tail, Propagation);
BUILDS(conversion, Tail, Cast);
BUILDS(prefixed, Node, Unary);
BUILDS(range_end, Tail, Range);
BUILDS(no_bound, Node, NoBound);

template <typename... Rules>
constexpr Shape shape<rules::operator_sign<Rules...>>{Adds::Text, Form::Operator};
template <typename Sign, typename Operand>
constexpr Shape shape<rules::operation<Sign, Operand>>{Adds::Tail, Form::Binary};

BUILDS(block, Node, Block);
BUILDS(binding, Node, Binding);
BUILDS(binding_word, Text, Operator);
BUILDS(initializer, Node, Initializer);
BUILDS(assignment, Tail, Assignment);
BUILDS(if_expression, Node, If);
BUILDS(let_condition, Node, LetCondition);
BUILDS(match_expression, Node, Match);
BUILDS(arm, Node, Arm);
BUILDS(guard, Node, Condition);
BUILDS(while_loop, Node, While);
BUILDS(endless_loop, Node, Loop);
BUILDS(for_loop, Node, For);
BUILDS(return_expression, Node, Return);
BUILDS(bare_return, Node, Return);
BUILDS(break_expression, Node, Break);
BUILDS(continue_expression, Node, Continue);

BUILDS(docs, Node, Docs);
BUILDS(attribute, Text, Attribute);
BUILDS(ontology_statement, Node, Prose);
BUILDS(specification, Node, Prose);
BUILDS(unread_body, Node, Prose);
BUILDS(public_word, Node, Public);
BUILDS(static_word, Node, Static);
BUILDS(effect_word, Node, Effectful);
BUILDS(external_word, Node, External);
BUILDS(function, Node, Function);
BUILDS(short_method, Node, Function);
BUILDS(parameters, Node, Parameters);
BUILDS(parameter, Node, Parameter);
BUILDS(receiver, Node, Receiver);
BUILDS(variadic, Node, Variadic);
BUILDS(constant, Node, Constant);
BUILDS(global, Node, Global);
BUILDS(field, Node, Field);
BUILDS(field_condition, Node, Condition);
BUILDS(rule, Node, Rule);
BUILDS(parents, Node, Parents);
BUILDS(implemented, Node, Parents);
BUILDS(gene, Node, Gene);
BUILDS(enumeration, Node, Gene);
BUILDS(alias, Node, Alias);
BUILDS(trait, Node, Trait);
BUILDS(implementation, Node, Implementation);
BUILDS(use, Node, Use);
BUILDS(used_name, Node, Entry);
BUILDS(renaming, Node, Renaming);
BUILDS(every_name, Node, EveryName);
BUILDS(module, Node, Module);
BUILDS(module_body, Node, Declarations);
BUILDS(declarations, Node, Declarations);

#undef BUILDS

// What a rule opens for as long as it is being matched.
enum class Opens : uint8_t { Nothing, Level, Bracket, Head };

template <typename Open, typename... Rest>
constexpr Opens opening(const rules::bracketed<Open, Rest...>*) {
    return Opens::Bracket;
}
template <typename... Rules>
constexpr Opens opening(const rules::nested<Rules...>*) {
    return Opens::Level;
}
template <typename Rule>
constexpr Opens opening(const rules::head<Rule>*) {
    return Opens::Head;
}
constexpr Opens opening(const void*) { return Opens::Nothing; }

class Opened {
public:
    Opened(Reader& reader, Opens what, const char* at)
        : reader_(reader), bracket_(reader.opened), depth_(reader.depth), in_head_(reader.in_head) {
        if (what != Opens::Head) reader.descend(at);
        if (what == Opens::Bracket) reader.opened = at;
        if (what != Opens::Level) reader.in_head = what == Opens::Head;
    }
    ~Opened() {
        reader_.opened = bracket_;
        reader_.depth = depth_;
        reader_.in_head = in_head_;
    }
    Opened(const Opened&) = delete;
    Opened& operator=(const Opened&) = delete;

private:
    Reader& reader_;
    const char* bracket_;
    size_t depth_;
    bool in_head_;
};

void add(Shape what, Reader& reader, size_t first, const char* begin) {
    switch (what.adds) {
        case Adds::Text: reader.add_text(what.form, first, begin); break;
        case Adds::Tail: reader.extend(what.form, first); break;
        case Adds::Node: reader.gather(what.form, first, begin); break;
        default:
            if (reader.nodes.size() > first + 1) reader.gather(what.form, first, begin);
    }
}

template <typename... Rules>
constexpr bool looks_ahead(const peg::at<Rules...>*) {
    return true;
}
template <typename... Rules>
constexpr bool looks_ahead(const peg::not_at<Rules...>*) {
    return true;
}
constexpr bool looks_ahead(const void*) { return false; }

template <typename Rule>
struct Building;

template <typename Rule>
bool match_parts(Input& input, Answers& reader) {
    return Rule::template match<peg::apply_mode::action, peg::rewind_mode::required, peg::nothing, Building>(
        input, reader);
}

// Matches a rule and builds its node. PEGTL rewinds only the input, so this also takes back the nodes and
// tokens of a choice that fails and of a lookahead.
template <typename Rule>
bool build(Input& input, Answers& reader) {
    constexpr const Rule* rule = nullptr;
    const size_t first = reader.nodes.size();
    const char* const token_end = reader.token_end;
    const char* const begin = input.current();
    if constexpr (std::is_same_v<Rule, rules::gap>) reader.token_end = begin;

    bool matched = false;
    if constexpr (opening(rule) != Opens::Nothing) {
        const Opened opened(reader, opening(rule), begin);
        matched = match_parts<Rule>(input, reader);
    } else {
        matched = match_parts<Rule>(input, reader);
    }

    if (!matched || looks_ahead(rule)) {
        reader.take_back(first, token_end);
    } else if constexpr (shape<Rule>.adds != Adds::Nothing) {
        add(shape<Rule>, reader, first, begin);
    }
    return matched;
}

// One instance of `build` serves all of PEGTL's modes, which keeps this file quick to compile.
template <typename Rule>
struct Building {
    template <peg::apply_mode, peg::rewind_mode, template <typename...> class, template <typename...> class>
    static bool match(Input& input, Answers& reader) {
        if constexpr (shape<Rule>.adds == Adds::Nothing && requires { Rule::match(input); }) {
            return Rule::match(input);
        } else {
            return build<Rule>(input, reader);
        }
    }
};

}  // namespace

const Syntax* parse(const SourceFile& file, Span part, Arena& arena, Diagnostics& diagnostics) {
    const char* begin = file.text.data() + part.begin;
    Input input(begin, file.text.data() + (part.known() ? part.end : file.text.size()), "");
    Answers reader(file, begin, arena);
    try {
        if (build<rules::file>(input, reader)) return reader.nodes.back();
    } catch (const rules::SyntaxError& error) {
        if (error.is_expectation) {
            reader.report_missing(error.at, error.message, error.opened, diagnostics);
        } else {
            diagnostics.error(reader.span_of(error.at, error.at + 1), error.message);
        }
    } catch (const LimitPassed& limit) {
        diagnostics.error(limit.span, limit.message);
    }
    return nullptr;
}

}  // namespace oop2wat::dol
