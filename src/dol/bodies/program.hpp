// The functions that a compilation needs, found by checking those of the root files and then all they use.
#pragma once

#include <deque>
#include <map>

#include "dol/bodies/term.hpp"

namespace oop2wat::dol {

class Program {
public:
    Program(Sources& sources, const Options& options, Diagnostics& diagnostics)
        : sources(sources),
          options(options),
          diagnostics(diagnostics),
          modules(sources, options, diagnostics),
          catalogue(modules, types, diagnostics) {}

    Sources& sources;
    const Options& options;
    Diagnostics& diagnostics;
    Types types;
    Modules modules;
    Catalogue catalogue;

    std::deque<Instance> instances;
    std::deque<Term> terms;
    std::deque<Variable> variables;
    std::deque<Callee> callees;
    std::deque<Body> closures;

    // What is being checked or lowered, for the report of generics that never end.
    Span place;
    void report_endless_generics();

    // roots.cpp
    struct DeclaredGene {
        Type type = nullptr;
        std::vector<Instance*> methods;
    };
    std::vector<DeclaredGene> declared_genes;
    std::vector<Value*> declared_values;
    Instance* entry = nullptr;
    Instance* result_printer = nullptr;
    // Asks for everything that the root modules declare.
    void add_roots();
    // The methods that need no type arguments, inherited ones too.
    std::vector<Instance*> methods_of(Type gene);
    bool exports_gene(const Gene& gene) const;

    // program.cpp
    Instance& instance_of(Callee callee, Span span, const Instance* asker);
    Instance& default_of(Type gene, uint32_t field);
    Instance& validator_of(Type gene);
    void check_value(Value& value);
    // Checks every instance that has been asked for.
    void check_instances();
    // `Gene.method(...)` with no object is right only if the method turns out not to use one.
    void note_call_without_receiver(Instance& method, Span span) { bare_calls_.emplace_back(&method, span); }

    Function& library_function(std::string_view topic, Symbol name);
    // A type's name with those of the modules that hold it.
    std::string output_name(Type type) const;

    // derive.cpp
    // The function that prints, compares, hashes, clones or makes the default of a type, if there can be one.
    std::optional<Callee> derived(Symbol job, Type type);
    bool defaults_to_zero(Type type);
    bool holds_collection(Type type);

private:
    Instance& add_instance(Instance::Role role, std::string name, Span span);
    std::string name_of_instance(const Callee& callee);
    void plan_import(Instance& instance);
    void check_bare_calls();

    void add_root(Declaration& declaration);
    void add_root_function(Function& function);
    void add_root_gene(Gene& gene);
    void export_method(Instance& instance, const Gene& gene, Symbol name, bool is_public);
    void add_foreign_methods();
    void try_unused_generics();
    void add_result_printer();

    std::map<std::tuple<const Function*, Type, TypeList>, Instance*> by_use_;
    std::unordered_map<Type, Instance*> validators_;
    size_t checked_ = 0;
    std::vector<std::pair<Instance*, Span>> bare_calls_;
    std::vector<Function*> root_generics_;
    std::unordered_map<Type, bool> defaults_to_zero_;
    std::unordered_map<Type, bool> holds_collection_;
};

// fold.cpp: the literal that a finished term comes to, or null if it takes more than arithmetic to tell.
const Term* fold(Program& program, const Term& term);
// The first part of a finished term that cannot be known before the program runs, or null.
const Term* first_variable_part(const Term& term);

}  // namespace oop2wat::dol
