// What the names at the top of a module stand for. Types inside them stay as syntax until they are needed,
// so declarations may come in any order and a generic one can be read again for each use.
#pragma once

#include <deque>
#include <optional>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "dol/check/types.hpp"
#include "dol/syntax/syntax.hpp"

namespace oop2wat::dol {

struct Module;
struct Instance;
struct Term;

// Broken stands for a name whose `use` failed; the failure is reported, and uses of the name are not.
enum class Declares : uint8_t { Function, Gene, Trait, Alias, Constant, Global, Module, Broken };

struct Declaration {
    Declares what = Declares::Broken;
    Symbol name;
    Span span;  // of the name
    bool is_public = false;
    Module* module = nullptr;
    const Syntax* syntax = nullptr;
};

struct Generic {
    Symbol name;
    const Syntax* syntax = nullptr;  // a TypeParameter, or the NamedType of a parameter that names a trait
};
using Generics = std::vector<Generic>;

// A type parameter of a trait, as one `impl` fixes it for the trait's default methods.
struct TraitArgument {
    Symbol name;
    const Syntax* type = nullptr;
};

struct Function : Declaration {
    Generics generics;                      // those of its gene or impl first
    std::vector<const Syntax*> parameters;  // without the receiver
    const Syntax* body = nullptr;

    // A method belongs to a gene, to the type that an impl or a `self` parameter names, or, in a trait of
    // the library, to whatever it is called on.
    bool is_method = false;
    Gene* gene = nullptr;
    const Syntax* owner = nullptr;
    Module* owner_module = nullptr;
    std::vector<TraitArgument> trait_arguments;
    const Gene* trait = nullptr;  // of a default method

    bool is_static = false;
    bool is_top_level = false;
    bool declares_receiver = false;
    bool lends_result = false;     // it gives a list's own item rather than a copy
    bool keeps_arguments = false;  // it stores them, so the caller hands over values of their own
    bool is_prepared = false;      // its parameters that name traits have become generics
    bool has_instance = false;
    size_t deep_instances = 0;
    std::optional<std::vector<Symbol>> called_names;

    bool is_import() const { return body == nullptr && is_top_level; }
};

struct Methods {
    std::vector<Function*> list;
    std::unordered_map<Symbol, Function*> by_name;

    Function* find(Symbol name) const {
        const auto found = by_name.find(name);
        return found != by_name.end() ? found->second : nullptr;
    }
};

// A `const` or a `sex var`.
struct Value : Declaration {
    Type type = nullptr;
    Instance* initializer = nullptr;
    const Term* folded = nullptr;  // the literal that it comes to, if it does
    Gene* gene = nullptr;          // that it is declared in
    bool is_being_checked = false;
};

// A gene, enum or trait.
struct Gene : Declaration {
    Generics generics;
    Methods methods;
    std::unordered_map<Symbol, Value*> constants;
    const Syntax* parent = nullptr;
    Gene* parent_gene = nullptr;

    const Syntax* variants = nullptr;  // the EnumType, if it is an enum and nothing more
    bool has_payloads = false;
    bool is_shared = false;  // a collection of the library: its values are addresses

    // The methods that behave differently here than in the parent: overrides, and what calls them.
    std::optional<std::unordered_set<Symbol>> changed_methods;
};

// One name, or all public names, that a `use` brings in.
struct Import {
    Span span;
    bool is_public = false;
    bool is_glob = false;
    Symbol local_name;
    Module* from = nullptr;    // null if the module was not found
    std::vector<Symbol> path;  // within that module

    enum class State : uint8_t { Unresolved, Resolving, Resolved } state = State::Unresolved;
    Declaration* target = nullptr;
    std::optional<Diagnostic> problem;
};

struct Module : Declaration {
    const SourceFile* file = nullptr;
    Module* outer = nullptr;  // around an inline module, or around the functions declared in a block
    std::string declared_name;
    std::string import_name;  // the dotted path by which it was first used
    std::string prefix;       // of its functions' names in the output
    bool is_root = false;
    bool exports = false;
    size_t depth = 0;

    std::vector<Declaration*> declarations;
    std::unordered_map<Symbol, Declaration*> names;
    std::unordered_map<Symbol, Declaration*> short_names;  // `pump` for `farm.pump`, and modules by path
    std::deque<Import> imports;
    std::unordered_map<Symbol, Import*> imported;
    std::vector<Import*> globs;
    std::vector<Gene*> enums;
    std::optional<std::unordered_map<Symbol, std::vector<Gene*>>> visible_variants;

    bool is_library() const { return file->is_library; }
};

}  // namespace oop2wat::dol
