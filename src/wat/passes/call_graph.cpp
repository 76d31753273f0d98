#include "wat/passes/call_graph.hpp"

#include <algorithm>

namespace oop2wat::wat {

using ir::Op;

namespace {

std::vector<Vertex> members_of(const VertexSet& set) {
    std::vector<Vertex> members;
    for (Vertex vertex = 0; vertex < set.size(); ++vertex) {
        if (set[vertex]) members.push_back(vertex);
    }
    return members;
}

Vertex take_last(std::vector<Vertex>& vertices) {
    const Vertex last = vertices.back();
    vertices.pop_back();
    return last;
}

}  // namespace

CallGraph::CallGraph(const ir::Module& module, const Sources& sources,
                     const std::vector<ir::FunctionId>& more_roots)
    : module_(module),
      sources_(sources),
      indirect_(static_cast<Vertex>(module.functions.size())),
      first_slot_(indirect_ + 1),
      is_indexed_(module.functions.size()),
      deeds_(module.functions.size()),
      globals_read_(module.globals.size()) {
    list_slots();
    reached_.resize(first_slot_ + slots_.size() + 1);
    edges_from_.resize(size());
    edges_to_.resize(size());

    for (ir::FunctionId id = 0; id < module.functions.size(); ++id) {
        if (!module.functions[id].exports.empty() || id == module.entry || id == module.print_result)
            reach(id);
    }
    for (const ir::FunctionId id : more_roots) reach(id);
    for (const ir::Global& global : module.globals) {
        if (global.initial != nullptr) scan(ir::no_id, {global.initial});
    }
    while (!unscanned_.empty()) {
        const Vertex vertex = take_last(unscanned_);
        if (is_function(vertex)) {
            const ir::Function& function = module.functions[vertex];
            if (function.body != nullptr)
                scan(vertex, {function.body, false, sources.is_users(function.span)});
        } else if (vertex >= first_slot_ && vertex - first_slot_ < slots_.size()) {
            for (const ir::FunctionId method : slots_[vertex - first_slot_]) connect(vertex, method, {});
        }
    }
    for (const ir::FunctionId function : indexed_) connect(indirect_, function, {});
    for (ir::FunctionId id = 0; id < indirect_; ++id) {
        if (reached_[id]) functions_.push_back(id);
    }
}

void CallGraph::list_slots() {
    for (const ir::Record& record : module_.records) {
        if (record.class_id == ir::no_id) continue;
        for (const ir::Method& method : record.methods) {
            if (method.slot == ir::no_id || method.function == ir::no_id) continue;
            if (method.slot >= slots_.size()) slots_.resize(method.slot + 1);
            slots_[method.slot].push_back(method.function);
        }
    }
}

Vertex CallGraph::callee_of(const ir::Node* call) const {
    if (call->op == Op::Call) return call->id;
    if (call->op == Op::CallIndirect) return indirect_;
    // The slots that no method fills share the last vertex.
    return first_slot_ + std::min(call->index, static_cast<uint32_t>(slots_.size()));
}

void CallGraph::reach(Vertex vertex) {
    if (reached_[vertex]) return;
    reached_[vertex] = true;
    unscanned_.push_back(vertex);
}

void CallGraph::connect(Vertex caller, Vertex callee, Site site) {
    edges_from_[caller].push_back(static_cast<uint32_t>(edges_.size()));
    edges_to_[callee].push_back(static_cast<uint32_t>(edges_.size()));
    edges_.push_back({caller, callee, site});
    reach(callee);
}

void CallGraph::scan(ir::FunctionId function, Site site) {
    const ir::Node* node = site.node;
    site.in_users_code = site.in_users_code || sources_.is_users(node->span);
    switch (node->op) {
        case Op::FunctionIndex:
            if (!is_indexed_[node->id]) indexed_.push_back(node->id);
            is_indexed_[node->id] = true;
            reach(node->id);
            break;
        case Op::Static:
            if (function != ir::no_id && !module_.records[module_.statics[node->id].record].fields.empty())
                deeds_[function].reads_state = true;
            break;
        case Op::GlobalSet:  // an entry that ran later would undo it
        case Op::GlobalGet: {
            const ir::Global& global = module_.globals[node->id];
            if (node->op == Op::GlobalGet) globals_read_[node->id] = true;
            // The compiler's own, which the entry does not set.
            const bool is_scratch = global.initial != nullptr && global.source_type.empty();
            if (global.is_mutable && !global.is_runtime && !is_scratch) deeds_[function].reads_state = true;
            break;
        }
        case Op::Call:
        case Op::CallVirtual:
        case Op::CallIndirect: connect(function, callee_of(node), site); break;
        case Op::Throw:
        case Op::Rethrow:
            if (module_.uncaught != ir::no_id) reach(module_.uncaught);
            [[fallthrough]];
        case Op::Fail:
        case Op::CallRuntime: deeds_[function].exits.push_back(site); break;
        case Op::Try:
            deeds_[function].catches = true;
            scan(function, {node->operands[0], true, site.in_users_code});
            return scan(function, {node->operands[1], site.in_try, site.in_users_code});
        default: break;
    }
    for (const ir::Node* operand : node->operands) scan(function, {operand, site.in_try, site.in_users_code});
}

void CallGraph::add_callers(VertexSet& set, const EdgeTest& follows) const {
    for (std::vector<Vertex> waiting = members_of(set); !waiting.empty();) {
        for (const uint32_t index : edges_to_[take_last(waiting)]) {
            const CallEdge& edge = edges_[index];
            if (set[edge.caller] || (follows && !follows(edge))) continue;
            set[edge.caller] = true;
            waiting.push_back(edge.caller);
        }
    }
}

void CallGraph::add_callees(VertexSet& set) const {
    for (std::vector<Vertex> waiting = members_of(set); !waiting.empty();) {
        for (const uint32_t index : edges_from_[take_last(waiting)]) {
            const Vertex callee = edges_[index].callee;
            if (!set[callee]) waiting.push_back(callee);
            set[callee] = true;
        }
    }
}

// Kosaraju's algorithm, with stacks of its own since a chain of calls can be as long as the program.
std::vector<uint32_t> CallGraph::cycles() const {
    std::vector<Vertex> finished;
    std::vector<uint32_t> edges_taken(size());
    VertexSet seen(size());
    std::vector<Vertex> path;
    for (Vertex start = 0; start < size(); ++start) {
        if (!seen[start]) path.push_back(start);
        while (!path.empty()) {
            const Vertex vertex = path.back();
            seen[vertex] = true;
            if (edges_taken[vertex] == edges_from_[vertex].size()) {
                finished.push_back(take_last(path));
                continue;
            }
            const Vertex callee = edges_[edges_from_[vertex][edges_taken[vertex]++]].callee;
            if (!seen[callee]) path.push_back(callee);
        }
    }

    std::vector<uint32_t> cycle(size(), ir::no_id);
    while (!finished.empty()) {
        const Vertex leader = take_last(finished);
        for (path = {leader}; !path.empty();) {
            const Vertex vertex = take_last(path);
            if (cycle[vertex] != ir::no_id) continue;
            cycle[vertex] = leader;
            for (const uint32_t index : edges_to_[vertex]) path.push_back(edges_[index].caller);
        }
    }
    return cycle;
}

}  // namespace oop2wat::wat
