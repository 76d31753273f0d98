// What is plain about a user's class from its text. Helpers such as `dataclass` work from this.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "python/simplify/frame.hpp"

namespace oop2wat::python::simplify {

struct DataField {
    Symbol name;
    Node* default_value = nullptr;  // each a constant or a Name
    Node* factory = nullptr;
    Node* metadata = nullptr;
    bool is_init_only = false;  // an InitVar
    bool is_keyword_only = false;
    bool in_init = true;
    bool in_repr = true;
    bool in_compare = true;
    std::optional<bool> in_hash;
};

struct ClassFacts {
    Frame* frame = nullptr;
    std::vector<ClassFacts*> bases;  // the user's classes among them

    // These are inherited.
    std::vector<std::string> library_bases;  // such as "enum.Flag"
    bool has_unknown_base = false;
    std::optional<std::vector<DataField>> fields;  // set for a dataclass
    bool is_frozen = false;
    std::optional<std::vector<Symbol>> match_arguments;

    std::unordered_set<Symbol> enum_members;

    void inherit(ClassFacts& base);
    void add_library_base(const std::string& name);
    bool derives_from(std::string_view library_class) const;

    // "int", "str", "tuple" and the like, if it derives from a built-in class of values that have an order.
    std::string_view value_type() const;

    // Whether its own body has bound the name so far.
    bool binds(Symbol name) const;

    // The class that binds the name, itself or an ancestor of the user's; else null.
    const ClassFacts* owner_of(Symbol name) const;
};

}  // namespace oop2wat::python::simplify
