// Python's rules of scope: which variable a name means, and who shares it.
#include <fmt/format.h>

#include "python/simplify/advice.hpp"
#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

Simplifier::Found Simplifier::look_up(Symbol name) const {
    for (Frame* at = frame; at != nullptr; at = at->parent) {
        if (template_ != nullptr && !at->is_generated) break;
        // The names of a class body are hidden from the scopes inside it.
        if (at->kind == Frame::Kind::Class && (at != frame || template_ != nullptr)) continue;
        Binding* binding = at->find(name);
        if (binding == nullptr || binding->reach == Binding::Reach::Nonlocal) continue;
        if (binding->reach == Binding::Reach::Global) return {&unit.frame, unit.frame.find(name)};
        if (at->kind == Frame::Kind::Module && unit.module.is_library) break;
        return {at, binding};
    }
    return {};
}

Simplifier::Found Simplifier::look_up_target(Symbol name) const {
    Binding* own = frame->find(name);
    return own != nullptr && own->reach == Binding::Reach::Local ? Found{frame, own} : look_up(name);
}

// What a name means when none of the user's scopes binds it.
Meaning Simplifier::outside_meaning(Symbol name) {
    Library& library = loader.library;
    if (is_users_text()) return member_meaning(library.builtins(), name);
    Unit* module = template_ != nullptr ? library.open(template_->library_module) : &unit;
    const Meaning own = library.find(*module, name);
    return own.is_import() ? own : library.find(library.builtins(), name);
}

Node* Simplifier::module_constant(Symbol name) {
    if (name == "__name__") return make.text(unit.module.name);
    if (name == "__debug__") return make.boolean(true);
    if (name == "__doc__" && unit.tree != nullptr) {
        const std::optional<Symbol> doc = docstring(*unit.tree);
        return doc ? make.text(*doc) : make.none();
    }
    if (name == "__class__" && frame->kind != Frame::Kind::Class && frame->enclosing_class != nullptr) {
        Node* value = make.node(Op::ClassValue);
        value->definition = frame->enclosing_class;
        return value;
    }
    if (frame->kind != Frame::Kind::Class) return nullptr;
    if (name == "__module__") return make.text(unit.module.name);
    return name == "__qualname__" ? make.text(frame->enclosing_class->qualified_name) : nullptr;
}

// Null if there is nothing by that name.
Node* Simplifier::read_outside(Symbol name) {
    if (template_ != nullptr) {
        if (const auto given = template_->given.find(name); given != template_->given.end()) {
            const Node* value = given->second;
            return value->op == Op::Name ? read_variable(value->variable) : make.again(value);
        }
    }
    if (Node* constant = module_constant(name)) return constant;
    const Meaning meaning = outside_meaning(name);
    return meaning.is_import() ? read_meaning(meaning) : nullptr;
}

Node* Simplifier::read(Symbol written) {
    const Symbol name = frame->mangled(written);
    const auto [owner, binding] = look_up(name);
    if (binding == nullptr) {
        Node* value = read_outside(name);
        const std::string reason = is_users_text() ? why_builtin_is_refused(name, value != nullptr) : "";
        if (!reason.empty()) return refuse(make.span, reason);
        return value != nullptr ? value
                                : make.named(Op::Unbound, name, {make.text(hint_for_unbound(*this, name))});
    }
    Node* value = read_binding(*owner, *binding);
    const bool looks_further = owner->kind == Frame::Kind::Module || owner->kind == Frame::Kind::Class;
    if (!looks_further || binding->is_alias || binding->is_surely_bound) return value;

    // While such a name is unset, it still means what it meant outside.
    Node* fallback = nullptr;
    if (owner->kind == Frame::Kind::Class && unit.frame.find(name) != nullptr) {
        const Setting at_top_level(frame, &unit.frame);
        fallback = read(name);
        if (fallback->op == Op::Name) fallback->variable->is_shared |= owner->host != unit.frame.host;
    } else {
        fallback = read_outside(name);
    }
    return fallback != nullptr ? make.on(Op::Name, value->variable, {fallback}) : value;
}

Node* Simplifier::read_binding(Frame& owner, Binding& binding) {
    if (binding.is_alias) return read_meaning(binding.latest);
    Variable* variable = owner.variable_of(binding);
    if (binding.open_handlers == 0 || owner.host != frame->host) binding.is_read_outside_handlers = true;
    return read_variable(variable);
}

Node* Simplifier::read_meaning(const Meaning& meaning) {
    if (meaning.module != nullptr) return make.module(Op::Module, meaning.module->module);
    return read_variable(meaning.definition);
}

Node* Simplifier::read_variable(Variable* variable) {
    note_use(*variable);
    return make.read(variable);
}

void Simplifier::note_use(Variable& variable) {
    const core::Scope* home = variable.scope;
    if (home == frame->host || home->kind == core::Scope::Kind::Class) return;
    variable.is_shared = true;
    if (home->kind == core::Scope::Kind::Module && !variable.is_temporary) return;
    for (Frame* at = frame; at != nullptr && at->host != home; at = at->parent) {
        if (at->kind != Frame::Kind::Function) continue;
        if (!at->captured.insert(&variable).second) return;
        at->scope->owner_function->captures.push_back(&variable);
    }
}

