#include "python/simplify/advice.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "source/limits.hpp"

namespace oop2wat::python::simplify {
namespace {

struct Advice {
    std::string_view name;
    std::string_view text;
};

constexpr Advice refused_builtins[] = {
    {"eval", "code is compiled ahead of time; write the expression itself, or use int() or float()"},
    {"exec", "code is compiled ahead of time; put the statements in a function and call it"},
    {"compile", "code is compiled ahead of time; put the statements in a function and call it"},
    {"globals", "variables have no names at run time; keep the values in a dict"},
    {"locals", "variables have no names at run time; keep the values in a dict"},
    {"__import__", "modules are linked ahead of time; write an 'import' statement"},
    {"__file__", "a compiled program has no file"},
};

constexpr Advice refused_attributes[] = {
    {"__annotations__", "annotations are not kept at run time"},
    {"__dataclass_fields__", "call dataclasses.fields()"},
    {"__code__", "functions are compiled ahead of time"},
    {"__closure__", "functions are compiled ahead of time"},
    {"__globals__", "variables have no names at run time"},
};

constexpr Advice refused_methods[] = {
    {"__del__", "objects are never freed, so it would never run; call a close() method, or use 'with'"},
    {"__prepare__", "a class body is compiled ahead of time; set attributes in the metaclass's __init__"},
    {"__mro_entries__", "name the base class itself"},
};

constexpr Advice names_from_other_languages[] = {
    {"true", "True"}, {"false", "False"},  {"null", "None"},       {"nil", "None"},    {"none", "None"},
    {"this", "self"}, {"xrange", "range"}, {"raw_input", "input"}, {"unicode", "str"}, {"long", "int"},
};

// Without the common exceptions, which the library surely has.
constexpr std::string_view cpython_builtins =
    " abs aiter all anext any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile"
    " complex copyright credits delattr dict dir divmod enumerate eval exec exit filter float format"
    " frozenset getattr globals hasattr hash help hex id input int isinstance issubclass iter len license"
    " list locals map max memoryview min next object oct open ord pow print property quit range repr"
    " reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip Ellipsis"
    " NotImplemented BaseExceptionGroup ExceptionGroup StopAsyncIteration BlockingIOError BrokenPipeError"
    " BufferError ChildProcessError ConnectionAbortedError ConnectionRefusedError ConnectionResetError"
    " InterruptedError IsADirectoryError NotADirectoryError ProcessLookupError ReferenceError TabError"
    " IndentationError UnicodeDecodeError UnicodeEncodeError UnicodeTranslateError BytesWarning"
    " EncodingWarning ImportWarning PendingDeprecationWarning ResourceWarning UnicodeWarning __builtins__"
    " __build_class__ __annotations__ __loader__ __package__ __spec__ ";

std::string_view advice_on(Symbol name, std::span<const Advice> table) {
    const auto found =
        std::find_if(table.begin(), table.end(), [&](const Advice& row) { return row.name == name.str(); });
    return found != table.end() ? found->text : std::string_view();
}

std::string refusal_from(Symbol name, std::span<const Advice> table) {
    const std::string_view reason = advice_on(name, table);
    return reason.empty() ? "" : fmt::format("'{}' is not supported: {}", name.str(), reason);
}

void add_candidates(const Frame& frame, bool with_private, std::vector<std::string>& names) {
    const auto first = static_cast<std::ptrdiff_t>(names.size());
    for (const auto& entry : frame.names) {
        if (with_private || !entry.first.str().starts_with('_')) names.push_back(entry.first.str());
    }
    std::sort(names.begin() + first, names.end());
}

// Inside a method, the likeliest cause is a missing `self`.
std::string hint_in_method(const Frame& frame, Symbol name) {
    const core::Function* method = frame.host->owner_function;
    if (method == nullptr || method->method_of == nullptr) return {};
    if (name == "self") return fmt::format("; make 'self' the first parameter of '{}'", method->name.str());
    Frame* body = frame.parent;
    while (body->kind != Frame::Kind::Class) body = body->parent;
    if (body->find(name) == nullptr && !body->fields.contains(name)) return {};
    const bool has_self = !method->parameters.empty() && method->parameters[0].variable->name == "self";
    return fmt::format("; did you mean '{}.{}'?", has_self ? "self" : method->method_of->name.str(),
                       name.str());
}

}  // namespace

bool is_cpython_builtin(Symbol name) {
    return cpython_builtins.find(" " + name.str() + " ") != std::string::npos;
}

std::string why_builtin_is_refused(Symbol name, bool is_in_library) {
    std::string reason = refusal_from(name, refused_builtins);
    if (!reason.empty() || is_in_library || !is_cpython_builtin(name)) return reason;
    return fmt::format("the built-in '{}' is not supported", name.str());
}

std::string why_attribute_is_refused(Symbol name) { return refusal_from(name, refused_attributes); }

std::string why_method_is_refused(Symbol name) { return refusal_from(name, refused_methods); }

std::string hint_for_unbound(Simplifier& simplifier, Symbol name) {
    // Each search reads every visible name, so only the messages that can be shown get one.
    Loader& loader = simplifier.loader;
    if (!simplifier.is_users_text() || ++loader.suggestions_made > limits::shown_diagnostics) return {};
    if (std::string hint = hint_in_method(*simplifier.frame, name); !hint.empty()) return hint;
    if (const std::string_view ours = advice_on(name, names_from_other_languages); !ours.empty()) {
        return fmt::format("; did you mean '{}'?", ours);
    }
    const std::vector<std::string> modules = loader.library.module_names();
    if (std::binary_search(modules.begin(), modules.end(), name.str())) {
        return fmt::format("; did you forget 'import {}'?", name.str());
    }
    std::vector<std::string> visible;
    for (const Frame* at = simplifier.frame; at != nullptr; at = at->parent) {
        if (at == simplifier.frame || at->kind != Frame::Kind::Class) add_candidates(*at, true, visible);
    }
    add_candidates(loader.library.builtins().frame, false, visible);
    return did_you_mean(name.str(), visible);
}

std::string hint_for_member(const Unit& module, Symbol name) {
    std::vector<std::string> names;
    add_candidates(module.frame, !module.module.is_library, names);
    return did_you_mean(name.str(), names);
}

void check_method(Simplifier& simplifier, const Syntax& definition) {
    const Symbol name = definition.name;
    const bool looks_like_init = name == "_init_" || name == "__init" || name == "__init_" ||
                                 name == "_init__" || name == "init__" || name == "__innit__" ||
                                 name == "__Init__" ||
                                 (name == "__int__" && definition[2]->children.size() > 1);
    if (!looks_like_init || simplifier.frame->find("__init__") != nullptr) return;
    simplifier.loader.diagnostics.warning(
        definition[1]->span,
        fmt::format("'{}' is not called when an object is made; did you mean '__init__'?", name.str()));
}

}  // namespace oop2wat::python::simplify
