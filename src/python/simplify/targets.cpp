// Assignment and `del`. Python evaluates the value before the target, and the core language the other way
// round, so a temporary is needed unless nothing can tell the difference.
#include <fmt/format.h>

#include <algorithm>

#include "python/simplify/simplifier.hpp"
#include "python/simplify/survey.hpp"

namespace oop2wat::python::simplify {
namespace {

bool is_star(const Syntax* node) { return node->kind == Kind::Star; }
bool is_name(const Syntax* node) { return node->kind == Kind::Name; }
bool is_group(const Syntax& node) { return node.kind == Kind::Tuple || node.kind == Kind::List; }

// A name for the temporary that holds what `node` gives or receives.
std::string describe(const Syntax& node) {
    if (node.kind == Kind::Name || node.kind == Kind::Attribute) return node.name.str();
    return "item";
}

}  // namespace

void Simplifier::assignment(const Syntax& node, Nodes& out) {
    const Syntax& written = *node.children.back();
    const auto targets = node.children.first(node.children.size() - 1);
    if (targets.size() == 1 && is_name(targets[0])) {
        const Meaning meaning = meaning_of(written);
        return out.push_back(store(targets[0]->name, expression(written), meaning));
    }
    if (targets.size() == 1) {
        if (!assign_in_parallel(*targets[0], written, out)) assign(*targets[0], expression(written), out);
        return;
    }
    Node* value = expression(written);
    if (!is_constant(*value)) {
        Variable* shared = temporary("value");
        out.push_back(make.assign(shared, value));
        value = make.read(shared);
    }
    for (const Syntax* target : targets) assign(*target, make.again(value), out);
}

// `a, b = b, a + b` is `new_a = b; b = a + b; a = new_a`, with no tuple.
bool Simplifier::assign_in_parallel(const Syntax& target, const Syntax& value, Nodes& out) {
    const auto places = target.children;
    if (!is_group(target) || !is_group(value) || places.size() != value.children.size() || places.empty() ||
        std::any_of(places.begin(), places.end(), is_star) ||
        std::any_of(value.children.begin(), value.children.end(), is_star)) {
        return false;
    }
    std::vector<const Syntax*> names;
    collect_target_names(target, names);
    std::unordered_set<Symbol> assigned;
    for (const Syntax* name : names) assigned.insert(name->name);
    const bool may_reorder =
        assigned.size() == places.size() && std::all_of(places.begin(), places.end(), is_name);

    Nodes values;
    for (size_t i = 0; i < places.size(); ++i) {
        Node* item = expression(*value[i]);
        if (is_stable(*item) && !(is_name(value[i]) && assigned.contains(value[i]->name))) {
            values.push_back(item);
        } else if (may_reorder && i + 1 == places.size()) {
            assign(*places[i], item, out);
        } else {
            Variable* held = temporary("new_" + describe(*places[i]));
            out.push_back(make.assign(held, item));
            values.push_back(make.read(held));
        }
    }
    for (size_t i = 0; i < values.size(); ++i) assign(*places[i], values[i], out);
    return true;
}

void Simplifier::assign(const Syntax& target, Node* value, Nodes& out) {
    const Setting here(make.span, target.span);
    if (is_name(&target)) return out.push_back(store(target.name, value));
    if (is_group(target)) return unpack(target, value, out);
    if (Variable* variable = module_variable(target)) return out.push_back(make.assign(variable, value));
    assign_member(target, value, out);
}

void Simplifier::assign_member(const Syntax& target, Node* value, Nodes& out) {
    Nodes operands = expressions(target.children);
    if (!std::all_of(operands.begin(), operands.end(), [&](Node* operand) { return is_stable(*operand); })) {
        value = keep(value, "new_" + describe(target), out);
    }
    operands.push_back(value);
    if (target.kind == Kind::Subscript) return out.push_back(make.node(Op::SetItem, operands));

    const Symbol name = frame->mangled(target.name);
    const ClassFacts* owner = meaning_of(*target[0]).facts;
    if (owner != nullptr && owner->enum_members.contains(name)) {
        out.push_back(value);
        return out.push_back(raise("AttributeError", fmt::format("cannot reassign member '{}'", name.str())));
    }
    if (frame->parent != nullptr && frame->parent->kind == Frame::Kind::Class)
        frame->parent->fields.insert(name);
    out.push_back(make.named(Op::SetAttribute, name, operands));
}

// The variable that `settings.level = ...` assigns, where `settings` is a module. Null for other targets.
Variable* Simplifier::module_variable(const Syntax& target) {
    Unit* module = target.kind == Kind::Attribute ? meaning_of(*target[0]).module : nullptr;
    if (module == nullptr) return nullptr;
    const Symbol name = frame->mangled(target.name);
    const Binding* before = module->frame.find(name);
    if (module->module.is_library || before == nullptr || before->is_alias) {
        const char* reason = "give it a first value in that module";
        if (module->module.is_library || before != nullptr)
            reason = "it is fixed when the program is compiled";
        refuse(target.span, fmt::format("changing '{}' of module '{}' is not supported: {}", name.str(),
                                        module->module.name.str(), reason));
        return temporary(name);
    }
    Binding& binding = module->frame.declare(name, target.span);
    binding.latest = {};
    Variable* variable = module->frame.variable_of(binding);
    variable->is_shared = variable->is_set_from_outside = true;
    return variable;
}

void Simplifier::unpack(const Syntax& target, Node* value, Nodes& out) {
    const auto places = target.children;
    if (const auto star = std::find_if(places.begin(), places.end(), is_star); star != places.end()) {
        return unpack_starred(target, static_cast<size_t>(star - places.begin()), value, out);
    }
    // Names take their items directly, up to the first target whose assignment could see that.
    Nodes operands{value};
    Nodes rest;
    for (const Syntax* place : places) {
        const bool is_direct = is_name(place) && rest.empty();
        Variable* variable = is_direct ? bind(place->name) : temporary("new_" + describe(*place));
        ++variable->binding_count;
        operands.push_back(make.read(variable));
        if (!is_direct) assign(*place, make.read(variable), rest);
    }
    out.push_back(make.node(Op::Unpack, operands));
    out.insert(out.end(), rest.begin(), rest.end());
}

void Simplifier::unpack_starred(const Syntax& target, size_t star, Node* value, Nodes& out) {
    const size_t count = target.children.size();
    Node* items = keep(call_builtin("_unpack_at_least", {value, make.integer(count - 1)}), "items", out);
    for (size_t i = 0; i < count; ++i) {
        if (i == star) {
            const Nodes bounds{make.again(items), make.integer(star), make.integer(count - star - 1)};
            assign(*(*target[i])[0], call_builtin("_starred_items", bounds), out);
        } else {
            const double index = static_cast<double>(i) - static_cast<double>(i > star ? count : 0);
            assign(*target[i], make.node(Op::GetItem, {make.again(items), make.number(Op::Int, index)}), out);
        }
    }
}

Variable* Simplifier::loop_variable(const Syntax& target, Nodes& out) {
    Variable* variable = is_name(&target) ? bind(target.name) : temporary("item");
    ++variable->binding_count;
    if (!is_name(&target)) assign(target, make.read(variable), out);
    return variable;
}

void Simplifier::augmented_assignment(const Syntax& node, Nodes& out) {
    const Syntax& target = *node[0];
    const auto updated = [&](Node* current) {
        return make.operation(Op::InPlace, node.operation, {current, expression(*node[1])});
    };
    if (is_name(&target) || (target.kind == Kind::Attribute && meaning_of(*target[0]).module != nullptr)) {
        return assign(target, updated(expression(target)), out);
    }
    Node* object =
        keep(expression(*target[0]), target[0]->kind == Kind::Attribute ? target[0]->name : "target", out);
    if (target.kind == Kind::Attribute) {
        const Symbol name = frame->mangled(target.name);
        Node* current = make.named(Op::GetAttribute, name, {make.again(object)});
        current->span = target.span;
        return out.push_back(make.named(Op::SetAttribute, name, {object, updated(current)}));
    }
    Node* key = keep(expression(*target[1]), "key", out);
    Node* current = make.node(Op::GetItem, {make.again(object), make.again(key)});
    current->span = target.span;
    out.push_back(make.node(Op::SetItem, {object, key, updated(current)}));
}

void Simplifier::annotated_assignment(const Syntax& node, Nodes& out) {
    const Syntax& target = *node[0];
    if (node[2] != nullptr) {
        assign(target, expression(*node[2]), out);
    } else if (!is_name(&target)) {
        for (Node* part : expressions(target.children)) out.push_back(part);
    }
    if (frame->kind != Frame::Kind::Function) check_annotation(node[1], out);
}

void Simplifier::remove(const Syntax& target, Nodes& out) {
    const Setting here(make.span, target.span);
    if (is_group(target)) {
        for (const Syntax* item : target.children) remove(*item, out);
    } else if (Variable* variable = is_name(&target) ? bind(target.name) : module_variable(target)) {
        variable->is_deleted = true;
        if (Binding* binding = frame->find(variable->name)) binding->is_read_outside_handlers = true;
        out.push_back(make.on(Op::Delete, variable));
    } else if (target.kind == Kind::Attribute) {
        out.push_back(
            make.named(Op::DeleteAttribute, frame->mangled(target.name), expressions(target.children)));
    } else {
        out.push_back(make.node(Op::DeleteItem, expressions(target.children)));
    }
}

}  // namespace oop2wat::python::simplify
