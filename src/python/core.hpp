// The core language: the dialect with its names resolved and its sugar gone.
// src/python/simplify makes it from the syntax tree; inference and lowering see nothing else.
#pragma once

#include <deque>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "python/operator.hpp"
#include "source/span.hpp"
#include "support/symbol.hpp"

namespace oop2wat::python::core {

struct Class;
struct Function;
struct Module;
struct Node;
struct Scope;

struct Variable {
    Symbol name;
    Scope* scope = nullptr;
    Span span;           // its first binding
    uint32_t index = 0;  // in its scope
    bool is_temporary = false;
    bool is_shared = false;            // a function nested in its scope, or another module, uses it
    bool is_set_from_outside = false;  // through `global`, `nonlocal`, or another module
    bool is_deleted = false;           // some Delete names it
    uint32_t binding_count = 0;        // the places that bind it, a parameter being one
    Node* definition = nullptr;        // top level of the library only: see Program::define
};

// Comprehensions have no scope of their own: their variables are fresh ones in the code around them.
// Those and the temporaries of a class body belong to the function or module that runs it.
struct Scope {
    enum class Kind : uint8_t { Module, Class, Function };

    Kind kind = Kind::Module;
    Scope* parent = nullptr;
    Module* module = nullptr;
    Class* owner_class = nullptr;        // of a Class scope
    Function* owner_function = nullptr;  // of a Function scope
    std::deque<Variable> variables;      // parameters first, then in order of first binding
};

// Each comment gives the operands in brackets, then the members of Node that the operation uses.
// Operands run left to right. Every node is an expression; those that only act give None.
enum class Op : uint8_t {
    None,
    Bool,    // `number`
    Int,     // `number`, of magnitude below 2^53
    Float,   // `number`
    Str,     // `name`
    Tuple,   // [items...] without stars
    List,    // [items...] without stars
    Module,  // `module`, as a value

    Name,     // `variable`; [fallback] where a module or class variable that is unset yields to an outer one
    Unbound,  // `name` is bound nowhere; [Str] holds the "did you mean" text, which may be empty
    Assign,   // [value] `variable`
    Delete,   // `variable`
    Unpack,   // [value, Name...] gives exactly that many items to variables, left to right
    Fresh,    // `variable`, a comprehension's: unset again, and no longer shared with earlier closures

    GetAttribute,     // [object] `name`
    SetAttribute,     // [object, value] `name`
    DeleteAttribute,  // [object] `name`
    GetItem,          // [object, key]
    SetItem,          // [object, key, value]
    DeleteItem,       // [object, key]
    Super,            // [class, object]; the class of a bare `super()` is a ClassValue
    ClassValue,       // `definition`: the class around this code, `__class__`

    Binary,    // [left, right] `operation`, comparisons too
    InPlace,   // [left, right] `operation`: the value that `left op= right` stores
    Unary,     // [operand] `operation`
    Is,        // [left, right]
    Contains,  // [item, container]
    Not,       // [operand]
    And,       // [left, right]
    Or,        // [left, right]

    Call,        // [callee, arguments...] in the order they are evaluated
    Star,        // [iterable], only as an argument
    Keyword,     // [value] `name`, only as an argument
    DoubleStar,  // [mapping], only as an argument
    Function,    // [defaults...] `function`: makes the function value
    Class,       // [body, arguments...] `definition`; arguments are bases and Keywords, and run first
    Import,      // `module`: runs its top level, the first time

    Sequence,   // [nodes...] the last gives the value
    Statement,  // [nodes...] one source statement; `span` is the text to quote, only the head of a compound
                // one
    If,         // [condition, then, else] statement or expression
    While,      // [condition, body, else]
    For,        // [iterable, body, else] `variable` receives each item
    Break,
    Continue,
    Return,   // [value]
    Yield,    // [value]
    Raise,    // [] again, [exception], or [exception, cause]
    Try,      // [body, else, Handler...]
    Handler,  // [body] or [body, classes]; `variable`, if any, receives the exception
    Finally,  // [body, cleanup]
};

struct Node {
    Op op = Op::None;
    Operator operation = Operator::Add;
    Span span;
    Symbol name;
    union {
        double number = 0;
        Variable* variable;
        Function* function;
        Class* definition;
        Module* module;
    };
    std::span<Node*> operands;
};

struct Parameter {
    enum class Kind : uint8_t { PositionalOnly, Ordinary, Rest, KeywordOnly, KeywordRest };

    Variable* variable = nullptr;
    Kind kind = Kind::Ordinary;
    Node* default_value = nullptr;  // also an operand of the Function node
    Symbol annotation;              // as written, without quotes; never evaluated
};

struct Function {
    Symbol name;
    Symbol qualified_name;  // `__qualname__`
    Span span;              // its head
    Scope scope;
    std::optional<Symbol> doc;
    std::vector<Parameter> parameters;
    Symbol result_annotation;
    std::vector<Variable*> captures;  // variables of enclosing functions that it, or code inside it, uses
    Class* method_of = nullptr;       // set when the `def` stands directly in a class body
    bool is_generator = false;
    bool defines_class = false;
    bool is_generated = false;  // written by the compiler for a helper such as `dataclass`
    bool is_extern = false;     // `@extern`: the host supplies it
    std::vector<Symbol> marks;  // library only: its decorators from `_intrinsics`, such as "runtime"
    Node* body = nullptr;
};

// What the decorators that are part of the object model make of a class variable. They are taken off
// when they stand outermost on a `def` and nothing else binds that name.
struct Member {
    enum class Kind : uint8_t { Plain, Static, OfClass, Property };

    Variable* variable = nullptr;  // a property's holds the getter
    Kind kind = Kind::Plain;
    Variable* setter = nullptr;  // temporaries of the class scope
    Variable* deleter = nullptr;
    bool is_abstract = false;
};

struct Class {
    Symbol name;
    Symbol qualified_name;
    Span span;  // its head
    Scope scope;
    std::optional<Symbol> doc;
    std::vector<Member> members;               // one for each name that the body binds, in order
    std::optional<std::vector<Symbol>> slots;  // `__slots__`, mangled
    std::vector<Symbol> marks;                 // as for functions
    bool has_annotations = false;
};

struct Module {
    Symbol name;  // "__main__" for the root
    FileId file = 0;
    bool is_library = false;
    Scope scope;
    Node* body = nullptr;  // null for the library, which has nothing to run

    // DOL that this module is, or holds at its top level, and the variables that stand for what it
    // declares. Those are never assigned.
    std::vector<Span> native_parts;
    std::vector<Variable*> native_names;
};

}  // namespace oop2wat::python::core
