#include "wat/table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "layout/report.hpp"
#include "wat/escape.hpp"

namespace oop2wat::wat {

FunctionTable::FunctionTable(const ir::Module& module, const CallGraph& graph) : module_(module) {
    for (ir::RecordId id = 0; id < module.records.size(); ++id) {
        const ir::Record& record = module.records[id];
        if (record.class_id == ir::no_id) continue;
        for (const ir::Method& method : record.methods) {
            if (method.slot == ir::no_id || method.function == ir::no_id || !graph.calls_slot(method.slot))
                continue;
            entries_.push_back({record.class_id + method.slot, method.function, id, &method});
        }
    }
    std::stable_sort(entries_.begin(), entries_.end(),
                     [](const Entry& a, const Entry& b) { return a.index < b.index; });

    // Index 0 stays empty, so that it can stand for no function.
    for (const ir::FunctionId function : graph.indexed_functions()) {
        indexes_[function] = entries_.empty() ? 1 : entries_.back().index + 1;
        entries_.push_back({indexes_[function], function});
    }
    is_needed_ = !entries_.empty() ||
                 std::any_of(graph.edges().begin(), graph.edges().end(),
                             [&](const CallEdge& edge) { return !graph.is_function(edge.callee); });
}

std::vector<ir::FunctionId> FunctionTable::functions() const {
    std::vector<ir::FunctionId> functions;
    for (const Entry& entry : entries_) functions.push_back(entry.function);
    return functions;
}

std::string FunctionTable::comment_on(const Entry& entry) const {
    if (entry.method == nullptr) return {};
    const ir::Record& record = module_.records[entry.record];
    const std::string origin = layout::origin_text(*entry.method);
    return to_comment(fmt::format("{} + {}: {}.{}{}{}", record.class_id, entry.method->slot,
                                  record.name.str(), entry.method->name.str(), origin.empty() ? "" : ", ",
                                  origin));
}

void FunctionTable::write(Text& text, const std::vector<FunctionNames>& names) const {
    text.line(1, fmt::format("(table {} funcref)", entries_.empty() ? 0 : entries_.back().index + 1));
    for (const Entry& entry : entries_) {
        text.origin.record = entry.record;
        text.origin.function = entry.function;
        text.line(1, fmt::format("(elem (i32.const {}) ${})", entry.index, names[entry.function].name),
                  comment_on(entry));
    }
    text.origin.record = ir::no_id;
    text.origin.function = ir::no_id;
}

}  // namespace oop2wat::wat
