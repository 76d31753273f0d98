// The user's functions that a host could call, and the names that it knows them by.
#pragma once

#include "python/lower/world.hpp"

namespace oop2wat::python {

struct Exportable {
    Symbol name;  // `function` or `Class__method`, numbered if that is taken
    Kind* function = nullptr;
    Class* owner = nullptr;
    core::Member::Kind member_kind = core::Member::Kind::Static;
    std::vector<Instance*> called = {};  // what the program itself has had compiled

    bool takes_instance() const;
};

// In source order. Inference has settled for all that the top level reaches.
std::vector<Exportable> find_exportable(World& world);

// The user's function that the variable surely holds if it holds anything, unless a host could not call it.
Kind* callable_in(World& world, const core::Variable* variable);

}  // namespace oop2wat::python
