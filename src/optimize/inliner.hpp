// Replaces calls by the bodies of their functions, which the engine in Node 20 does not do.
#pragma once

#include <optional>
#include <vector>

#include "optimize/passes.hpp"

namespace oop2wat::optimize {

class Inliner {
public:
    Inliner(Module& module, const Sources& sources);

    // Says that a function is in its final form. Only such a function is inlined.
    void offer(FunctionId function);

    // These leave steps inside expressions, for `flatten` to lift out, and say whether they inlined anything.
    bool inline_calls(FunctionId caller);
    // One level of a small function that was offered and calls itself, which halves its calls.
    bool unroll_recursion(FunctionId function);
    bool rejoin(Entrance entrance, bool has_other_callers);

private:
    struct Candidate {
        size_t size = 0;
        bool has_loop = false;
        bool resizes_storage = false;
        std::vector<LocalId> read_while_zero;
    };

    // Where a call stands in its function.
    struct Site {
        bool in_entry = false;
        bool in_loop = false;
        bool is_conditional = false;
    };

    bool is_worthwhile(const Function& caller, FunctionId callee, Site site) const;
    void inline_within(Builder& build, Node*& node, Site site, size_t& size);
    Node* expand(Builder& build, const Node* call, const Function& callee, bool in_loop) const;

    Module& module_;
    const Sources& sources_;
    std::vector<std::optional<Candidate>> candidates_;  // by function
};

}  // namespace oop2wat::optimize
