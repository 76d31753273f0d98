// Where a copy of a gene can be left out. A variable may share the storage of the value it was given for as
// long as nothing writes to a gene of that kind, and nothing takes a reference to one.
//
// Each gene has one bit of 64, so what a function may touch is a mask. Genes that share a bit only cost
// copies.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "dol/bodies/program.hpp"

namespace oop2wat::dol {

class Sharing {
public:
    explicit Sharing(Program& program);

    bool needs_own_storage(const Variable& variable);
    // Whether a reference may lead to the variable, so that its storage must stay where it is.
    bool is_pinned(const Variable& variable);
    // Whether running `term` may change a value of the type.
    bool may_change(const Term& term, Type type);

private:
    using Mask = uint64_t;

    struct Touches {
        Mask writes = 0;
        Mask borrows = 0;
    };

    struct Summary {
        Touches outer;  // what its callers can notice
        Touches local;
        std::vector<Summary*> callers;
    };

    Mask bit_of(Type gene);
    Mask parts_of(Type type);
    Mask written_by(const Term& place);
    Touches& touches_for(const Body& body, const Term& place);
    Summary* callee_of(const Term& term);
    void scan(const Body& body);
    void scan(const Body& body, const Term& term);
    void spread();

    Program& program_;
    std::unordered_map<Type, Mask> bits_;
    std::unordered_map<Type, Mask> parts_;
    std::unordered_map<const Body*, Summary> summaries_;
    Summary any_closure_;
    std::unordered_set<const Variable*> touched_;
};

}  // namespace oop2wat::dol
