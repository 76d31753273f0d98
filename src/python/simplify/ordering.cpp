// `@functools.total_ordering`: the missing comparisons, written in terms of one that the class has.
#include <fmt/format.h>

#include "python/simplify/classes.hpp"

namespace oop2wat::python::simplify {
namespace {

struct Comparison {
    const char* name;
    bool is_less;
    bool is_strict;
};

// In the order that CPython prefers them.
constexpr Comparison comparisons[] = {
    {"__lt__", true, true}, {"__le__", true, false}, {"__gt__", false, true}, {"__ge__", false, false}};

const char* derived_result(const Comparison& root, const Comparison& wanted) {
    if (wanted.is_less == root.is_less)
        return root.is_strict ? "result or self == other" : "result and self != other";
    if (wanted.is_strict != root.is_strict) return "not result";
    return root.is_strict ? "not result and self != other" : "not result or self == other";
}

class Ordering : public ClassHelper {
public:
    using ClassHelper::ClassHelper;

    void finish_body(Nodes& out) override {
        if (!facts_.value_type().empty()) return;  // it inherits all four
        if (facts_.has_unknown_base) {
            simplifier_.refuse(make_.span, "@total_ordering needs base classes that are named directly");
        }
        const Comparison* root = nullptr;
        for (const Comparison& comparison : comparisons) {
            if (root == nullptr && facts_.owner_of(comparison.name) != nullptr) root = &comparison;
        }
        if (root == nullptr) {
            return out.push_back(
                simplifier_.raise("ValueError", "must define at least one ordering operation: < > <= >="));
        }
        Template code;
        for (const Comparison& wanted : comparisons) {
            if (facts_.owner_of(wanted.name) != nullptr) continue;
            code.text += fmt::format(
                "def {}(self, other):\n"
                "    result = _special(self, '{}', other)\n"
                "    if result is NotImplemented:\n"
                "        return NotImplemented\n"
                "    return {}\n",
                wanted.name, root->name, derived_result(*root, wanted));
        }
        simplifier_.expand(code, out);
    }
};

}  // namespace

std::unique_ptr<ClassHelper> ordering_helper(Simplifier& simplifier, ClassFacts& facts) {
    return std::make_unique<Ordering>(simplifier, facts);
}

}  // namespace oop2wat::python::simplify
