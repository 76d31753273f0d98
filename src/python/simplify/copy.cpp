#include "python/simplify/copy.hpp"

namespace oop2wat::python::simplify {
namespace {

class Copier {
public:
    explicit Copier(Loader& loader) : loader_(loader) {}

    core::Function* copy(const core::Function& original) {
        core::Function& made = loader_.functions.emplace_back(original);
        adopt(original.scope, made.scope);
        made.scope.owner_function = &made;
        redirect(made.method_of);
        for (core::Variable*& captured : made.captures) redirect(captured);
        for (core::Parameter& parameter : made.parameters) {
            redirect(parameter.variable);
            redirect(parameter.default_value);
        }
        made.body = copy(*original.body);
        return &made;
    }

private:
    // What has not been copied lies outside the function, and is shared.
    template <typename T>
    void redirect(T*& pointer) const {
        if (const auto found = copies_.find(pointer); found != copies_.end())
            pointer = static_cast<T*>(found->second);
    }

    void adopt(const core::Scope& original, core::Scope& made) {
        copies_[&original] = &made;
        redirect(made.parent);
        for (size_t index = 0; index < made.variables.size(); ++index) {
            copies_[&original.variables[index]] = &made.variables[index];
            made.variables[index].scope = &made;
        }
    }

    core::Class* copy(const core::Class& original) {
        core::Class& made = loader_.classes.emplace_back(original);
        copies_[&original] = &made;
        adopt(original.scope, made.scope);
        made.scope.owner_class = &made;
        for (core::Member& member : made.members) {
            for (core::Variable** variable : {&member.variable, &member.setter, &member.deleter})
                redirect(*variable);
        }
        return &made;
    }

    core::Node* copy(const core::Node& original) {
        using core::Op;
        core::Node* made = loader_.arena.make(original);
        copies_[&original] = made;
        if (made->op == Op::Class) made->definition = copy(*original.definition);
        made->operands = loader_.arena.copy<core::Node*>(original.operands);
        for (core::Node*& operand : made->operands) operand = copy(*operand);
        switch (made->op) {
            case Op::Function: made->function = copy(*original.function); break;
            case Op::ClassValue: redirect(made->definition); break;
            case Op::Name:
            case Op::Assign:
            case Op::Delete:
            case Op::Fresh:
            case Op::For:
            case Op::Handler: redirect(made->variable); break;
            default: break;
        }
        return made;
    }

    Loader& loader_;
    std::unordered_map<const void*, void*> copies_;
};

}  // namespace

const core::Function& copy_function(Loader& loader, const core::Function& function) {
    return *Copier(loader).copy(function);
}

}  // namespace oop2wat::python::simplify
