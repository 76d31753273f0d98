#include "python/lower/calls/binding.hpp"

#include <fmt/format.h>

#include "python/lower/calls/calls.hpp"
#include "python/lower/calls/functions.hpp"
#include "python/lower/errors.hpp"
#include "python/lower/operators/sequences.hpp"

namespace oop2wat::python {
namespace {

using ParameterKind = core::Parameter::Kind;

size_t count_of(const core::Function& function, FunctionRef<bool(const core::Parameter&)> test) {
    return static_cast<size_t>(std::count_if(function.parameters.begin(), function.parameters.end(), test));
}

bool is_positional(const core::Parameter& parameter) { return parameter.kind <= ParameterKind::Ordinary; }

bool has_parameter(const core::Function& function, ParameterKind kind) {
    return count_of(function, [&](const core::Parameter& parameter) { return parameter.kind == kind; }) > 0;
}

std::string title_of(const core::Function& function) { return function.qualified_name.str() + "()"; }

const char* plural(size_t count) { return count == 1 ? "" : "s"; }

// The library's methods stand for ones written in C, which do not count `self`.
std::optional<std::string> builtin_complaint(const core::Function& function, size_t given) {
    const size_t receivers = function.method_of != nullptr ? 1 : 0;
    const size_t size = function.parameters.size();
    const size_t required =
        count_of(function, [](auto& one) { return is_positional(one) && one.default_value == nullptr; });
    if (!function.scope.module->is_library || required != size || size > receivers + 1 || size < receivers ||
        given < receivers) {
        return std::nullopt;
    }
    return fmt::format("{} takes {} ({} given)", title_of(function),
                       size == receivers ? "no arguments" : "exactly one argument", given - receivers);
}

std::string takes_how_many(const core::Function& function) {
    const size_t most = count_of(function, is_positional);
    const size_t least =
        count_of(function, [](auto& one) { return is_positional(one) && one.default_value == nullptr; });
    if (least == most)
        return fmt::format("{} takes {} positional argument{}", title_of(function), most, plural(most));
    return fmt::format("{} takes from {} to {} positional arguments", title_of(function), least, most);
}

std::string also_by_name(size_t count) {
    return count == 0 ? "" : fmt::format(" (and {} keyword-only argument{})", count, plural(count));
}

std::string missing_complaint(const core::Function& function, const std::vector<Symbol>& names,
                              const char* how) {
    std::string listed;
    for (size_t index = 0; index < names.size(); ++index) {
        if (index > 0) listed += names.size() == 2 ? " and " : index + 1 == names.size() ? ", and " : ", ";
        listed += "'" + names[index].str() + "'";
    }
    return fmt::format("{} missing {} required {} argument{}: {}", title_of(function), names.size(), how,
                       plural(names.size()), listed);
}

class Binder {
public:
    Binder(Frame& frame, Steps& steps, Value callee, const Arguments& arguments)
        : frame_(frame),
          steps_(steps),
          callee_(callee),
          function_(*callee.kind()->function),
          arguments_(arguments),
          values_(function_.parameters.size()),
          positions_(count_of(function_, is_positional)) {}

    Values bind() {
        std::copy_n(arguments_.positional.begin(), std::min(positions_, arguments_.positional.size()),
                    values_.begin());
        place_keywords();
        if (!steps_.has_ended()) check_count();
        if (!steps_.has_ended() && arguments_.mapping) check_mapping();
        for (const ParameterKind kind : {ParameterKind::Ordinary, ParameterKind::KeywordOnly}) {
            if (!steps_.has_ended()) check_missing(kind);
        }
        for (size_t index = 0; index < values_.size() && !steps_.has_ended(); ++index) {
            if (values_[index].code == nullptr)
                values_[index] = steps_.hold(value_for(function_.parameters[index]), "argument");
        }
        return values_;
    }

private:
    static bool takes_keyword(const core::Parameter& parameter) {
        return parameter.kind == ParameterKind::Ordinary || parameter.kind == ParameterKind::KeywordOnly;
    }

    void complain(const std::string& message, const std::string& hint = "") {
        steps_.run(raise_misuse(frame_, "TypeError", {message}, hint));
    }

    bool is_method_with_self() const {
        return function_.method_of != nullptr && positions_ > 0 &&
               function_.parameters[0].variable->name == "self";
    }

    std::string hint_for_keyword(Symbol name) const {
        std::vector<std::string> names;
        for (const core::Parameter& parameter : function_.parameters)
            names.push_back(parameter.variable->name.str());
        return did_you_mean(name.str(), names);
    }

