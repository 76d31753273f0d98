// Finds, parses and keeps the modules of one program.
#pragma once

#include <deque>
#include <map>
#include <string>
#include <vector>

#include "python/simplify/class_facts.hpp"
#include "python/simplify/library.hpp"
#include "source/diagnostics.hpp"
#include "source/options.hpp"

namespace oop2wat::python::simplify {

class Loader {
public:
    Loader(Sources& all_sources, const Options& chosen, Diagnostics& messages);

    core::Module* load_root(const SourceFile& file);

    // Parses and surveys a module, and the packages that hold it. Null after reporting why not.
    Unit* open(const std::string& name, Span wanted_at);
    bool exists(const std::string& name);

    // Simplifies a module now, because the top level of the one being simplified imports it.
    void run(Unit& unit, Span wanted_at);

    // "a -> b -> a", from a module that is running to the innermost one and back.
    std::string cycle_through(const Unit& unit) const;

    Unit& new_unit(Symbol name, const SourceFile* file);
    Variable* member(core::Module& module, Symbol name);

    Sources& sources;
    const Options& options;
    Diagnostics& diagnostics;

    Arena arena;
    std::vector<core::Module*> modules;
    std::deque<Unit> units;
    std::unordered_map<const core::Module*, Unit*> unit_of;
    std::deque<Frame> class_frames;
    std::deque<core::Function> functions;
    std::deque<core::Class> classes;
    std::deque<ClassFacts> class_facts;

    // Each `yield from` statement that was made a plain loop, which is right unless `drives_generators`.
    std::vector<std::pair<Node*, core::Scope*>> plain_delegations;
    bool drives_generators = false;  // the program may call `send`, `throw` or `close`
    size_t suggestions_made = 0;

    Library library;  // after all that it needs to open `builtins`

private:
    Unit* locate(const std::string& name, Unit* package, Span wanted_at);
    ModuleSearch search(const std::string& name) const;
    Unit* open_file(const std::string& name, const std::string& path, Unit* package, Span wanted_at);
    Unit& add_module(const std::string& name, const SourceFile* file, Unit* package);
    void read(Unit& unit);
    void declare_native(Unit& unit, Symbol name, Span span);
    void report_missing(const std::string& name, const ModuleSearch& sought, Span wanted_at);
    bool may_go_deeper(size_t depth, Span wanted_at);

    Arena syntax_;  // the trees of the user's files, until all are simplified
    const SourceFile* root_ = nullptr;
    std::map<std::string, Unit*> by_name_;
    std::vector<Unit*> running_;
    bool is_too_deep_ = false;
    size_t opening_ = 0;
};

// Resolves the leading dots in `from ..shapes import x`. They stay if they lead out of every package.
std::string absolute_name(const Unit& importer, const std::string& written);

// What `from module import *` binds.
std::vector<Symbol> public_names(const Unit& unit);

}  // namespace oop2wat::python::simplify