Variable* Simplifier::bind(Symbol written, Meaning meaning) {
    const Symbol name = frame->mangled(written);
    const auto [owner, binding] = look_up_target(name);
    if (binding == nullptr) return temporary(name);  // after a `nonlocal` that was reported
    if (binding->is_native) {
        loader.diagnostics
            .error(make.span, fmt::format("'{}' is declared in DOL, and cannot be assigned", name.str()))
            .note(binding->span, "it is declared here");
    }
    const bool surely_runs = owner == frame && frame->open_branches == 0;
    binding->has_been_bound = true;
    binding->is_surely_bound |= surely_runs && !binding->is_deleted && !unit.restless_names.contains(name);
    binding->latest = surely_runs || binding->has_one_meaning() ? meaning : Meaning{};
    Variable* variable = owner->variable_of(*binding);
    note_use(*variable);
    variable->is_set_from_outside |= owner->host != frame->host;
    return variable;
}

Node* Simplifier::store(Symbol written, Node* value, Meaning meaning) {
    return make.assign(bind(written, meaning), value);
}

// `global` and `nonlocal` did their work in the survey. Only their mistakes are left to find.
void Simplifier::scope_declaration(const Syntax& node) {
    if (node.kind == Kind::Global) return;
    if (frame->kind == Frame::Kind::Module) {
        refuse(node.span, "nonlocal declaration not allowed at module level");
        return;
    }
    for (const Syntax* name : node.children) {
        const Found found = look_up(frame->mangled(name->name));
        if (found.binding != nullptr && found.owner != &unit.frame) {
            ++found.binding->places;
            continue;
        }
        const char* hint = found.binding != nullptr ? "; for a top-level name, write 'global'" : "";
        refuse(name->span, fmt::format("no binding for nonlocal '{}' found{}", name->name.str(), hint));
    }
}

Meaning Simplifier::member_meaning(Unit& module, Symbol name) {
    if (module.module.is_library) {
        const bool is_hidden = name.str().starts_with('_') && is_users_text();
        return is_hidden ? Meaning{} : loader.library.find(module, name);
    }
    const Binding* binding = module.frame.find(name);
    if (binding == nullptr) return {};
    const bool is_settled = module.state == Unit::State::Done && !module.restless_names.contains(name);
    return is_settled || binding->has_one_meaning() ? binding->latest : Meaning{};
}

Meaning Simplifier::meaning_of(const Syntax& expression) {
    constexpr uint16_t longest_dotted_name = 16;  // or a long chain would be walked once for each link
    if (expression.kind == Kind::Attribute && expression.height <= longest_dotted_name) {
        const Meaning object = meaning_of(*expression[0]);
        const Symbol name = frame->mangled(expression.name);
        if (object.module != nullptr) return member_meaning(*object.module, name);
        const Binding* nested = object.facts != nullptr ? object.facts->frame->find(name) : nullptr;
        return nested != nullptr ? Meaning{.facts = nested->latest.facts} : Meaning{};
    }
    if (expression.kind != Kind::Name) return {};
    const Symbol name = frame->mangled(expression.name);
    const auto [owner, binding] = look_up(name);
    if (binding == nullptr) return outside_meaning(name);
    const bool runs_in_order = owner->host == frame->host && owner->open_loops == 0;
    if (runs_in_order && !binding->has_been_bound && owner->kind != Frame::Kind::Function) {
        const Binding* global = owner->kind == Frame::Kind::Class ? unit.frame.find(name) : nullptr;
        if (global != nullptr && !unit.module.is_library) return global->latest;
        return unit.restless_names.contains(name) ? Meaning{} : outside_meaning(name);
    }
    const bool holds = binding->has_one_meaning() || (runs_in_order && !unit.restless_names.contains(name));
    return holds ? binding->latest : Meaning{};
}

std::string Simplifier::library_path(const Syntax& expression) { return path_of(meaning_of(expression)); }

Variable* Simplifier::temporary(Symbol name) {
    Variable* variable = add_variable(*frame->host, name, make.span);
    variable->is_temporary = true;
    return variable;
}

bool Simplifier::is_stable(const Node& value) const {
    if (is_constant(value) || value.op == Op::Module || value.op == Op::ClassValue) return true;
    if (value.op != Op::Name || !value.operands.empty()) return false;
    const Variable& variable = *value.variable;
    const core::Module& home = *variable.scope->module;
    const bool is_global = variable.scope == &home.scope && !variable.is_temporary;
    if (is_global && home.is_library) return true;
    if (unit.restless_names.contains(variable.name)) return false;
    if (!is_global) return variable.scope == frame->host || variable.scope == frame->scope;
    // Other modules can assign to an imported one, and top-level code runs while a generator rests.
    const core::Function* function = frame->host->owner_function;
    return &home == loader.modules.front() && (function == nullptr || !function->is_generator);
}

Node* Simplifier::keep(Node* value, Symbol name, Nodes& out) {
    if (is_stable(*value)) return value;
    Variable* variable = temporary(name);
    out.push_back(make.assign(variable, value));
    return make.read(variable);
}

}  // namespace oop2wat::python::simplify
