// What types consist of: their fields, variants and methods, read from the declarations on demand.
#pragma once

#include <memory>

#include "dol/check/modules.hpp"
#include "support/flat_map.hpp"

namespace oop2wat::dol {

// What the names in a written type can refer to.
struct TypeScope {
    Module* module = nullptr;
    Type self = nullptr;
    std::vector<std::pair<Generic, Type>> generics;

    Type generic(Symbol name) const;
};

struct Field {
    Symbol name;
    Type type = nullptr;
    Span type_span;
    Type owner = nullptr;             // the gene that declared it
    const Syntax* initial = nullptr;  // its default
    Type initial_owner = nullptr;     // the gene that gave the default
};

struct Variant {
    Symbol name;
    int64_t tag = 0;
    std::vector<Field> fields;
    bool has_names = false;
};

// The fields of a gene or tuple, inherited ones first, or the variants of an enum.
struct Shape {
    Type parent = nullptr;
    std::vector<Field> fields;
    std::vector<Variant> variants;
    FlatMap<Symbol, uint32_t> positions;  // of what it adds to the inherited shape
    const Shape* inherited = nullptr;

    std::optional<uint32_t> find(Symbol name) const;
};

// A function with the types of one use of it, which may still be variables.
struct Callee {
    Function* function = nullptr;
    Type owner = nullptr;     // what `Self` means
    Type receiver = nullptr;  // the owner, or the heir that it is called on
    TypeList arguments;
};

struct Signature {
    TypeList parameters;
    Type result = nullptr;
};

class Catalogue {
public:
    Catalogue(Modules& modules, Types& types, Diagnostics& diagnostics)
        : modules_(modules), types_(types), diagnostics_(diagnostics) {}

    // written_types.cpp. Inside code, a generic's arguments may be left to inference.
    enum class Missing : bool { Refuse, Infer };
    Type type_of(const Syntax& syntax, const TypeScope& scope, Diagnostics& diagnostics,
                 Missing missing = Missing::Refuse);
    Type type_named(Declaration& declaration, TypeList arguments, Span span, Diagnostics& diagnostics,
                    Missing missing);
    Type built_in_type(Symbol name, const TypeScope& scope) const;
    Type library_type(std::string_view topic, Symbol name, TypeList arguments);
    Type list_of(Type item) { return library_type("list", "Vec", {item}); }
    TypeScope scope_of(Type gene) const;

    // shapes.cpp
    const Shape& shape(Type type);
    // The enum in the field `type` of a gene that has other fields too, or null.
    Type variant_field(Type type);
    // `type` itself or the ancestor that is an instance of `gene`, or null.
    Type ancestor(Type type, const Gene* gene);

    // Reports a gene that holds itself inline, and mends its shape so that walks over it end.
    void check_containment(Type type);

    // methods.cpp
    bool takes_receiver(const Callee& callee);
    void attach_methods();
    void check_impls();
    std::optional<Callee> method(Type receiver, Symbol name);
    std::vector<Function*> methods_of(Type type);
    std::vector<std::string> method_names(Type type);
    Callee callee(Function& function, Type receiver = nullptr);
    TypeScope scope_of(const Callee& callee);
    Signature signature(const Callee& callee);
    void prepare(Function& function);
    void check_bounds(const Callee& callee, Span span);
    // Where a gene and its impl of a trait both have a method, the trait's is `Trait.name`. Code that knows
    // the receiver only by that trait means that one.
    Symbol name_within(const Callee& caller, Type receiver, Symbol name);

    // inheritance.cpp
    void check_ancestry(Gene& gene);
    // The nearest of `receiver` and its ancestors for which the method needs code of its own.
    Type compiled_for(Function& function, Type owner, Type receiver);

private:
    struct Impl {
        Gene* trait = nullptr;
        const Syntax* trait_use = nullptr;
        Module* module = nullptr;
        Gene* gene = nullptr;            // the target if it is a gene,
        const Syntax* target = nullptr;  // and as written, if it is
        Generics generics;
        Methods* methods = nullptr;
    };

    Type named_type(const Syntax& syntax, const TypeScope& scope, Diagnostics& diagnostics, Missing missing);
    Type aliased_type(Declaration& alias, const TypeScope& scope);
    void add_field(Shape& shape, Type type, const Syntax& member, const TypeScope& scope);
    void add_variant(Shape& shape, const Syntax& syntax, const TypeScope& scope);

    void attach_parents(Gene& gene);
    void attach_impl(Module& module, const Syntax& syntax);
    bool aim(Impl& impl, const Syntax& target);
    void add_defaults(const Impl& impl, const Gene& trait);
    void check_impl(const Impl& impl);
    void check_signature(const Impl& impl, Function& required, Function& given, Type type);
    Function for_impl(const Function& method, const Impl& impl) const;
    std::vector<const Methods*> tables_of(Type type);
    Gene* trait_named(const Syntax& type, Module& module);

    const std::unordered_set<Symbol>& changed_methods(Gene& gene);

    Modules& modules_;
    Types& types_;
    Diagnostics& diagnostics_;
    FlatMap<Type, std::unique_ptr<Shape>> shapes_;
    std::unordered_map<Type, bool> is_contained_;      // false while its parts are being checked
    std::unordered_map<Type, Methods> added_methods_;  // of types that are not genes
    std::unordered_map<const Function*, Signature> plain_signatures_;
    std::map<std::pair<const Function*, Type>, Type> compiled_for_;
    std::vector<Impl> impls_;
    std::vector<const Declaration*> open_aliases_;
};

// The value of an integer literal without its sign and suffix; nothing if it is malformed or too large.
struct WrittenInteger {
    uint64_t magnitude = 0;
    std::string_view suffix;
};
std::optional<WrittenInteger> read_integer(std::string_view text);

}  // namespace oop2wat::dol
