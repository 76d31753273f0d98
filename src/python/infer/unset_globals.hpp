// A function may run before the top level has set a global that it reads. Only such globals get a check.
#pragma once

#include <vector>

#include "python/infer/type.hpp"
#include "support/flat_map.hpp"

namespace oop2wat::python {

class GlobalUses {
public:
    // `tick` is the caller's Flow clock.
    void note_call(const Instance* caller, const Instance* callee, uint32_t tick);
    void note_read(const Instance* reader, const core::Variable* variable);
    void note_top_level(const core::Module* module, const Instance* top_level);
    void note_set_since(const core::Variable* variable, uint32_t tick) { set_since_[variable] = tick; }

    std::vector<const core::Variable*> read_too_early() const;

private:
    using Ticks = FlatMap<const Instance*, uint32_t>;

    Ticks earliest_calls(const core::Module* module) const;

    FlatMap<const Instance*, std::vector<std::pair<const Instance*, uint32_t>>> calls_;
    std::vector<std::pair<const Instance*, const core::Variable*>> reads_;
    FlatMap<const core::Module*, const Instance*> top_levels_;
    FlatMap<const core::Variable*, uint32_t> set_since_;
};

}  // namespace oop2wat::python
