// Whether the patterns of a match leave any value out.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "dol/check/catalogue.hpp"

namespace oop2wat::dol {

// The values that one pattern takes.
struct Cover {
    enum class Takes : uint8_t {
        All,
        Some,  // a number, a string, a range: never enough to cover a type
        Case,  // case `index` of `type` (a variant, a truth value, or the only one of a gene), by its fields
        Either,  // what any of the parts takes
    };

    Takes takes = Takes::All;
    Type type = nullptr;
    uint32_t index = 0;
    std::vector<Cover> parts;
};

// A value that none of the patterns takes, written as a pattern; empty if there is none. Nothing if the
// patterns are too intricate to tell.
std::optional<std::string> uncovered_value(Catalogue& catalogue, const std::vector<Cover>& patterns);

}  // namespace oop2wat::dol
