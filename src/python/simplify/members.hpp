// Turns `@staticmethod`, `@property` and their kin into kinds of member, which cost nothing at run time.
// Where a class body does anything more with such a name, the decorators stay and are called.
#pragma once

#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

class Members {
public:
    Members(Simplifier& simplifier, core::Class& definition) : simplifier_(simplifier), class_(definition) {}

    // Decides, before the body is simplified, which names are plain enough.
    void plan(std::span<Syntax* const> body);

    void write(const Syntax& statement, Nodes& out);

    // Fills in the class's list of members.
    void finish();

private:
    enum class Role : uint8_t { Plain, Static, OfClass, Getter, Setter, Deleter };

    struct Reading {
        Role role = Role::Plain;
        bool is_abstract = false;
        size_t decorators_taken = 0;
    };

    Reading read_decorators(const Syntax& definition);
    bool is_plain_enough(Symbol name, const std::vector<Reading>& definitions);

    Simplifier& simplifier_;
    core::Class& class_;
    std::unordered_map<const Syntax*, Reading> planned_;
    std::unordered_map<Symbol, core::Member> kinds_;
};

}  // namespace oop2wat::python::simplify