    void place_keywords() {
        const auto& parameters = function_.parameters;
        for (const auto& [name, value] : arguments_.keywords) {
            const auto named =
                std::find_if(parameters.begin(), parameters.end(),
                             [&, name = name](auto& one) { return one.variable->name == name; });
            if (named != parameters.end() && takes_keyword(*named)) {
                Value& place = values_[static_cast<size_t>(named - parameters.begin())];
                if (place.code != nullptr)
                    return complain(title_of(function_) + " got multiple values for argument '" + name.str() +
                                    "'");
                place = value;
            } else if (has_parameter(function_, ParameterKind::KeywordRest)) {
                unclaimed_.emplace_back(name, value);
            } else if (named != parameters.end() && named->kind == ParameterKind::PositionalOnly) {
                return complain(title_of(function_) +
                                " got some positional-only arguments passed as keyword arguments: '" +
                                name.str() + "'");
            } else {
                return complain(
                    title_of(function_) + " got an unexpected keyword argument '" + name.str() + "'",
                    hint_for_keyword(name));
            }
        }
    }

    void check_count() {
        const size_t given = arguments_.positional.size();
        if (given <= positions_ || has_parameter(function_, ParameterKind::Rest)) return;
        size_t by_name = 0;
        for (size_t index = positions_; index < values_.size(); ++index)
            by_name += values_[index].code != nullptr ? 1 : 0;
        const std::string count = by_name == 0 ? fmt::format("{} {}", given, given == 1 ? "was" : "were")
                                               : fmt::format("{} positional argument{}{} were", given,
                                                             plural(given), also_by_name(by_name));
        complain(builtin_complaint(function_, given)
                     .value_or(takes_how_many(function_) + " but " + count + " given"),
                 function_.method_of != nullptr && !is_method_with_self() && given == positions_ + 1
                     ? "; a method's first parameter is 'self'"
                     : "");
    }

    // Names, as the library takes them: each between spaces.
    Value names_of(FunctionRef<bool(size_t)> test) const {
        std::string names = " ";
        for (size_t index = 0; index < values_.size(); ++index) {
            if (test(index)) names += function_.parameters[index].variable->name.str() + " ";
        }
        return text(frame_, names);
    }

    Value keyword_names(bool are_filled) const {
        return names_of([&](size_t index) {
            return takes_keyword(function_.parameters[index]) &&
                   (values_[index].code != nullptr) == are_filled;
        });
    }

    void check_mapping() {
        open_names_ = keyword_names(false);
        const Value title = text(frame_, title_of(function_));
        steps_.run(
            call_builtin(frame_, "_refuse_repeats", {*arguments_.mapping, title, keyword_names(true)}));
        if (has_parameter(function_, ParameterKind::KeywordRest)) return;
        steps_.run(call_builtin(frame_, "_refuse_strangers", {*arguments_.mapping, title, open_names_}));
    }

    void check_missing(ParameterKind kind) {
        const char* how = kind == ParameterKind::Ordinary ? "positional" : "keyword-only";
        const auto is_missing = [&](size_t index) {
            const core::Parameter& parameter = function_.parameters[index];
            return values_[index].code == nullptr && parameter.default_value == nullptr &&
                   std::max(parameter.kind, ParameterKind::Ordinary) == kind;
        };
        std::vector<Symbol> names;
        bool may_be_in_mapping = arguments_.mapping.has_value();
        for (size_t index = 0; index < values_.size(); ++index) {
            if (!is_missing(index)) continue;
            names.push_back(function_.parameters[index].variable->name);
            may_be_in_mapping = may_be_in_mapping && takes_keyword(function_.parameters[index]);
        }
        if (names.empty()) return;
        if (!may_be_in_mapping) {
            return complain(
                builtin_complaint(function_, arguments_.positional.size())
                    .value_or(missing_complaint(function_, names, how)),
                is_method_with_self() && names[0] == "self"
                    ? "; call it on an instance, such as " + function_.method_of->name.str() + "()"
                    : "");
        }
        steps_.run(call_builtin(frame_, "_require_keywords",
                                {*arguments_.mapping, text(frame_, title_of(function_)), names_of(is_missing),
                                 text(frame_, how)}));
    }

    Value value_for(const core::Parameter& parameter) {
        if (parameter.kind == ParameterKind::Rest) return other_positionals();
        if (parameter.kind == ParameterKind::KeywordRest) return other_keywords();
        const auto by_default = [&] { return default_value(frame_, callee_, parameter); };
        if (!arguments_.mapping || !takes_keyword(parameter)) return by_default();
        const Values key{*arguments_.mapping, text(frame_, parameter.variable->name)};
        const auto given = [&] { return call_builtin(frame_, "_keyword", key); };
        if (parameter.default_value == nullptr) return given();
        return either(frame_, convert(frame_, call_builtin(frame_, "_has_keyword", key), Rep::Bool), given,
                      by_default);
    }

