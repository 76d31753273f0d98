// The one table of functions. A class's methods sit at its class id plus their slots, and after all the
// classes come the functions that are used as values.
#pragma once

#include <unordered_map>
#include <vector>

#include "wat/passes/call_graph.hpp"
#include "wat/text.hpp"

namespace oop2wat::wat {

class FunctionTable {
public:
    FunctionTable(const ir::Module& module, const CallGraph& graph);

    uint32_t index_of(ir::FunctionId function) const { return indexes_.at(function); }

    bool is_needed() const { return is_needed_; }
    bool has_methods() const { return !entries_.empty() && entries_.front().method != nullptr; }
    std::vector<ir::FunctionId> functions() const;
    void write(Text& text, const std::vector<FunctionNames>& names) const;

private:
    struct Entry {
        uint32_t index = 0;
        ir::FunctionId function = ir::no_id;
        ir::RecordId record = ir::no_id;
        const ir::Method* method = nullptr;  // null for a function used as a value
    };

    std::string comment_on(const Entry& entry) const;

    const ir::Module& module_;
    std::vector<Entry> entries_;  // by rising index
    std::unordered_map<ir::FunctionId, uint32_t> indexes_;
    bool is_needed_ = false;
};

}  // namespace oop2wat::wat
