// Checked code: every name is resolved, every conversion is written out, and what the source says in many
// ways (patterns, `for`, `?`, formats) is said in few.
#pragma once

#include <string>
#include <vector>

#include "dol/check/catalogue.hpp"
#include "ir/module.hpp"

namespace oop2wat::dol {

struct Body;

struct Variable {
    Symbol name;
    Type type = nullptr;
    Span span;
    Body* body = nullptr;
    Variable* same_as = nullptr;  // the counter of its loop, if it turned out to need no storage of its own

    bool is_temporary = false;
    bool is_alias = false;  // another name for a place, never a copy of it: `this` is one
    bool is_read_only = false;
    bool may_unwrap = false;  // as for a Term
    bool is_assigned = false;
    bool is_captured = false;
    bool is_borrowed = false;
};

// Each comment gives the operands in brackets, then the members of Term that matter.
enum class Does : uint8_t {
    Error,    // it has been reported
    Integer,  // `integer`; also a truth value or a character
    Float,    // `real`
    String,   // `text`
    Zero,     // (), null, or a value of nothing but zero bytes

    Variable,  // `variable`
    Value,     // `value`, a constant or a global
    Field,     // [gene or tuple] `index`
    Payload,   // [enum] the field `index` of `variant`
    Is,        // [enum] whether it is `variant`
    Tag,       // [enum]

    Record,   // [Entries and Lets, in the order they run]
    Variant,  // [Entries] `variant`
    Entry,    // [value] for the field `index`
    Copy,     // [value]

    Let,     // [value] `variable`
    Assign,  // [Variable, Value, Field or Dereference; value]

    Borrow,       // [place or fresh value] a reference to it
    Dereference,  // [reference] stops at null
    Retype,       // [value] the same bits: an heir as its ancestor
    Convert,      // [number] `is_checked`; `instance` if a function does it
    Unary,        // [operand] `primitive`
    Binary,       // [left, right] `primitive`, or None for a power; `instance` if a function does it
    And,          // [left, right]
    Or,           // [left, right]

    Call,       // [receiver?, arguments...] `callee` at first, then `instance`
    CallValue,  // [function, arguments...]
    Closure,    // `body`
    Derive,     // [operands...] `text` names what every type can do; gone once types are settled

    Block,      // [steps...] the last gives the value
    Statement,  // [step] `span` is the source to quote above it
    If,         // [condition and branch in pairs, then the branch of an else] `text` is the keyword
    Loop,       // [condition, body, step] `text` is the keyword
    Break,
    Continue,
    Return,  // [value]
};

struct Term {
    Does does = Does::Error;
    ir::Primitive primitive = ir::Primitive::None;
    bool is_literal = false;   // a number made only of literals, which is free to take any type
    bool is_negative = false;  // of an Integer as written
    bool is_checked = false;   // a Convert that stops the program rather than change the number
    bool is_peeked = false;    // a constant list of which only an item is read, so one list serves all uses
    bool lacks_receiver = false;  // a Call through the name of a type, with a Zero in its place
    bool may_unwrap =
        false;  // the Option of `first()`, `max()` and the like, which may stand for its content
    bool is_finished = false;
    uint32_t index = 0;
    uint32_t variant = 0;
    Type type = nullptr;
    Span span;
    std::vector<Term*> operands;

    int64_t integer = 0;
    double real = 0;
    Symbol text;
    Variable* variable = nullptr;
    Value* value = nullptr;
    Callee* callee = nullptr;
    Instance* instance = nullptr;
    Body* body = nullptr;

    bool is(Does other) const { return does == other; }
    Term& operator[](size_t position) const { return *operands[position]; }
};

using Terms = std::vector<Term*>;

// The code of a function or a closure.
struct Body {
    Body* outer = nullptr;
    std::vector<Variable*> parameters;  // the receiver first
    std::vector<Variable*> captures;
    Type result = nullptr;
    Term* code = nullptr;
};

// One function of the output: a declaration with the types of one use, or code that stands outside any.
struct Instance {
    enum class Role : uint8_t { Function, Initializer, Default, Validator };

    Role role = Role::Function;
    Callee callee;           // of a Function; for the last two roles only `receiver` is set
    Value* value = nullptr;  // of an Initializer
    uint32_t field = 0;      // of a Default

    std::string name;
    Span span;
    Span origin;       // the user's code that asked for it
    size_t depth = 0;  // of the generic instances that led to it
    bool is_library = false;
    bool is_trial = false;  // a generic that nothing uses, checked with unknown types and never lowered
    std::vector<Symbol> exports;
    std::optional<ir::Import> import;

    Body body;  // without code if it is an import or belongs to the runtime
    bool uses_receiver = false;
    std::vector<Instance*> shares_receiver_with;

    bool is_primitive() const { return is_library && !import && body.code == nullptr; }
};

// Visits a term and all beneath it, leaving out the bodies of closures.
template <typename Visit>
void for_each_term(const Term& term, const Visit& visit) {
    visit(term);
    for (const Term* operand : term.operands) for_each_term(*operand, visit);
}

}  // namespace oop2wat::dol
