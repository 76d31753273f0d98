// Moves values from one kind to another throughout a module, converting wherever they meet something whose
// type has to stay: a user's field, a fixed signature, the runtime.
#pragma once

#include <functional>
#include <set>
#include <unordered_set>
#include <vector>

#include "optimize/trees.hpp"

namespace oop2wat::optimize {

// What is to keep its kind within one function, although it could change.
struct Exemptions {
    std::unordered_set<LocalId> locals;
    std::unordered_set<const Node*> nodes;
};

class Retyper {
public:
    using KindMap = Kind (*)(Kind);

    // Changes the declared types of globals, library fields and signatures.
    Retyper(Module& module, KindMap new_kind);

    // Must then be called for every function that has a body.
    void retype(FunctionId function, Exemptions exemptions = {});

    // Whether the node deals with something whose type stays. Locals and Return are not its concern.
    bool meets_fixed_type(const Node* node) const;
    bool has_fixed_signature(FunctionId function) const { return is_fixed_function_[function]; }

private:
    void change(Type& type) const { type.kind = new_kind_(type.kind); }
    bool is_fixed(const Field& field) const { return fixed_fields_.contains({field.name, field.offset}); }
    void retype_fields();
    Node* retype(Builder& build, Node* node, const Exemptions& exemptions, bool has_fixed_result) const;

    Module& module_;
    KindMap new_kind_;
    std::vector<bool> is_fixed_function_;
    std::set<std::pair<Symbol, uint32_t>> fixed_fields_;  // by name and offset
};

}  // namespace oop2wat::optimize
