// The arguments of a call, before they are matched with any function's parameters.
#pragma once

#include "python/lower/dispatch.hpp"

namespace oop2wat::python {

// Every value is held, so that several callees may each use it.
struct Arguments {
    Values positional = {};
    std::vector<std::pair<Symbol, Value>> keywords = {};
    std::optional<Value> spread = {};   // a tuple of further positional ones
    std::optional<Value> mapping = {};  // a dict of further keywords
    Symbol note = {};                   // a comment for the reader of the call

    bool is_plain() const { return keywords.empty() && !spread && !mapping; }
    Arguments with_first(Value first) const;
};

// Whether it is `*items`, `**mapping` or `name=value`.
bool is_argument_mark(const core::Node& node);

Arguments evaluate_arguments(Frame& frame, Steps& steps, std::span<core::Node* const> nodes);

// `outline` for a call on `subject`.
using CallRoutine = std::function<Value(Frame&, Value subject, const Arguments&)>;
Value outline_call(Frame& frame, Symbol name, Value subject, const Arguments& arguments,
                   const CallRoutine& routine);

}  // namespace oop2wat::python
