// Which memory a piece of code may change.
#pragma once

#include <unordered_map>
#include <vector>

#include "optimize/trees.hpp"

namespace oop2wat::optimize {

// A part of memory that overlaps no other: one global, the fields of one name, or all that Load reaches.
using Place = uint32_t;

struct Writes {
    bool everything = false;
    std::vector<Place> places;

    bool includes(Place place) const;
    void add(Place place);
    void add(const Writes& other);
};

// Kept in the `integer` of a FieldSet whose object is so new that nothing else can reach it.
inline constexpr int64_t initializes_object = 1;

// A call of the runtime that cannot fail, changes nothing that a program can see, and has a result that
// depends only on its arguments. Strings never change.
bool is_runtime_query(const Node* node);

class Effects {
public:
    explicit Effects(const Module& module) : module_(module) {}

    // Of a node that reads or assigns a global, a field or raw memory.
    Place place_of(const Node* node);

    // By the node itself, leaving its operands aside.
    Writes of_node(const Node* node);
    // By the time that control leaves the tree without an error.
    Writes of_tree(const Node* node);

    // Until this is called for a function, a call of it may change anything.
    void summarize(FunctionId function);

private:
    void collect(const Node* node, Writes& writes);

    const Module& module_;
    std::unordered_map<Symbol, Place> fields_;
    std::unordered_map<FunctionId, Writes> functions_;
};

}  // namespace oop2wat::optimize
