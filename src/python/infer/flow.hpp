// The type of each variable at one point of a function. Changes go on a trail, so that a branch costs
// what it changes rather than a copy of every variable.
#pragma once

#include <utility>
#include <vector>

#include "python/infer/types.hpp"

namespace oop2wat::python {

// The variables whose types differ from some earlier point.
using Delta = std::vector<std::pair<const core::Variable*, Type>>;

// The same, gathered over many paths.
class Gathered {
public:
    // Says whether that added anything.
    bool add(Types& types, const core::Variable* variable, Type type);
    const Delta& delta() const { return delta_; }

private:
    Delta delta_;
    FlatMap<const core::Variable*, size_t> positions_;
};

class Flow {
public:
    using Mark = size_t;

    explicit Flow(Types& types) : types_(types) {}

    Type type_of(const core::Variable* variable) const;
    void assign(const core::Variable* variable, Type type);
    void narrow(const core::Variable* variable, Type type);

    Mark mark() const { return trail_.size(); }
    Delta since(Mark mark) const;
    // Goes back to the mark, and gives what had changed.
    Delta rewind(Mark mark);
    void apply(const Delta& delta);
    // Control arrives by any of these paths, each told from the present state.
    void meet(const std::vector<Delta>& paths);
    // Control arrives as things stand, or with any of these changes.
    void widen(const Delta& delta);

    // While a `try` is open, its handlers may see any assignment made inside it.
    void open_try(Gathered& assignments) { open_tries_.push_back(&assignments); }
    void close_try() { open_tries_.pop_back(); }

    // Counts the calls made so far, as a clock for `set_since`.
    uint32_t tick() { return ++clock_; }
    // From which tick on the variable has held a value without a break; UINT32_MAX if it may hold none.
    uint32_t set_since(const core::Variable* variable) const;

private:
    struct State {
        Type type;
        uint32_t set_at = 0;
        uint32_t unset_at = UINT32_MAX;
    };

    void put(const core::Variable* variable, Type type);

    Types& types_;
    FlatMap<const core::Variable*, State> states_;
    Delta trail_;  // what each change replaced
    std::vector<Gathered*> open_tries_;
    uint32_t clock_ = 0;
};

}  // namespace oop2wat::python
