// Loads files, declares what they hold, and says what a name means in a module.
#pragma once

#include "dol/check/declarations.hpp"
#include "source/options.hpp"

namespace oop2wat::dol {

// The parts of `a.b` or `a::b`.
std::vector<Symbol> split_path(std::string_view path);
std::string join_path(std::span<const Symbol> path);

class Modules {
public:
    Modules(Sources& sources, const Options& options, Diagnostics& diagnostics)
        : sources_(sources), options_(options), diagnostics_(diagnostics) {}

    // Loads the given parts of a file, or all of it, with every module that it uses. Null after a syntax
    // error.
    Module* add_root(const SourceFile& file, const std::vector<Span>& parts, bool exports);
    void report_broken_imports(Module& module);

    // A file of src/dol/prelude, parsed on first use.
    Module& library(std::string_view topic);
    // The one function that the text declares, as part of the library.
    Function& add_derived(const std::string& text);
    // The scope of the functions that are declared inside a block.
    Module& block_scope(const Syntax& block, Module& outer, Symbol function);

    Declaration* find(Module& scope, Symbol name);
    // A dotted name, or a path through modules. `used` is how many of its parts were taken.
    Declaration* find(Module& scope, std::span<const Symbol> path, Span span, size_t& used);
    Declaration* find_path(Module& scope, const Syntax& name);
    const std::vector<Gene*>* enums_with_variant(Module& scope, Symbol name);
    std::vector<std::string> visible_names(Module& scope);
    // The names that a module declares or imports, in a fixed order.
    std::vector<std::pair<Symbol, Declaration*>> top_level(Module& module);

    Gene* inline_enum(const Syntax& type) const;
    std::deque<Module>& all() { return modules_; }

    // Impl blocks, genes and functions with a `self`, until the catalogue has tied them to their types.
    std::vector<std::pair<Module*, const Syntax*>> unattached_impls;
    std::vector<Gene*> unattached_genes;
    std::vector<Function*> unattached_functions;
    std::vector<Function*> impl_methods;
    bool has_unreadable_file = false;
    std::vector<Span> remarks;  // prose of the root modules

    Function& declare_function(Module& module, const Syntax& syntax, const Generics& outer, bool is_member);
    Function& copy_function(const Function& function) { return functions_.emplace_back(function); }
    bool add_method(Methods& methods, Function& function);

private:
    // declare.cpp
    Module& add_module(const SourceFile& file, Module* outer);
    void declare_all(Module& module, Syntaxes declarations);
    void declare(Module& module, const Syntax& syntax, Symbol attribute);
    void declare_module(Module& module, const Syntax& syntax);
    Gene& declare_gene(Module& module, const Syntax& syntax);
    void declare_members(Gene& gene);
    void declare_enum(Gene& gene, const Syntax& variants);
    void declare_inline_enums(Gene& gene, const Syntax& member);
    Value& declare_value(Module& module, const Syntax& syntax);
    void bind(Module& module, Declaration& declaration);
    void note_remark(const Module& module, const Syntax& syntax);

    // imports.cpp
    struct Found {
        Module* module = nullptr;
        size_t used = 0;
        std::vector<std::string> tried;
    };
    Module* load(const SourceFile& file, const std::vector<Span>& parts, const Module& pattern);
    void load_uses();
    void add_use(Module& module, const Syntax& use);
    void add_import(Module& module, Import import);
    Found locate(Module& user, std::vector<Symbol>& path, Span span);
    Found locate_file(Module& user, std::span<const Symbol> path, Span span);
    Module* load_file(Module& user, const std::string& file, std::span<const Symbol> path, Span span);

    // lookup.cpp
    Declaration* find_here(Module& module, Symbol name, bool only_public);
    Declaration* find_in_library(Module& scope, Symbol name);
    Declaration* member(Module& user, Module& module, Symbol name, std::optional<Diagnostic>& problem,
                        Span span);
    Declaration* resolve(Module& module, Import& import);
    void report(const Diagnostic& problem, Severity severity);

    Sources& sources_;
    const Options& options_;
    Diagnostics& diagnostics_;
    Arena arena_;
    std::deque<Module> modules_;
    std::deque<Function> functions_;
    std::deque<Gene> genes_;
    std::deque<Value> values_;
    std::deque<Declaration> aliases_;
    Declaration broken_;

    std::unordered_map<FileId, Module*> by_file_;
    std::map<std::string, Module*, std::less<>> libraries_;  // by topic, or by text if derived
    std::unordered_map<const Syntax*, Module*> block_scopes_;
    std::unordered_map<const Syntax*, Gene*> inline_enums_;
    std::deque<std::pair<Module*, const Syntax*>> unloaded_uses_;
    std::vector<Import*> resolving_;
    std::unordered_set<const Module*> searched_;  // through globs, for the name now sought
};

Generics generics_of(const Syntax& declaration);

}  // namespace oop2wat::dol
