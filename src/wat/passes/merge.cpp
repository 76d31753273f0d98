#include "wat/passes/merge.hpp"

#include <unordered_map>

#include "ir/walk.hpp"
#include "support/flat_map.hpp"

namespace oop2wat::wat {
namespace {

using ir::FunctionId;
using ir::Node;
using ir::Op;

bool names_function(const Node* node) { return node->op == Op::Call || node->op == Op::FunctionIndex; }

// Bytes that two functions share only if they come from one definition and do the same.
class Fingerprint {
public:
    Fingerprint(const ir::Module& module, FunctionId id) : module_(module), self_(id) {
        const ir::Function& function = module.functions[id];
        add(function.span.file, function.span.begin, function.parameter_count, function.result.kind);
        if (!function.span.known()) add(function.name);
        for (ir::LocalId local = 0; local < function.parameter_count; ++local) {
            add(function.locals[local].type.kind, number_of(local));
        }
        ir::for_each_node(function.body, [this](const Node* node) { add_node(node); });
    }

    std::string take() { return std::move(bytes_); }

private:
    template <typename... Parts>
    void add(const Parts&... parts) {
        (bytes_.append(reinterpret_cast<const char*>(&parts), sizeof parts), ...);
    }

    // Locals are numbered by first use, since twins may differ in those that they do not use.
    uint32_t number_of(ir::LocalId local) {
        return numbers_.emplace(local, static_cast<uint32_t>(numbers_.size())).first->second;
    }

    void add_node(const Node* node) {
        add(node->op, node->primitive, node->type.kind, static_cast<uint32_t>(node->operands.size()));
        switch (node->op) {
            case Op::Integer: return add(node->integer, node->note);
            case Op::Real: return add(node->real, node->note);
            case Op::LocalGet:
            case Op::LocalSet:
            case Op::Try: return add(number_of(node->id));
            case Op::FieldGet:
            case Op::FieldSet:
            case Op::FieldAddress: {
                const ir::Record& record = module_.records[node->id];
                return add(record.name, record.fields[node->index].name, record.fields[node->index].offset);
            }
            case Op::Statement: return add(node->span);
            default:
                add(names_function(node) && node->id == self_ ? ir::no_id : node->id, node->index,
                    node->text);
        }
    }

    const ir::Module& module_;
    FunctionId self_;
    FlatMap<ir::LocalId, uint32_t> numbers_;
    std::string bytes_;
};

class Merger {
public:
    Merger(ir::Module& module, const Sources& sources)
        : module_(module), sources_(sources), stand_in_(module.functions.size(), ir::no_id) {}

    void run() {
        for (FunctionId id = 0; id < module_.functions.size(); ++id) {
            if (may_merge(id)) stand_in_for(id);
        }
        if (!merged_any_) return;
        for (ir::Function& function : module_.functions) redirect(function.body);
        for (ir::Record& record : module_.records) {
            for (ir::Method& method : record.methods) {
                if (method.function != ir::no_id) method.function = stand_in_for(method.function);
            }
        }
        for (ir::Global& global : module_.globals) redirect(global.initial);
    }

private:
    // One that holds the user's code is left alone: its twin may blame another line.
    bool may_merge(FunctionId id) const {
        const ir::Function& function = module_.functions[id];
        return function.is_library && function.body != nullptr && function.exports.empty() &&
               id != module_.entry && !ir::any_node(function.body, [this](const Node* node) {
                   return sources_.is_users(node->span);
               });
    }

    // Callees are settled first, so that callers which differ only in twins become twins too.
    FunctionId stand_in_for(FunctionId id) {
        if (stand_in_[id] != ir::no_id) return stand_in_[id];
        stand_in_[id] = id;
        if (!may_merge(id)) return id;
        redirect(module_.functions[id].body);
        stand_in_[id] = first_with_.emplace(Fingerprint(module_, id).take(), id).first->second;
        merged_any_ = merged_any_ || stand_in_[id] != id;
        return stand_in_[id];
    }

    void redirect(Node* tree) {
        if (tree == nullptr) return;
        ir::for_each_node(tree, [this](Node* node) {
            if (names_function(node)) node->id = stand_in_for(node->id);
        });
    }

    ir::Module& module_;
    const Sources& sources_;
    std::vector<FunctionId> stand_in_;
    std::unordered_map<std::string, FunctionId> first_with_;
    bool merged_any_ = false;
};

}  // namespace

void merge_library_functions(ir::Module& module, const Sources& sources) { Merger(module, sources).run(); }

}  // namespace oop2wat::wat
