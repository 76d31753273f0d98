// The few rules that depend on where they stand, which a grammar alone cannot say.
// The input keeps that knowledge: see src/python/syntax/reader.hpp.
#pragma once

#include <tao/pegtl.hpp>

namespace oop2wat::python::grammar {

using namespace tao::pegtl;

// A rule that the input decides.
template <typename Self>
struct contextual {
    using rule_t = Self;
    using subs_t = empty_list;
};

// Succeeds, taking nothing, between an opening bracket and its partner.
struct in_brackets : contextual<in_brackets> {
    static bool match(auto& in) { return in.is_in_brackets(); }
};

// Takes the indentation of a line that belongs to the current block.
struct aligned : contextual<aligned> {
    static bool match(auto& in) { return in.take_indentation(); }
};

// Succeeds, taking nothing, on a line that is indented further than the current block.
struct deeper : contextual<deeper> {
    static bool match(auto& in) { return in.is_indented_further(); }
};

// Unicode's identifier classes, beyond ASCII.
struct wide_name_start : contextual<wide_name_start> {
    static bool match(auto& in) { return in.take_wide_name_start(); }
};

struct wide_name_part : contextual<wide_name_part> {
    static bool match(auto& in) { return in.take_wide_name_part(); }
};

enum class Region { Operand, Brackets, Block };

// `Rule`, one level further in. All recursion passes through here, where its depth is limited.
template <Region Kind, typename Rule>
struct within {
    using rule_t = within;
    using subs_t = type_list<Rule>;

    template <apply_mode A, rewind_mode M, template <typename...> class Action,
              template <typename...> class Control>
    static bool match(auto& in) {
        const auto level = Kind == Region::Brackets ? in.enter_brackets()
                           : Kind == Region::Block  ? in.enter_block()
                                                    : in.enter_operand();
        return Control<Rule>::template match<A, M, Action, Control>(in);
    }
};

template <typename Rule>
using nested = within<Region::Operand, Rule>;

// `Rule`, reading only the text that `Extent` matches.
template <typename Extent, typename Rule>
struct confined {
    using rule_t = confined;
    using subs_t = type_list<Extent, Rule>;

    template <apply_mode A, rewind_mode M, template <typename...> class Action,
              template <typename...> class Control>
    static bool match(auto& in) {
        const char* begin = in.current();
        if (!Control<Extent>::template match<A, M, Action, Control>(in)) return false;
        const auto confinement = in.reread_from(begin);
        return Control<Rule>::template match<A, M, Action, Control>(in);
    }
};

// `Rule`, where even an error only means that another reading should be tried.
template <typename Rule>
struct attempt {
    using rule_t = attempt;
    using subs_t = type_list<Rule>;

    template <apply_mode A, rewind_mode, template <typename...> class Action,
              template <typename...> class Control, typename Input>
    static bool match(Input& in) {
        auto marker = in.template mark<rewind_mode::required>();
        try {
            return marker(Control<Rule>::template match<A, rewind_mode::active, Action, Control>(in));
        } catch (const typename Input::Error&) {
            return false;
        }
    }
};

}  // namespace oop2wat::python::grammar
