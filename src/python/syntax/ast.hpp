// The dialect's syntax tree: all of Python 3.11 as it was written, in one kind of node.
#pragma once

#include <cstdint>
#include <span>

#include "python/operator.hpp"
#include "source/span.hpp"
#include "support/symbol.hpp"

namespace oop2wat::python::ast {

// Each comment gives the children in brackets, in source order, then the members of Node that are used.
// A child marked `?` keeps its place and may be null. Brackets around an expression leave no node.
//
// The parser has checked that targets can be assigned or deleted, that parameters and arguments are in a
// legal order without repeats, and that starred and `:=` expressions stand where they may. What depends on
// scopes (`return` outside a function, `break` outside a loop, `nonlocal`) is left to the next stage.
enum class Kind : uint8_t {
    None,
    True,
    False,
    Ellipsis,
    Int,        // `number`: exact below 2^53, else rounded and at least 2^53. Never negative
    Float,      // `number`
    Imaginary,  // `number`
    String,     // `name`: UTF-8, escapes decoded, neighbours joined
    Bytes,      // `name`
    FString,    // [String or Field...]; `{x=}` is already a String and a Field
    Field,  // [value, FString?] the format specification; `name` is the conversion: "r", "s", "a" or empty
    Name,   // `name`, in NFKC

    Tuple,         // [items...] which may be Star
    List,          // [items...] which may be Star
    Set,           // [items...] which may be Star
    Dict,          // [Pair or DoubleStar...]
    Pair,          // [key, value]
    Star,          // [value]
    DoubleStar,    // [value]
    ListFor,       // [item, ForClause, ForClause or IfClause...]
    SetFor,        // as ListFor
    DictFor,       // as ListFor; the item is a Pair
    GeneratorFor,  // as ListFor
    ForClause,     // [target, iterable] `is_async`
    IfClause,      // [condition]
    Attribute,     // [object] `name`, which is the last thing in the span
    Subscript,     // [object, key]; the key may be a Slice, or a Tuple that holds some
    Slice,         // [lower?, upper?, step?]
    Call,          // [callee, arguments...]: expressions, Star, Keyword, DoubleStar
    Keyword,       // [value] `name`
    Unary,         // [operand] `operation`: Negate, Positive, Invert or Not
    Binary,        // [left, right] `operation`
    And,           // [operands...] two or more
    Or,            // [operands...] two or more
    Compare,       // [first, Comparand...]
    Comparand,     // [right] `operation`
    Conditional,   // [then, condition, else]
    NamedValue,    // [Name, value] `name := value`
    Lambda,        // [Parameters, body]
    Await,         // [value]
    Yield,         // [value?]
    YieldFrom,     // [value]

    Module,           // [statements...]
    Block,            // [statements...]; the span starts at the colon
    Expression,       // [value]
    Assign,           // [targets..., value]; `let name = value` too
    AugmentedAssign,  // [target, value] `operation`
    AnnotatedAssign,  // [target, annotation, value?]
    Delete,           // [targets...]
    Pass,
    Break,
    Continue,
    Return,       // [value?]
    Raise,        // [exception?, cause?]
    Assert,       // [condition, message?]
    Global,       // [Name...]
    Nonlocal,     // [Name...]
    Import,       // [Alias...]
    ImportFrom,   // [Alias...] `name` is the module with its leading dots, such as "..shapes.round"
    Alias,        // [Name?] the name after `as`; `name` is what is imported: "a", "a.b" or "*"
    If,           // [condition, Block, else?]; the else is a Block, or an If for `elif`
    While,        // [condition, Block, Block?]
    For,          // [target, iterable, Block, Block?] `is_async`
    Try,          // [Block, Handler..., Block?, Block?] the last two are `else` and `finally`
    Handler,      // [classes?, Name?, Block] `is_group` for `except*`
    With,         // [WithItem..., Block] `is_async`
    WithItem,     // [value, target?]
    Function,     // [Decorators, Name, Parameters, result annotation?, Block] `name`, `is_async`
    Class,        // [Decorators, Name, Arguments, Block] `name`
    Decorators,   // [expressions...]; the span of a Function or Class starts after them
    Arguments,    // [arguments...] as in a Call
    Parameters,   // [Parameter...]
    Parameter,    // [annotation?, default?] `name`, `parameter_kind`
    Match,        // [subject, Case...]
    Case,         // [pattern, guard?, Block]
    Declaration,  // DOL at a file's top level: only its span is known

    ValuePattern,     // [expression]: a literal or a dotted name. None, True and False compare with `is`
    CapturePattern,   // `name`, which is empty for `_`
    StarPattern,      // `name`, which is empty for `*_`
    SequencePattern,  // [patterns...]
    MappingPattern,   // [Pair...] of an expression and a pattern; `name` is that of `**rest`, or empty
    ClassPattern,     // [class, patterns..., Keyword...] each Keyword holds a pattern
    OrPattern,        // [patterns...]
    AsPattern,        // [pattern] `name`
};

enum class ParameterKind : uint8_t { PositionalOnly, Ordinary, Rest, KeywordOnly, KeywordRest };

struct Node {
    Kind kind = Kind::None;
    Operator operation = Operator::Add;
    ParameterKind parameter_kind = ParameterKind::Ordinary;
    bool is_async = false;
    bool is_group = false;
    bool is_parenthesized =
        false;            // the span of a Tuple or GeneratorFor includes its brackets; no other does
    uint16_t height = 1;  // of the tree below, which limits::tree_height bounds
    Span span;
    uint32_t head_end = 0;  // of a compound statement, Handler or Case: just after the colon
    Symbol name;
    double number = 0;
    std::span<Node*> children;

    Node* operator[](size_t index) const { return children[index]; }

    // A compound statement without its blocks; any other node whole.
    Span head() const { return {span.file, span.begin, head_end != 0 ? head_end : span.end}; }
};

}  // namespace oop2wat::python::ast
