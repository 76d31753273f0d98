#include "optimize/effects.hpp"

#include <unordered_set>

namespace oop2wat::optimize {
namespace {

constexpr Place raw_memory = 0;

// A longer list would cost more to carry up the call graph than it could save.
constexpr size_t most_places = 32;

// These write only to memory that they allocate or keep to themselves.
bool keeps_to_itself(const std::string& function) {
    return function == "new_array" || function.starts_with("string_") || function.starts_with("math_") ||
           function.starts_with("table_") || function.starts_with("hash_") ||
           function.starts_with("builder_") || function.ends_with("_to_string");
}

}  // namespace

bool Writes::includes(Place place) const {
    return everything || std::find(places.begin(), places.end(), place) != places.end();
}

void Writes::add(Place place) {
    if (includes(place)) return;
    places.push_back(place);
    if (places.size() > most_places) *this = {true, {}};
}

void Writes::add(const Writes& other) {
    if (other.everything) *this = other;
    for (const Place place : other.places) add(place);
}

bool is_runtime_query(const Node* node) {
    static const std::unordered_set<Symbol> queries = {
        "string_size",    "string_byte",  "string_length", "string_is_ascii",   "string_equal",
        "string_compare", "string_hash",  "string_item",   "string_offset",     "string_code_at",
        "string_of_byte", "string_next",  "string_find",   "string_matches_at", "spread_hash",
        "mix_bits",       "untag_number", "math_fmod",     "math_pow",          "math_exp",
        "math_log",       "math_sin",     "math_cos",      "math_atan2",
    };
    return node->op == Op::CallRuntime && queries.contains(node->text);
}

Place Effects::place_of(const Node* node) {
    if (node->op == Op::GlobalGet || node->op == Op::GlobalSet) return 2 * node->id + 1;
    if (node->op != Op::FieldGet && node->op != Op::FieldSet) return raw_memory;
    // Load also reaches the items of a tuple, but never before they have their final values.
    const Field& field = module_.records[node->id].fields[node->index];
    return fields_.try_emplace(field.name, static_cast<Place>(2 * fields_.size() + 2)).first->second;
}

Writes Effects::of_node(const Node* node) {
    switch (node->op) {
        case Op::FieldSet:
            if (node->integer == initializes_object) return {};
            [[fallthrough]];
        case Op::GlobalSet:
        case Op::Store: return {false, {place_of(node)}};
        case Op::CallRuntime:
            return is_runtime_query(node) || keeps_to_itself(node->text.str()) ? Writes{}
                                                                               : Writes{false, {raw_memory}};
        case Op::Call: {
            if (is_overflow_check(module_, node)) return {};
            const auto known = functions_.find(node->id);
            return known != functions_.end() ? known->second : Writes{true, {}};
        }
        // A handler sees what was written on the way to an error, which `collect` leaves out.
        case Op::Try:
        case Op::CopyRecord:
        case Op::CallVirtual:
        case Op::CallIndirect: return {true, {}};
        default: return {};
    }
}

void Effects::collect(const Node* node, Writes& writes) {
    if (writes.everything) return;
    writes.add(of_node(node));
    for (const Node* operand : warm_operands(node)) collect(operand, writes);
}

Writes Effects::of_tree(const Node* node) {
    Writes writes;
    collect(node, writes);
    return writes;
}

void Effects::summarize(FunctionId function) {
    Writes writes = of_tree(module_.functions[function].body);
    functions_[function] = std::move(writes);
}

}  // namespace oop2wat::optimize
