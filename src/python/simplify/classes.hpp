#pragma once

#include <memory>

#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

struct ClassValue {
    Node* value = nullptr;
    ClassFacts* facts = nullptr;
};

// The class that a `class` statement makes, with its decorators applied.
ClassValue class_value(Simplifier& simplifier, const Syntax& definition);

// CPython's helpers, such as `dataclass`, change a class at run time. Ours write the same members into its
// body while it is compiled, so that they are as plain and as fast as the user's own.
class ClassHelper {
public:
    ClassHelper(Simplifier& simplifier, ClassFacts& facts)
        : simplifier_(simplifier), make_(simplifier.make), facts_(facts) {}
    virtual ~ClassHelper() = default;

    // Whether it has simplified this statement of the body itself.
    virtual bool take(const Syntax& /*statement*/, Nodes& /*out*/) { return false; }

    virtual void finish_body(Nodes& out) = 0;
    virtual Node* finish_class(Node* made) { return made; }

protected:
    Simplifier& simplifier_;
    Builder& make_;
    ClassFacts& facts_;
};

// `options` is the call in `@dataclass(...)`, or null.
std::unique_ptr<ClassHelper> dataclass_helper(Simplifier& simplifier, ClassFacts& facts,
                                              const Syntax* options);
std::unique_ptr<ClassHelper> enum_helper(Simplifier& simplifier, ClassFacts& facts);
std::unique_ptr<ClassHelper> named_tuple_helper(Simplifier& simplifier, ClassFacts& facts);
std::unique_ptr<ClassHelper> ordering_helper(Simplifier& simplifier, ClassFacts& facts);

// The texts of a tuple, list or set of string literals, or the keys of such a dict.
std::optional<std::vector<Symbol>> literal_strings(const Syntax& node);

// `("x", "y", )` from the pattern `"{}"`.
std::string tuple_text(const std::vector<Symbol>& names, std::string_view pattern);

}  // namespace oop2wat::python::simplify
