// The part of Python's library that is written in the dialect and shipped inside the compiler.
// A module is only scanned for where its definitions lie; each is parsed when a program reaches it.
#pragma once

#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "python/simplify/frame.hpp"

namespace oop2wat::python::simplify {

class Loader;

class Library {
public:
    explicit Library(Loader& loader);

    // Null if there is no such module.
    Unit* open(const std::string& name);
    Unit& builtins() { return *builtins_; }
    std::vector<std::string> module_names() const;

    // A top-level name of a library module, seen through the module's own imports.
    Meaning find(Unit& unit, Symbol name);

    bool is_class(const Variable& variable) const;
    const Node* define(Variable& variable);

private:
    struct Definition {
        Unit* unit = nullptr;
        Span text;
        bool is_class = false;
    };

    void scan(Unit& unit, const SourceFile& file);
    void add_definition(Unit& unit, std::string_view head, Span text);
    void add_imports(Unit& unit, Span text);
    void add_submodules(Unit& unit);
    const Syntax* parse(Span text);

    Loader& loader_;
    std::map<std::string, Unit*> opened_;
    std::unordered_map<const Variable*, Definition> definitions_;
    Unit* builtins_ = nullptr;
};

}  // namespace oop2wat::python::simplify
