#include "python/infer/classes.hpp"

#include <algorithm>
#include <stdexcept>

namespace oop2wat::python {
namespace {

// C3: repeatedly takes the first head that stands in no list's tail. If none does, `disputed` gets the heads.
std::optional<std::vector<Class*>> linearize(const std::vector<Class*>& bases,
                                             std::vector<Class*>& disputed) {
    if (bases.size() == 1) return bases[0]->order;
    std::vector<std::span<Class* const>> lists;
    for (const Class* base : bases) lists.emplace_back(base->order);
    lists.emplace_back(bases);
    std::unordered_map<const Class*, size_t> in_tails;
    for (const auto list : lists) {
        for (size_t at = 1; at < list.size(); ++at) ++in_tails[list[at]];
    }
    std::vector<Class*> order;
    for (;;) {
        std::erase_if(lists, [](auto list) { return list.empty(); });
        if (lists.empty()) return order;
        const auto next =
            std::find_if(lists.begin(), lists.end(), [&](auto list) { return in_tails[list[0]] == 0; });
        if (next == lists.end()) {
            for (const auto list : lists) {
                if (std::find(disputed.begin(), disputed.end(), list[0]) == disputed.end())
                    disputed.push_back(list[0]);
            }
            return std::nullopt;
        }
        order.push_back(next->front());
        for (auto& list : lists) {
            if (list[0] != order.back()) continue;
            list = list.subspan(1);
            if (!list.empty()) --in_tails[list[0]];
        }
    }
}

void rank_assignments(const core::Node& node, const core::Variable* self, Class& cls) {
    for (const core::Node* operand : node.operands) rank_assignments(*operand, self, cls);
    if (node.op == core::Op::Function) rank_assignments(*node.function->body, self, cls);
    if (node.op == core::Op::SetAttribute && node.operands[0]->op == core::Op::Name &&
        node.operands[0]->variable == self) {
        cls.ranks.emplace(node.name, cls.ranks.size());
    }
}

void find_methods(const core::Node& node, std::vector<const core::Function*>& methods) {
    if (node.op == core::Op::Function && !node.function->parameters.empty()) methods.push_back(node.function);
    if (node.op == core::Op::Class) return;
    for (const core::Node* operand : node.operands) find_methods(*operand, methods);
}

// The library's class bodies never run: a member stands for the expression that it was given.
void note_definitions(const core::Node& node) {
    if (node.op == core::Op::Assign) {
        node.variable->definition = node.operands[0];
        return;
    }
    for (const core::Node* operand : node.operands) note_definitions(*operand);
}

void summarize_ancestry(Class& cls) {
    if (const auto& slots = cls.definition->slots) cls.slots.insert(slots->begin(), slots->end());
    cls.takes_any_attribute = cls.is_library ? cls.name == "BaseException"
                                             : !cls.definition->slots || cls.slots.contains("__dict__");
    for (const Class* base : cls.bases) {
        cls.slots.insert(base->slots.begin(), base->slots.end());
        cls.takes_any_attribute |= base->takes_any_attribute;
        cls.wraps_a_value |= base->wraps_a_value || base->instances->sort != Sort::Object;
        cls.has_dict |= base->has_dict;
    }
    std::copy_if(cls.order.begin(), cls.order.end(), std::back_inserter(cls.library_ancestors),
                 [](const Class* one) { return one->is_library; });
}

void forget_member(Class& cls, Symbol name) {
    cls.found_members.erase(name);
    for (Class* subclass : cls.subclasses) forget_member(*subclass, name);
}

}  // namespace

bool is_built_in(const core::Function& function) {
    return function.scope.module->is_library && function.scope.parent->kind != core::Scope::Kind::Function;
}

bool is_marked(const std::vector<Symbol>& marks, const char* mark) {
    return std::any_of(marks.begin(), marks.end(), [&](Symbol one) { return one == mark; });
}

bool Class::inherits(const Class* ancestor) const {
    if (ancestor->order.size() > order.size()) return false;
    if (!uses_multiple_inheritance) return order[order.size() - ancestor->order.size()] == ancestor;
    return std::find(order.begin(), order.end(), ancestor) != order.end();
}

const core::Member* Class::member(Symbol wanted) const {
    const auto found = members_by_name.find(wanted);
    return found == members_by_name.end() ? nullptr : found->second;
}

Class* Class::nearest(const std::vector<Class*>& candidates) const {
    if (uses_multiple_inheritance) {
        const auto found =
            std::find_first_of(order.begin(), order.end(), candidates.begin(), candidates.end());
        return found == order.end() ? nullptr : *found;
    }
    Class* best = nullptr;
    for (Class* candidate : candidates) {
        if (inherits(candidate) && (best == nullptr || candidate->inherits(best))) best = candidate;
    }
    return best;
}

std::vector<Class*> Classes::disputed_by(const std::vector<Class*>& bases) {
    std::vector<Class*> disputed;
    linearize(bases, disputed);
    return disputed;
}

Class* Classes::define(const core::Node& statement, std::vector<Class*> bases, Class* metaclass) {
    core::Class& definition = *statement.definition;
    const bool is_library = definition.scope.module->is_library;
    if (bases.empty() && !(is_library && definition.name == "object")) bases.push_back(builtin("object"));
    std::vector<Class*> disputed;
    const auto order = linearize(bases, disputed);
    if (!order) return nullptr;

    Class& cls = all_.emplace_back();
    by_definition_[&definition] = &cls;
    cls.definition = &definition;
    cls.name = definition.name;
    cls.is_library = is_library;
    cls.metaclass = metaclass;
    cls.order = {&cls};
    cls.order.insert(cls.order.end(), order->begin(), order->end());
    cls.bases = std::move(bases);
    cls.uses_multiple_inheritance = cls.bases.size() > 1;
    for (Class* base : cls.bases) {
        base->subclasses.push_back(&cls);
        cls.uses_multiple_inheritance = cls.uses_multiple_inheritance || base->uses_multiple_inheritance;
        if (base->metaclass != nullptr &&
            (cls.metaclass == nullptr || base->metaclass->inherits(cls.metaclass))) {
            cls.metaclass = base->metaclass;
        }
    }
    cls.is_generic =
        is_library && cls.order.size() > 1 && cls.order[cls.order.size() - 2]->name != "BaseException";
    cls.value = types_.new_kind(Sort::Class, cls.name);
    cls.value->denoted = &cls;
    cls.value->is_singleton = true;
    cls.instances = kind_of_instances(cls);
    summarize_ancestry(cls);
    read_body(cls, *statement.operands[0]);
    merge_inherited_fields(cls);
    if (are_listed) solver_.fire(members_added);
    return &cls;
}

void Classes::read_body(Class& cls, const core::Node& body) {
    for (const core::Member& member : cls.definition->members) {
        cls.members.push_back(&member);
        cls.members_by_name[member.variable->name] = &member;
        holders_[member.variable->name].of_member.push_back(&cls);
    }
    if (cls.is_library) note_definitions(body);
    if (cls.instances->sort != Sort::Object) return;

    std::vector<const core::Function*> methods;
    find_methods(body, methods);
    std::stable_partition(methods.begin(), methods.end(),
                          [](auto* method) { return method->name == "__init__"; });
    for (const core::Function* method : methods) {
        rank_assignments(*method->body, method->parameters[0].variable, cls);
    }
}

Kind* Classes::kind_of_instances(Class& cls) {
    if (cls.is_library && cls.definition->scope.module->name == "builtins") {
        for (const Type type : {types_.real, types_.integer, types_.boolean, types_.string}) {
            if (type.first()->kind->name == cls.name) return type.first()->kind;
        }
        if (cls.name == "tuple") return types_.tuple;
        if (cls.name == "_Slots") return types_.slots;
        if (cls.name == "_NoneType") return types_.none.first()->kind;
    }
    Kind* kind = types_.new_kind(Sort::Object, cls.name);
    kind->cls = &cls;
    kind->is_singleton = is_marked(cls.definition->marks, "singleton");
    return kind;
}

Class* Classes::find(const core::Class& definition) const {
    const auto found = by_definition_.find(&definition);
    return found == by_definition_.end() ? nullptr : found->second;
}

Class* Classes::from_library(const core::Node& expression) {
    if (expression.op == core::Op::Name) return from_library(*program_.define(*expression.variable));
    if (expression.op != core::Op::Class)
        throw std::logic_error("a library class has a base that is no class");
    if (Class* known = find(*expression.definition)) return known;
    std::vector<Class*> bases;
    Class* metaclass = nullptr;
    for (const core::Node* argument : expression.operands.subspan(1)) {
        if (argument->op == core::Op::Keyword) {
            metaclass = from_library(*argument->operands[0]);
        } else {
            bases.push_back(from_library(*argument));
        }
    }
    return define(expression, std::move(bases), metaclass);
}

Class* Classes::builtin(Symbol name) {
    if (const auto found = builtins_.find(name); found != builtins_.end()) return found->second;
    core::Variable* variable = program_.builtin(name);
    if (variable == nullptr) throw std::logic_error("the library has no class " + name.str());
    Class* cls = from_library(*program_.define(*variable));
    return builtins_[name] = cls;
}

Class* Classes::of(Kind* kind) {
    if (kind->cls != nullptr) return kind->cls;
    switch (kind->sort) {
        case Sort::Class:
            return kind->cls =
                       kind->denoted->metaclass != nullptr ? kind->denoted->metaclass : builtin("type");
        case Sort::Float:
        case Sort::Int:
        case Sort::Bool:
        case Sort::Str:
        case Sort::Tuple: return kind->cls = builtin(kind->name);
        case Sort::None: return kind->cls = builtin("_NoneType");
        case Sort::Slots: return kind->cls = builtin("_Slots");
        case Sort::Function:
            if (kind->function->method_of == nullptr && is_built_in(*kind->function))
                return kind->cls = builtin("_builtin_function_or_method");
            [[fallthrough]];
        case Sort::Foreign: return kind->cls = builtin("_function");
        case Sort::Method:
            return kind->cls = builtin(is_built_in(*kind->bound->function) ? "_builtin_function_or_method"
                                                                           : "_method");
        case Sort::Generator: return kind->cls = builtin("_generator");
        default: return kind->cls = builtin("_module");
    }
}

Attribute Classes::lookup(const Class* cls, Symbol name, const Class* after) {
    Holders& holders = holders_[name];
    solver_.watch(holders.member_added);
    if (after != nullptr && !cls->uses_multiple_inheritance) {
        if (!cls->inherits(after) || after->bases.empty()) return {};
        cls = std::exchange(after, nullptr)->bases[0];
    }
    if (after != nullptr) return search(cls, name, after);
    if (holders.of_member.size() <= Holders::few) {
        Class* owner = cls->nearest(holders.of_member);
        return owner == nullptr ? Attribute() : Attribute{owner->member(name), owner};
    }
    const auto [known, is_new] = cls->found_members.try_emplace(name);
    if (is_new) known.value() = search(cls, name, nullptr);
    return known->second;
}

Attribute Classes::search(const Class* cls, Symbol name, const Class* after) {
    auto next = cls->order.begin();
    if (after != nullptr) {
        next = std::find(next, cls->order.end(), after);
        if (next != cls->order.end()) ++next;
    }
    for (; next != cls->order.end(); ++next) {
        if (const core::Member* member = (*next)->member(name)) return {member, *next};
        if (cls->uses_multiple_inheritance || *next == cls) continue;
        if (const auto known = (*next)->found_members.find(name); known != (*next)->found_members.end())
            return known->second;
    }
    return {};
}

const core::Member* Classes::add_member(Class* cls, Symbol name) {
    core::Scope& scope = cls->definition->scope;
    core::Variable& variable = scope.variables.emplace_back();
    variable.name = name;
    variable.scope = &scope;
    variable.span = cls->definition->span;
    core::Member& member = added_members_.emplace_back();
    member.variable = &variable;
    cls->members.push_back(&member);
    forget_member(*cls, name);
    holders_[name].of_member.push_back(cls);
    solver_.fire(holders_[name].member_added);
    solver_.fire(members_added);
    return cls->members_by_name[name] = &member;
}

void Classes::set_habit(bool& flag) {
    if (!std::exchange(flag, true)) solver_.fire(habits);
}

}  // namespace oop2wat::python
