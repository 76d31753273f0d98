// What the simplifier knows about names: one Frame for each scope of Python, one Unit for each module.
#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "python/simplify/builder.hpp"
#include "python/syntax/ast.hpp"
#include "source/sources.hpp"

namespace oop2wat::python::simplify {

using ast::Kind;
using Syntax = ast::Node;

class Members;
struct ClassFacts;
struct Unit;

// What a name stands for, where that is plain before the program runs. At most one member is set.
struct Meaning {
    Unit* module = nullptr;
    Variable* definition = nullptr;  // of the library or of DOL, which nothing assigns
    ClassFacts* facts = nullptr;     // a class of the user's

    bool is_import() const { return module != nullptr || definition != nullptr; }
};

struct Binding {
    enum class Reach : uint8_t { Local, Global, Nonlocal };

    // Found by the survey, before any code of the scope is simplified.
    Symbol name;
    Span span;
    Reach reach = Reach::Local;
    uint32_t places = 0;  // that bind or delete it
    Symbol origin;        // such as "math.sqrt", if every one of those places imports that
    bool is_deleted = false;
    bool is_native = false;

    // These follow the simplifier through the text.
    Variable* variable = nullptr;  // made when it is first needed
    Meaning latest;
    bool has_been_bound = false;
    bool is_surely_bound = false;
    bool is_alias = false;       // it has no variable: each use stands for `latest`
    uint32_t open_handlers = 0;  // `except ... as` clauses that bind it, around the current place
    bool is_read_outside_handlers = false;

    bool has_one_meaning() const { return places <= 1 || !origin.empty(); }
};

struct Frame {
    enum class Kind : uint8_t { Module, Class, Function, Comprehension };

    Kind kind = Kind::Module;
    Frame* parent = nullptr;
    core::Scope* scope = nullptr;  // holds its variables
    core::Scope* host = nullptr;   // the function or module that runs it, which holds its temporaries
    core::Class* enclosing_class = nullptr;
    Members* members = nullptr;     // while a class body is being simplified
    std::string qualifier;          // what `__qualname__` starts with here
    bool is_comprehension = false;  // a generator expression too, though its kind is Function
    bool is_generated = false;

    std::unordered_map<Symbol, Binding> names;
    std::unordered_map<Symbol, uint32_t> reads;  // in a class body: how often each name is read
    std::unordered_set<Symbol> fields;           // in a class body: the attributes that its methods set
    std::unordered_set<const Variable*> captured;
    std::vector<std::pair<Node*, Binding*>> handlers;  // those with `as`
    uint32_t open_loops = 0;
    uint32_t open_branches = 0;  // blocks that may not run

    Binding* find(Symbol name);

    // Counts one more place that binds the name.
    Binding& declare(Symbol name, Span span, Symbol origin = {});

    Variable* variable_of(Binding& binding);

    // `__secret` inside `class Safe` is `_Safe__secret`.
    Symbol mangled(Symbol name) const;
};

struct Unit {
    enum class State : uint8_t { Opened, Running, Done };

    core::Module module;
    Frame frame;
    const SourceFile* file = nullptr;
    const Syntax* tree = nullptr;  // null for the library, DOL, and a package that is only a folder
    Unit* package = nullptr;       // the one that holds it
    bool is_package = false;
    bool postpones_annotations = false;
    State state = State::Opened;

    // Named by a `global`, a `nonlocal` or a `:=`, and so able to change in the middle of an expression.
    std::unordered_set<Symbol> restless_names;
};

Variable* add_variable(core::Scope& scope, Symbol name, Span span);
Symbol mangle(Symbol name, Symbol class_name);
bool is_special_name(std::string_view name);  // like `__init__`

}  // namespace oop2wat::python::simplify
