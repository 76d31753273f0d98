// Maranget's method: split the rows by the cases of their first column, until a case is left with no row.

#include "dol/bodies/coverage.hpp"

#include <fmt/format.h>

#include <map>

namespace oop2wat::dol {
namespace {

using Takes = Cover::Takes;

// Both are stacks, with the first column last.
using Row = std::vector<const Cover*>;
using Example = std::vector<std::string>;

struct TooIntricate {};

bool have_same_cases(Type one, Type other) {
    return one->sort == other->sort && one->gene == other->gene &&
           one->arguments.size() == other->arguments.size();
}

class CoverageSearch {
public:
    CoverageSearch(Catalogue& catalogue, size_t patience) : catalogue_(catalogue), patience_(patience) {}

    std::optional<Example> missing(const std::vector<Row>& rows, size_t width) {
        if (rows.empty()) return Example(width, "_");
        if (width == 0) return std::nullopt;

        Column column;
        for (const Row& row : rows) sort_into(column, *row.back(), Row(row.begin(), row.end() - 1));
        const size_t cases = column.type != nullptr ? count_cases(column.type) : 0;
        if (cases == 0 || column.by_case.size() < cases) {
            std::optional<Example> example = missing(column.others, width - 1);
            uint32_t absent = 0;
            while (column.by_case.contains(absent)) ++absent;
            if (example) example->push_back(cases == 0 ? "_" : written(column.type, absent, {}));
            return example;
        }
        for (auto& [index, chosen] : column.by_case) {
            const size_t parts = chosen[0].size() - (width - 1);
            for (Row row : column.others) {
                spend();
                row.insert(row.end(), parts, &anything_);
                chosen.push_back(std::move(row));
            }
            std::optional<Example> example = missing(chosen, width - 1 + parts);
            if (!example) continue;
            const std::string whole = written(
                column.type, index, {example->rbegin(), example->rbegin() + static_cast<ptrdiff_t>(parts)});
            example->resize(width - 1);
            example->push_back(whole);
            return example;
        }
        return std::nullopt;
    }

private:
    struct Column {
        Type type = nullptr;
        std::map<uint32_t, std::vector<Row>> by_case;
        std::vector<Row> others;
    };

    void spend() {
        if (patience_-- == 0) throw TooIntricate();
    }

    void sort_into(Column& column, const Cover& first, Row rest) {
        spend();
        if (first.takes == Takes::All) column.others.push_back(rest);
        if (first.takes == Takes::Either) {
            for (const Cover& choice : first.parts) sort_into(column, choice, rest);
        }
        if (first.takes != Takes::Case) return;
        // A gene is matched by its fields or by the variants of its `type`, and their cases do not add up.
        if (column.type != nullptr && !have_same_cases(column.type, resolved(first.type))) return;
        column.type = resolved(first.type);
        for (auto part = first.parts.rbegin(); part != first.parts.rend(); ++part) rest.push_back(&*part);
        column.by_case[first.index].push_back(std::move(rest));
    }

    size_t count_cases(Type type) {
        return is_enum(type) ? catalogue_.shape(type).variants.size() : type->is(Sort::Bool) ? 2 : 1;
    }

    std::string written(Type type, uint32_t index, const Example& parts) {
        if (type->is(Sort::Bool)) return index == 0 ? "false" : "true";
        std::string name = type->is(Sort::Gene) ? type->gene->name.str() : "";
        if (is_enum(type)) name = catalogue_.shape(type).variants[index].name.str();
        return parts.empty() ? name : fmt::format("{}({})", name, fmt::join(parts, ", "));
    }

    Catalogue& catalogue_;
    size_t patience_;
    Cover anything_;
};

}  // namespace

std::optional<std::string> uncovered_value(Catalogue& catalogue, const std::vector<Cover>& patterns) {
    constexpr size_t steps_for_each_pattern = 2000;
    std::vector<Row> rows;
    for (const Cover& pattern : patterns) rows.push_back({&pattern});
    try {
        const auto example = CoverageSearch(catalogue, steps_for_each_pattern * rows.size()).missing(rows, 1);
        return example ? example->back() : "";
    } catch (const TooIntricate&) {
        return std::nullopt;
    }
}

}  // namespace oop2wat::dol