    Value other_positionals() {
        const Values& given = arguments_.positional;
        const Values extra(given.begin() + static_cast<std::ptrdiff_t>(std::min(positions_, given.size())),
                           given.end());
        if (!arguments_.spread) return new_tuple(frame_, extra, &function_);
        return extra.empty() ? *arguments_.spread
                             : call_builtin(frame_, "_joined",
                                            {new_tuple(frame_, extra, &function_), *arguments_.spread});
    }

    Value other_keywords() {
        if (unclaimed_.empty() && !arguments_.mapping && is_marked(function_.marks, "optional_keywords"))
            return none(frame_);
        const Scoped<const void*> purpose(frame_.purpose, &function_);
        const Value keywords = steps_.hold(call_builtin(frame_, "dict", {}), "keywords");
        for (const auto& [name, value] : unclaimed_)
            steps_.run(call_builtin(frame_, "_add_keyword", {keywords, text(frame_, name), value}));
        if (arguments_.mapping)
            steps_.run(
                call_builtin(frame_, "_add_other_keywords", {keywords, *arguments_.mapping, open_names_}));
        return keywords;
    }

    Frame& frame_;
    Steps& steps_;
    Value callee_;
    const core::Function& function_;
    const Arguments& arguments_;
    Values values_;  // without code until they are filled
    size_t positions_;
    std::vector<std::pair<Symbol, Value>> unclaimed_;
    Value open_names_;  // the parameters that the mapping may fill
};

}  // namespace

Value expand_spread(Frame& frame, const core::Function& function, const Arguments& arguments,
                    FunctionRef<Value(const Arguments&)> go_on) {
    if (!arguments.spread) return go_on(arguments);
    const size_t positions = count_of(function, is_positional);
    const size_t open = positions - std::min(positions, arguments.positional.size());
    const bool takes_rest = has_parameter(function, ParameterKind::Rest);
    if (open == 0 && takes_rest) return go_on(arguments);

    const Value spread = *arguments.spread;
    const Shape* shape = spread.type.first();
    const auto with_items = [&](size_t count, bool keeps_rest) {
        Steps steps(frame);
        Arguments expanded = arguments;
        expanded.spread.reset();
        for (size_t index = 0; index < count; ++index) {
            expanded.positional.push_back(
                steps.hold(tuple_item(frame, spread, whole(frame, static_cast<double>(index))), "argument"));
        }
        if (keeps_rest)
            expanded.spread = steps.hold(
                call_builtin(frame, "_items_after", {spread, whole(frame, static_cast<double>(count))}));
        return steps.then(steps.has_ended() ? never(frame) : go_on(expanded));
    };

    const auto doubt = deeper(frame.dispatch_depth);
    const Value length = tuple_length(frame, spread);
    std::vector<Choice> choices;
    for (size_t count = 0; count <= std::max(open, longest_itemized_tuple); ++count) {
        const bool is_displayed = count <= longest_itemized_tuple && ((shape->lengths >> count) & 1) != 0;
        if (!is_displayed && !(shape->has_any_length && count <= open)) continue;
        choices.push_back({frame.code.binary(ir::Primitive::Equal, length.code,
                                             whole(frame, static_cast<double>(count)).code),
                           with_items(count, false)});
    }
    if (shape->has_any_length) {
        const auto is_given_by_name = [&](const core::Parameter& parameter) {
            const auto names_it = [&](const auto& keyword) {
                return keyword.first == parameter.variable->name;
            };
            return parameter.kind == ParameterKind::KeywordOnly &&
                   std::any_of(arguments.keywords.begin(), arguments.keywords.end(), names_it);
        };
        const Values complaint{text(frame, takes_how_many(function)),
                               whole(frame, static_cast<double>(arguments.positional.size())), spread,
                               text(frame, also_by_name(count_of(function, is_given_by_name)))};
        choices.push_back({nullptr, takes_rest ? with_items(open, true)
                                               : call_builtin(frame, "_too_many_arguments", complaint)});
    }
    return choices.empty() ? never(frame) : choose(frame, choices);
}

Values bind_arguments(Frame& frame, Steps& steps, Value callee, const Arguments& arguments) {
    return Binder(frame, steps, callee, arguments).bind();
}

}  // namespace oop2wat::python
