#include "python/simplify/class_facts.hpp"

#include <algorithm>

namespace oop2wat::python::simplify {

void ClassFacts::inherit(ClassFacts& base) {
    bases.push_back(&base);
    for (const std::string& name : base.library_bases) add_library_base(name);
    has_unknown_base |= base.has_unknown_base;
    is_frozen |= base.is_frozen;
    if (!fields) fields = base.fields;
    // With several bases, which one supplies them is left to the lookup at run time.
    match_arguments = bases.size() == 1 ? base.match_arguments : std::nullopt;
}

void ClassFacts::add_library_base(const std::string& name) {
    if (!derives_from(name)) library_bases.push_back(name);
}

bool ClassFacts::derives_from(std::string_view library_class) const {
    return std::find(library_bases.begin(), library_bases.end(), library_class) != library_bases.end();
}

std::string_view ClassFacts::value_type() const {
    for (const char* type : {"int", "float", "str", "tuple", "list", "set", "frozenset"}) {
        if (derives_from(std::string("builtins.") + type)) return type;
    }
    return {};
}

bool ClassFacts::binds(Symbol name) const {
    const Binding* binding = frame->find(name);
    return binding != nullptr && binding->has_been_bound;
}

const ClassFacts* ClassFacts::owner_of(Symbol name) const {
    std::vector<const ClassFacts*> pending{this};
    std::unordered_set<const ClassFacts*> seen;
    while (!pending.empty()) {
        const ClassFacts* next = pending.back();
        pending.pop_back();
        if (!seen.insert(next).second) continue;
        if (next->binds(name)) return next;
        pending.insert(pending.end(), next->bases.rbegin(), next->bases.rend());
    }
    return nullptr;
}

}  // namespace oop2wat::python::simplify
