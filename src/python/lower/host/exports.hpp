// The ways into a module besides its top level.
//
// A function that the program calls is exported as it is. Any other is inferred afterwards, with the types
// of the called code frozen, so that it cannot make that code worse. But `run --invoke` and `--emit js` are
// there to call exports, so their calls count as the program's own.
#pragma once

#include "python/lower/output.hpp"

namespace oop2wat::python {

struct Exports {
    struct Constructor {
        Class* cls = nullptr;
        Instance* instance = nullptr;
        const core::Function* initializer = nullptr;  // null if the class has none
    };

    std::vector<Instance*> functions;
    std::vector<Constructor> constructors;  // for Options::export_constructors
    Instance* print_result = nullptr;       // for Options::invoked
};

// Inference has settled for all that the top level reaches, and has again afterwards.
Exports infer_exports(World& world);

// Comes before the functions are written, and `describe_exports` after.
void declare_exports(const Exports& exports, World& world, Output& output);
void describe_exports(const Exports& exports, World& world, Output& output);

}  // namespace oop2wat::python
