#include "python/infer/unset_globals.hpp"

namespace oop2wat::python {

void GlobalUses::note_call(const Instance* caller, const Instance* callee, uint32_t tick) {
    calls_[caller].emplace_back(callee, tick);
}

void GlobalUses::note_read(const Instance* reader, const core::Variable* variable) {
    reads_.emplace_back(reader, variable);
}

void GlobalUses::note_top_level(const core::Module* module, const Instance* top_level) {
    top_levels_[module] = top_level;
}

// For each function, the first call of the module's top level that can lead to it.
GlobalUses::Ticks GlobalUses::earliest_calls(const core::Module* module) const {
    const auto top_level = top_levels_.find(module);
    if (top_level == top_levels_.end() || !calls_.contains(top_level->second)) return {};
    Ticks earliest{{top_level->second, UINT32_MAX}};
    for (const auto& [first, tick] : calls_.at(top_level->second)) {
        for (std::vector<const Instance*> pending{first}; !pending.empty();) {
            const Instance* reached = pending.back();
            pending.pop_back();
            if (!earliest.emplace(reached, tick).second || !calls_.contains(reached)) continue;
            for (const auto& call : calls_.at(reached)) pending.push_back(call.first);
        }
    }
    return earliest;
}

std::vector<const core::Variable*> GlobalUses::read_too_early() const {
    FlatMap<const core::Module*, Ticks> by_module;
    std::vector<const core::Variable*> variables;
    for (const auto& [reader, variable] : reads_) {
        const core::Module* module = variable->scope->module;
        if (!by_module.contains(module)) by_module[module] = earliest_calls(module);
        const auto called = by_module[module].find(reader);
        const auto set = set_since_.find(variable);
        if (set == set_since_.end() || set->second == UINT32_MAX ||
            (called != by_module[module].end() && called->second < set->second)) {
            variables.push_back(variable);
        }
    }
    return variables;
}

}  // namespace oop2wat::python
