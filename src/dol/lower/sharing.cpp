#include "dol/lower/sharing.hpp"

#include <algorithm>

namespace oop2wat::dol {

Sharing::Sharing(Program& program) : program_(program) {
    for (const Instance& instance : program.instances) {
        if (instance.is_trial) continue;
        if (instance.body.code != nullptr) scan(instance.body);
        if (instance.is_primitive() && instance.callee.function->name == "overwrite") {
            summaries_[&instance.body].outer.writes = parts_of(instance.callee.arguments[0]);
        }
    }
    spread();
}

Sharing::Mask Sharing::bit_of(Type gene) {
    return bits_.try_emplace(gene, Mask{1} << bits_.size() % 64).first->second;
}

// The gene, its ancestors, and all that it holds inline.
Sharing::Mask Sharing::parts_of(Type type) {
    if (!is_aggregate(type)) return 0;
    if (const auto known = parts_.find(type); known != parts_.end()) return known->second;
    program_.catalogue.check_containment(type);
    const Shape& shape = program_.catalogue.shape(type);
    Mask mask = bit_of(type) | (shape.parent != nullptr ? parts_of(shape.parent) : 0);
    for (const Field& field : shape.fields) mask |= field.owner == type ? parts_of(field.type) : 0;
    return parts_[type] = mask;
}

Sharing::Mask Sharing::written_by(const Term& place) {
    const bool is_part = place.is(Does::Field) && is_aggregate(place[0].type);
    return parts_of(place.type) |
           (is_part ? bit_of(program_.catalogue.shape(place[0].type).fields[place.index].owner) : 0);
}

// Callers cannot notice what happens to a variable of the body's own.
Sharing::Touches& Sharing::touches_for(const Body& body, const Term& place) {
    const Term* root = &place;
    while (root->is(Does::Field) || root->is(Does::Retype)) root = root->operands[0];
    const bool is_local =
        root->is(Does::Variable) && root->variable->body == &body && !root->variable->is_alias;
    if (is_local) touched_.insert(root->variable);
    return is_local ? summaries_[&body].local : summaries_[&body].outer;
}

Sharing::Summary* Sharing::callee_of(const Term& term) {
    if (term.is(Does::CallValue)) return &any_closure_;
    return term.instance != nullptr ? &summaries_[&term.instance->body] : nullptr;
}

void Sharing::scan(const Body& body) {
    for_each_term(*body.code, [&](const Term& term) { scan(body, term); });
}

void Sharing::scan(const Body& body, const Term& term) {
    if (Summary* callee = callee_of(term)) callee->callers.push_back(&summaries_[&body]);
    if (term.is(Does::Assign)) touches_for(body, term[0]).writes |= written_by(term[0]);
    const bool is_of_new_value =
        term.is(Does::Borrow) && (term[0].is(Does::Record) || term[0].is(Does::Copy));
    if (term.is(Does::Borrow) && !is_of_new_value)
        touches_for(body, term[0]).borrows |= parts_of(term[0].type);
    if (!term.is(Does::Closure)) return;

    summaries_[term.body].callers.push_back(&any_closure_);
    scan(*term.body);
    for (const Variable* captured : term.body->captures) {
        Summary& owner = summaries_[captured->body];
        (captured->is_alias ? owner.outer : owner.local).borrows |= parts_of(captured->type);
        touched_.insert(captured);
    }
}

void Sharing::spread() {
    std::vector<Summary*> changed;
    for (auto& [body, summary] : summaries_) changed.push_back(&summary);
    while (!changed.empty()) {
        const Summary& callee = *changed.back();
        changed.pop_back();
        for (Summary* caller : callee.callers) {
            Touches& touches = caller->outer;
            if ((callee.outer.writes & ~touches.writes) == 0 &&
                (callee.outer.borrows & ~touches.borrows) == 0)
                continue;
            touches.writes |= callee.outer.writes;
            touches.borrows |= callee.outer.borrows;
            changed.push_back(caller);
        }
    }
}

bool Sharing::needs_own_storage(const Variable& variable) {
    if (variable.is_alias || !is_aggregate(variable.type)) return false;
    const Summary& summary = summaries_[variable.body];
    const std::vector<Variable*>& parameters = variable.body->parameters;
    // A parameter shares with the caller's values, which this body's own variables never do.
    const bool is_parameter = std::find(parameters.begin(), parameters.end(), &variable) != parameters.end();
    Mask touched = summary.outer.writes | summary.outer.borrows;
    if (!is_parameter) touched |= summary.local.writes | summary.local.borrows;
    return touched_.contains(&variable) || (parts_of(variable.type) & touched) != 0;
}

bool Sharing::is_pinned(const Variable& variable) {
    const Summary& summary = summaries_[variable.body];
    return variable.is_alias ||
           (parts_of(variable.type) & (summary.outer.borrows | summary.local.borrows)) != 0;
}

bool Sharing::may_change(const Term& term, Type type) {
    Mask writes = 0;
    for_each_term(term, [&](const Term& part) {
        if (const Summary* callee = callee_of(part)) writes |= callee->outer.writes;
        if (part.is(Does::Assign)) writes |= written_by(part[0]);
    });
    return (writes & parts_of(type)) != 0;
}

}  // namespace oop2wat::dol
