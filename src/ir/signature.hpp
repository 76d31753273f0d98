#pragma once

#include "ir/kinds.hpp"
#include "ir/module.hpp"

namespace oop2wat::ir {

inline Signature signature_of(const Function& function) {
    Signature signature;
    for (LocalId id = 0; id < function.parameter_count; ++id) {
        signature.parameters.push_back(machine_of(function.locals[id].type.kind));
    }
    signature.result = machine_of(function.result.kind);
    return signature;
}

}  // namespace oop2wat::ir
