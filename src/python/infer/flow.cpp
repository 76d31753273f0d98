#include "python/infer/flow.hpp"

namespace oop2wat::python {

bool Gathered::add(Types& types, const core::Variable* variable, Type type) {
    const size_t position = positions_.emplace(variable, delta_.size()).first->second;
    if (position == delta_.size()) delta_.emplace_back(variable, Type());
    Type& known = delta_[position].second;
    const size_t before = known.size();
    known = types.join(known, type);
    return known.size() != before;
}

Type Flow::type_of(const core::Variable* variable) const {
    const auto found = states_.find(variable);
    return found == states_.end() ? types_.unset : found->second.type;
}

void Flow::assign(const core::Variable* variable, Type type) {
    for (Gathered* assignments : open_tries_) assignments->add(types_, variable, type);
    narrow(variable, type);
}

void Flow::narrow(const core::Variable* variable, Type type) {
    const Type before = type_of(variable);
    if (before == type) return;
    trail_.emplace_back(variable, before);
    put(variable, type);
}

void Flow::put(const core::Variable* variable, Type type) {
    State& state = states_.try_emplace(variable, State{types_.unset}).first.value();
    const bool was_set = !state.type.may_be(Sort::Unset);
    const bool is_set = !type.may_be(Sort::Unset);
    if (was_set && !is_set) state.unset_at = clock_;
    // Rewinding and reapplying a branch is no break, as long as nothing was called in between.
    if (!was_set && is_set && state.unset_at != clock_) state.set_at = clock_ + 1;
    state.type = type;
}

uint32_t Flow::set_since(const core::Variable* variable) const {
    return type_of(variable).may_be(Sort::Unset) ? UINT32_MAX : states_.at(variable).set_at;
}

Delta Flow::since(Mark mark) const {
    Delta delta;
    FlatSet<const core::Variable*> seen;
    for (size_t at = mark; at < trail_.size(); ++at) {
        const core::Variable* variable = trail_[at].first;
        if (seen.insert(variable).second) delta.emplace_back(variable, type_of(variable));
    }
    return delta;
}

Delta Flow::rewind(Mark mark) {
    Delta delta = since(mark);
    for (; trail_.size() > mark; trail_.pop_back()) put(trail_.back().first, trail_.back().second);
    return delta;
}

void Flow::apply(const Delta& delta) {
    for (const auto& [variable, type] : delta) narrow(variable, type);
}

void Flow::meet(const std::vector<Delta>& paths) {
    if (paths.size() == 1) return apply(paths[0]);
    Gathered joint;
    FlatMap<const core::Variable*, size_t> mentions;
    for (const Delta& path : paths) {
        for (const auto& [variable, type] : path) {
            joint.add(types_, variable, type);
            ++mentions[variable];
        }
    }
    for (const auto& [variable, type] : joint.delta()) {
        narrow(variable, mentions[variable] == paths.size() ? type : types_.join(type_of(variable), type));
    }
}

void Flow::widen(const Delta& delta) {
    for (const auto& [variable, type] : delta) narrow(variable, types_.join(type_of(variable), type));
}

}  // namespace oop2wat::python
