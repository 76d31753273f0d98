#include "python/simplify/members.hpp"

#include <algorithm>

#include "python/simplify/advice.hpp"

namespace oop2wat::python::simplify {

Members::Reading Members::read_decorators(const Syntax& definition) {
    Reading reading;
    const auto decorators = definition[0]->children;
    if (decorators.empty()) return reading;
    const Syntax& first = *decorators.front();
    const std::string path = simplifier_.library_path(first);
    if (path == "builtins.staticmethod" || path == "abc.abstractstaticmethod") reading.role = Role::Static;
    if (path == "builtins.classmethod" || path == "abc.abstractclassmethod") reading.role = Role::OfClass;
    if (path == "builtins.property" || path == "abc.abstractproperty") reading.role = Role::Getter;
    if (first.kind == Kind::Attribute && first[0]->kind == Kind::Name && first[0]->name == definition.name) {
        if (first.name == "setter") reading.role = Role::Setter;
        if (first.name == "deleter") reading.role = Role::Deleter;
    }
    if (reading.role != Role::Plain) {
        reading.decorators_taken = 1;
        reading.is_abstract = path.starts_with("abc.");
    }
    if (reading.decorators_taken < decorators.size() &&
        simplifier_.library_path(*decorators[reading.decorators_taken]) == "abc.abstractmethod") {
        reading.is_abstract = true;
        ++reading.decorators_taken;
    }
    return reading;
}

bool Members::is_plain_enough(Symbol name, const std::vector<Reading>& definitions) {
    Frame& frame = *simplifier_.frame;
    const auto count = [&](Role role) {
        return static_cast<size_t>(
            std::count_if(definitions.begin(), definitions.end(),
                          [&](const Reading& reading) { return reading.role == role; }));
    };
    const size_t accessors = count(Role::Setter) + count(Role::Deleter);
    const Role first = definitions.front().role;
    const Binding& binding = *frame.find(name);
    if (binding.reach != Binding::Reach::Local || binding.places != definitions.size()) return false;
    if (definitions.size() != accessors + 1 || count(Role::Setter) > 1 || count(Role::Deleter) > 1)
        return false;
    if (accessors > 0 && first != Role::Getter) return false;
    return first == Role::Plain || frame.reads[name] == accessors;
}

void Members::plan(std::span<Syntax* const> body) {
    planned_.clear();
    std::unordered_map<Symbol, std::vector<Reading>> by_name;
    for (const Syntax* statement : body) {
        if (statement->kind != Kind::Function || statement->is_async) continue;
        const Reading reading = planned_[statement] = read_decorators(*statement);
        by_name[simplifier_.frame->mangled(statement->name)].push_back(reading);
    }
    std::unordered_set<Symbol> intricate;
    for (const auto& [name, definitions] : by_name) {
        if (!is_plain_enough(name, definitions)) intricate.insert(name);
    }
    std::erase_if(planned_, [&](const auto& entry) {
        return intricate.contains(simplifier_.frame->mangled(entry.first->name));
    });
}

void Members::write(const Syntax& statement, Nodes& out) {
    if (statement.kind == Kind::Function && simplifier_.is_users_text()) check_method(simplifier_, statement);
    const auto found = planned_.find(&statement);
    if (found == planned_.end()) return simplifier_.statement(statement, out);

    const Reading reading = found->second;
    Node* value =
        simplifier_.function_value(statement, statement[0]->children.subspan(reading.decorators_taken));
    const Symbol name = simplifier_.frame->mangled(statement.name);
    core::Member& member = kinds_[name];
    member.is_abstract |= reading.is_abstract;
    if (reading.role == Role::Static) member.kind = core::Member::Kind::Static;
    if (reading.role == Role::OfClass) member.kind = core::Member::Kind::OfClass;
    if (reading.role == Role::Getter) member.kind = core::Member::Kind::Property;
    if (reading.role == Role::Plain && (name == "__init_subclass__" || name == "__class_getitem__")) {
        member.kind = core::Member::Kind::OfClass;
    }
    Variable* variable = nullptr;
    if (reading.role == Role::Setter || reading.role == Role::Deleter) {
        variable = add_variable(class_.scope, name, statement[1]->span);
        variable->is_temporary = true;
        (reading.role == Role::Setter ? member.setter : member.deleter) = variable;
    } else {
        variable = simplifier_.bind(name);
    }
    simplifier_.quote(statement.head(), {simplifier_.make.assign(variable, value)}, out);
}

void Members::finish() {
    for (Variable& variable : class_.scope.variables) {
        if (variable.is_temporary) continue;
        core::Member member = kinds_[variable.name];
        member.variable = &variable;
        if (variable.name == "__new__" && member.kind == core::Member::Kind::Plain) {
            member.kind = core::Member::Kind::Static;
        }
        class_.members.push_back(member);
        if (std::string reason = why_method_is_refused(variable.name); !reason.empty()) {
            simplifier_.refuse(variable.span, std::move(reason));
        }
    }
}

}  // namespace oop2wat::python::simplify
