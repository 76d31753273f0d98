// Who calls whom, among the functions that a host can reach.
#pragma once

#include <functional>
#include <vector>

#include "ir/module.hpp"
#include "source/sources.hpp"

namespace oop2wat::wat {

// A function, by its id; or a slot of the method table, which calls every method in it; or the one vertex
// that stands for CallIndirect, and calls every function whose index is taken.
using Vertex = uint32_t;
using VertexSet = std::vector<bool>;

// Where in its function a node stands.
struct Site {
    const ir::Node* node = nullptr;  // null for the calls that a slot or CallIndirect passes on
    bool in_try = false;
    bool in_users_code = false;
};

struct CallEdge {
    Vertex caller = 0;
    Vertex callee = 0;
    Site site;
};

class CallGraph {
public:
    using EdgeTest = std::function<bool(const CallEdge&)>;

    // What a function does by itself.
    struct Deeds {
        std::vector<Site> exits;  // each Fail, Throw, Rethrow and CallRuntime
        bool catches = false;
        bool reads_state = false;  // or changes it: a variable global or a static object
    };

    // Starts from the exports, the entry, Module::print_result and `more_roots`.
    CallGraph(const ir::Module& module, const Sources& sources,
              const std::vector<ir::FunctionId>& more_roots = {});

    size_t size() const { return reached_.size(); }
    const std::vector<ir::FunctionId>& functions() const { return functions_; }  // those reached
    const std::vector<CallEdge>& edges() const { return edges_; }
    const Deeds& deeds(ir::FunctionId function) const { return deeds_[function]; }
    const std::vector<bool>& globals_read() const { return globals_read_; }
    const std::vector<ir::FunctionId>& indexed_functions() const { return indexed_; }

    bool reaches(Vertex vertex) const { return reached_[vertex]; }
    bool calls_slot(uint32_t slot) const { return reached_[first_slot_ + slot]; }
    bool is_function(Vertex vertex) const { return vertex < indirect_; }
    Vertex callee_of(const ir::Node* call) const;

    // Each adds to the set all that can get to it, or be got to from it, along edges that pass the test.
    void add_callers(VertexSet& set, const EdgeTest& follows = {}) const;
    void add_callees(VertexSet& set) const;

    // A number for each vertex, which two share if each can lead to the other.
    std::vector<uint32_t> cycles() const;

private:
    void list_slots();
    void reach(Vertex vertex);
    void connect(Vertex caller, Vertex callee, Site site);
    void scan(ir::FunctionId function, Site site);

    const ir::Module& module_;
    const Sources& sources_;
    Vertex indirect_;
    Vertex first_slot_;
    std::vector<std::vector<ir::FunctionId>> slots_;
    VertexSet reached_;
    std::vector<Vertex> unscanned_;
    std::vector<ir::FunctionId> functions_;
    std::vector<ir::FunctionId> indexed_;
    std::vector<bool> is_indexed_;
    std::vector<Deeds> deeds_;
    std::vector<bool> globals_read_;
    std::vector<CallEdge> edges_;
    std::vector<std::vector<uint32_t>> edges_from_;
    std::vector<std::vector<uint32_t>> edges_to_;
};

}  // namespace oop2wat::wat
