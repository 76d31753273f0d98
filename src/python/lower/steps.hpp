#pragma once

#include "python/lower/values.hpp"

namespace oop2wat::python {

// Runs things in order before a result. Holding a value makes it safe to use late, twice or never; it
// gets a local only if it is used in one of those ways.
class Steps {
public:
    explicit Steps(Frame& frame) : frame_(frame) {}

    Value hold(Value value, Symbol name = "value");
    // The same, even for a variable, which later steps may assign.
    Value copy(Value value, Symbol name = "value");
    Values hold(Values values);
    // Runs it for its effect. Says whether control comes back.
    bool run(Value value);
    void run(ir::Node* code) { steps_.push_back({code, nullptr, {}}); }

    bool has_ended() const { return has_ended_; }

    Value then(Value result);
    ir::Node* then(ir::Node* result);

private:
    struct Step {
        ir::Node* code;
        ir::Node* stand_in;  // shared by every use, until it is known what they should be
        Symbol name;
    };

    void count_uses(ir::Node* result);

    Frame& frame_;
    std::vector<Step> steps_;
    bool has_ended_ = false;
};

// Stores the value in a local at once, for use across statements. The code for that is added to `setup`.
Value keep(Frame& frame, Value value, Symbol name, ir::Nodes& setup);

}  // namespace oop2wat::python
