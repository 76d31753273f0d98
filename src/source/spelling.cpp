// Suggestions for a misspelt name.
#include <algorithm>
#include <cctype>

#include <fmt/format.h>

#include "source/diagnostics.hpp"

namespace oop2wat {

namespace {

constexpr size_t edit_cost = 2;
constexpr size_t case_cost = 1;
constexpr size_t longest_compared_name = 100;

size_t replacement_cost(unsigned char from, unsigned char to) {
    if (from == to) return 0;
    return std::tolower(from) == std::tolower(to) ? case_cost : edit_cost;
}

// Insertions, deletions, replacements and swaps of neighbours. A change of case costs less.
size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<size_t> older(to.size() + 1);
    std::vector<size_t> previous(to.size() + 1);
    std::vector<size_t> row(to.size() + 1);
    for (size_t j = 0; j <= to.size(); ++j) row[j] = j * edit_cost;
    for (size_t i = 1; i <= from.size(); ++i) {
        older.swap(previous);
        previous.swap(row);
        row[0] = i * edit_cost;
        for (size_t j = 1; j <= to.size(); ++j) {
            row[j] = std::min({previous[j] + edit_cost, row[j - 1] + edit_cost,
                               previous[j - 1] + replacement_cost(from[i - 1], to[j - 1])});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
                row[j] = std::min(row[j], older[j - 2] + edit_cost);
            }
        }
    }
    return row.back();
}

}  // namespace

std::string did_you_mean(std::string_view name, const std::vector<std::string>& candidates) {
    if (name.size() > longest_compared_name) return {};
    const std::string* best = nullptr;
    size_t best_distance = SIZE_MAX;
    for (const std::string& candidate : candidates) {
        const size_t longer = std::max(name.size(), candidate.size());
        if (candidate == name || longer > longest_compared_name) continue;
        // About one edit in three letters; in the shortest names, only a change of case.
        const size_t allowed = std::max(longer / 3 * edit_cost, case_cost);
        const size_t distance = edit_distance(name, candidate);
        if (distance > allowed) continue;
        if (distance < best_distance || (distance == best_distance && candidate < *best)) {
            best = &candidate;
            best_distance = distance;
        }
    }
    return best != nullptr ? fmt::format("; did you mean '{}'?", *best) : std::string();
}

}  // namespace oop2wat
