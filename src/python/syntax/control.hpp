#pragma once

#include "python/syntax/expectations.hpp"
#include "python/syntax/input.hpp"

namespace oop2wat::python::grammar {

// Runs each rule and then its action. It stands in for PEGTL's `normal`, whose many hooks are not needed
// here and would each be instantiated for every rule.
template <typename Rule>
struct control {
    template <apply_mode A, rewind_mode M, template <typename...> class Action,
              template <typename...> class Control>
    [[gnu::always_inline]] static bool match(Input& in) {
        // Lookahead makes no nodes.
        constexpr bool acts = A == apply_mode::action && requires { &Action<Rule>::matched; };
        [[maybe_unused]] TreeBuilder::Start start;
        if constexpr (acts) start = in.tree.start();
        if constexpr (requires { Rule::match(in); }) {
            if (!Rule::match(in)) return false;
        } else {
            if (!Rule::template match<A, M, Action, Control>(in)) return false;
        }
        if constexpr (acts) Action<Rule>::matched(in, start);
        return true;
    }

    [[noreturn]] static void raise(const Input& in) {
        constexpr std::string_view text = expectation<Rule>();
        static_assert(!text.empty(), "a rule under `must` needs an expectation");
        in.fail_expecting(text);
    }
};

}  // namespace oop2wat::python::grammar
