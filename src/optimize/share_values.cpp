// Numbers the values of a function, so that one which is at hand is not fetched or worked out again.
// This propagates copies and constants, reuses what was loaded or just stored, and decides repeated tests.
//
//     p.x = a + b; q = p; f(q.x)   ->   t = a + b; p.x = t; q = p; f(t)
#include <array>
#include <bit>
#include <unordered_map>

#include "optimize/flow.hpp"
#include "optimize/fold.hpp"
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

// Two expressions with one number have one value. 0 is no number yet.
using Number = uint32_t;

// How to get a value again.
struct Supply {
    Node* node = nullptr;   // a constant, or else the expression that first gave the value
    LocalId local = no_id;  // holds it: for good if there is a node, else until it is next assigned
    Number earlier = 0;     // the index of the supply to fall back on then
    size_t serial = 0;
};

// A field of an object, however deep among its inline fields.
struct Part {
    Number object = 0;
    uint32_t offset = 0;
};

// Each slot holds a number: the value of a local, the state of a place, or the index of a value's supply.
class ValueSharer : Flow<Number> {
public:
    ValueSharer(Module& module, Function& function, Effects& effects)
        : build_(module, function), effects_(effects) {}

    void run() { walk_function(build_.function()); }

private:
    using Key = std::array<uint64_t, 4>;

    struct KeyHash {
        size_t operator()(const Key& key) const {
            uint64_t hash = 0;
            for (const uint64_t part : key) hash = std::rotl((hash ^ part) * 0x9E3779B97F4A7C15, 29);
            return hash;
        }
    };

    static Slot local_slot(LocalId local) { return 3 * local + 1; }
    static Slot place_slot(Place place) { return 3 * place + 2; }
    static Slot supply_slot(Number value) { return 3 * value; }
    static constexpr Slot all_memory_slot = 0;

    Number join(const Number& one, const Number& other) const override { return one == other ? one : 0; }

    void weaken(const Node* region) override {
        for_each_node(region, [&](const Node* node) {
            if (assigns_local(node)) learn(local_slot(node->id), 0);
        });
        overwrite(effects_.of_tree(region));
    }

    void visit(Node*& node) override { tested_[&node] = number(node); }

    void assume(Node*& condition, bool holds) override {
        offer(tested_[&condition], {build_.boolean(holds)});
    }

    void overwrite(const Writes& writes) {
        if (writes.everything) learn(all_memory_slot, 0);
        for (const Place place : writes.places) learn(place_slot(place), 0);
    }

    Number number_in(Slot slot) {
        if (fact(slot) == 0) learn(slot, ++last_number_);
        return fact(slot);
    }

    Number number_of(const Key& key) {
        Number& known = numbers_[key];
        if (known == 0) known = ++last_number_;
        return known;
    }

    void offer(Number value, Supply supply) {
        supply.earlier = fact(supply_slot(value));
        supply.serial = supplies_.size();
        supplies_.push_back(supply);
        learn(supply_slot(value), static_cast<Number>(supplies_.size()));
    }

    Supply* supply_of(Number value) {
        for (Number index = fact(supply_slot(value)); index != 0; index = supplies_[index - 1].earlier) {
            Supply& supply = supplies_[index - 1];
            if (supply.node != nullptr || fact(local_slot(supply.local)) == value) return &supply;
        }
        return nullptr;
    }

    static bool is_ready(const Supply* supply) {
        return supply != nullptr && (supply->local != no_id || is_constant(supply->node));
    }

    Node* take(Supply& supply, const Node* replaced) {
        if (!is_ready(&supply)) {
            Node* first = build_.module().arena.make(*supply.node);
            Node* step = hold(build_, name_for(first), first);
            supply.local = step->id;
            *supply.node = *build_.sequence({step, build_.get(step->id)});
        }
        Node* node = supply.local != no_id ? build_.get(supply.local) : build_.clone(supply.node);
        node->span = replaced->span;
        return node;
    }

    Symbol name_for(const Node* node) const {
        if (node->op == Op::Convert || node->op == Op::Untag) return name_for(node->operands[0]);
        if (node->op == Op::Sequence) return name_for(node->operands.back());
        if (node->op == Op::LocalGet) return build_.function().locals[node->id].name;
        if (node->op == Op::GlobalGet) return build_.module().globals[node->id].name;
        return node->op == Op::FieldGet ? build_.module().records[node->id].fields[node->index].name
                                        : "value";
    }

    // Plain arithmetic is left where it stands, since the engine shares that itself.
    bool is_worth_holding(const Node* node) const {
        const bool leaves_f64 = node->op == Op::Convert && is_held_as_integer(kind_of(node)) &&
                                !is_held_as_integer(kind_of(node->operands[0]));
        const bool tags_int = node->op == Op::Tag && node->operands[0]->op != Op::Real &&
                              kind_of(node->operands[0]) == Kind::WholeInF64;
        return tags_int || reads_memory(node) || is_runtime_query(node) ||
               is_overflow_check(build_.module(), node) || node->op == Op::ClassOf || node->op == Op::Untag ||
               leaves_f64 || is_integer_division(node);
    }

    bool is_repeatable(const Node* node) const {
        if (node->op == Op::GlobalGet) return !build_.module().globals[node->id].is_runtime;
        if (node->operands.size() > 2) return false;
        return only_reads(node) || is_runtime_query(node) || is_overflow_check(build_.module(), node);
    }

    static Key key_of(Op op, Kind kind, Primitive primitive, uint64_t detail, Number left, Number right = 0) {
        const auto bits = [](auto field) { return static_cast<uint64_t>(field); };
        return {bits(op) << 16 | bits(kind) << 8 | bits(primitive), detail, bits(left) << 32 | right, 0};
    }

    // Of the read that `access` is, or that would fetch what it stores.
    Key key_of_read(const Node* access, Kind kind, Number address) {
        const bool is_field = access->op == Op::FieldGet || access->op == Op::FieldSet;
        const uint32_t offset =
            is_field ? build_.module().records[access->id].fields[access->index].offset : access->index;
        const Part part = part_at(address, offset);
        Key key = key_of(Op::Load, kind, Primitive::None, part.offset, part.object);
        key[3] = state_of_memory(access);
        return key;
    }

    Part part_at(Number address, uint32_t offset) const {
        const auto inner = inline_parts_.find(address);
        return inner == inline_parts_.end() ? Part{address, offset}
                                            : Part{inner->second.object, inner->second.offset + offset};
    }

    void note_inline_part(const Node* node, Number object, Number address) {
        inline_parts_[address] =
            part_at(object, build_.module().records[node->id].fields[node->index].offset);
    }

    // A store to `p.a.x` may change any `x`, but not `p.b.x`.
    void spare_other_parts(const Key& before, const Key& after) {
        const auto known = reads_of_parts_.find({0, 0, before[2], before[3]});
        if (known == reads_of_parts_.end()) return;
        for (Key key : std::vector<Key>(known->second)) {
            if (key[1] == before[1]) continue;
            const Number value = numbers_.at(key);
            key[3] = after[3];
            numbers_[key] = value;
            note_read_of_part(key);
        }
    }

    void note_read_of_part(const Key& key) {
        std::vector<Key>& reads = reads_of_parts_[{0, 0, key[2], key[3]}];
        if (std::find(reads.begin(), reads.end(), key) == reads.end()) reads.push_back(key);
    }

    uint64_t state_of_memory(const Node* access) {
        const uint64_t whole = number_in(all_memory_slot);
        return whole << 32 | number_in(place_slot(effects_.place_of(access)));
    }

    Key key_of(const Node* node, Number left, Number right) {
        if (reads_memory(node)) return key_of_read(node, kind_of(node), left);
        uint64_t detail = node->op == Op::FieldAddress ? uint64_t{node->id} << 32 | node->index : 0;
        if (node->op == Op::Static || node->op == Op::FunctionIndex) detail = node->id;
        if (node->op == Op::Integer) detail = static_cast<uint64_t>(node->integer);
        if (node->op == Op::Real) detail = std::bit_cast<uint64_t>(node->real);
        if (node->op == Op::String || node->op == Op::CallRuntime) detail = detail_of(node->text);
        return key_of(node->op, kind_of(node), node->primitive, detail, left, right);
    }

    static uint64_t detail_of(Symbol text) { return std::bit_cast<uintptr_t>(&text.str()); }

    Number number(Node*& node) {
        if (node->op == Op::LocalGet) return number_local(node);
        const size_t start = mark();
        const size_t supplies_before = supplies_.size();
        const size_t effects_before = effects_met_;
        Number operands[2] = {};
        for (size_t i = 0; i < node->operands.size(); ++i) {
            const Number operand = number(node->operands[i]);
            if (i < std::size(operands)) operands[i] = operand;
        }
        if (std::all_of(node->operands.begin(), node->operands.end(), is_constant)) node = fold(build_, node);
        if (!is_repeatable(node)) return perform(node, operands[0], operands[1]);

        const Key key = is_constant(node) ? key_of(node, 0, 0) : key_of(node, operands[0], operands[1]);
        const Number value = number_of(key);
        if (node->op == Op::FieldAddress) note_inline_part(node, operands[0], value);
        if (node->op == Op::FieldGet && inline_parts_.contains(operands[0])) note_read_of_part(key);
        Supply* supply = supply_of(value);
        // In tag(untag(p.x)) the value comes from an operand, which would go along with the node.
        if (supply != nullptr && supply->node != nullptr && supply->serial >= supplies_before)
            supply = nullptr;
        const bool is_supplied = is_ready(supply) || (supply != nullptr && is_worth_holding(node));
        if (is_constant(node)) {
            if (supply == nullptr) offer(value, {node});
        } else if (is_supplied && effects_met_ == effects_before) {
            // The operands go, so what they offered must go too.
            rewind(start);
            node = take(*supply, node);
        } else {
            if (is_worth_holding(node)) offer(value, {node});
            if (!is_droppable(node)) ++effects_met_;
            remember_inverse(node, operands[0], value);
        }
        return value;
    }

    // Undoing this node gives its operand again, however far the value has travelled.
    void remember_inverse(const Node* node, Number operand, Number value) {
        if (node->operands.size() != 1) return;
        const Kind inner = kind_of(node->operands[0]);
        const auto equate = [&](Op op, Kind kind, uint64_t detail, Number result) {
            numbers_.try_emplace(key_of(op, kind, Primitive::None, detail, value), result);
        };
        if (node->op == Op::Tag && (inner == Kind::F64 || inner == Kind::WholeInF64)) {
            Node* id = build_.integer(Kind::I32, inner == Kind::F64 ? class_id::real : class_id::integer);
            equate(Op::TagOf, Kind::I32, 0, number(id));
            equate(Op::Untag, inner, 0, operand);
            if (inner == Kind::F64) equate(Op::CallRuntime, inner, detail_of("untag_number"), operand);
        } else if (node->op == Op::Untag && kind_of(node) == Kind::WholeInF64) {
            equate(Op::Tag, inner, 0, operand);
        } else if (node->op == Op::Convert && is_packing(inner, kind_of(node))) {
            equate(Op::Convert, inner, 0, operand);
        } else {
            return;
        }
        if (supply_of(operand) == nullptr) offer(operand, {node->operands[0]});
    }

    static bool is_packing(Kind from, Kind to) {
        return (from == Kind::Address && to == Kind::AddressInF64) ||
               (from == Kind::I64 && to == Kind::WholeInF64) || (from == Kind::Bool && to == Kind::BoolInF64);
    }

    Number number_local(Node*& node) {
        const Number value = number_in(local_slot(node->id));
        Supply* supply = supply_of(value);
        if (is_ready(supply)) {
            node = take(*supply, node);
        } else {
            offer(value, {nullptr, node->id});
        }
        return value;
    }

    Number perform(Node* node, Number first, Number second) {
        ++effects_met_;
        if (node->op == Op::FieldSet && inline_parts_.contains(first)) {
            const Kind kind = kind_of(node->operands[1]);
            const Key before = key_of_read(node, kind, first);
            overwrite(effects_.of_node(node));
            const Key after = key_of_read(node, kind, first);
            if (after != before) spare_other_parts(before, after);
            note_read_of_part(after);
        } else {
            overwrite(effects_.of_node(node));
        }
        const Number result = ++last_number_;
        if (node->op == Op::LocalSet) assign(node, first);
        if (node->op == Op::GlobalSet) remember_store(node, 0, first);
        if (node->op == Op::FieldSet || node->op == Op::Store) remember_store(node, first, second);
        if (node->op == Op::New) remember_class(build_.module().records[node->id], result);
        return result;
    }

    void assign(const Node* step, Number value) {
        learn(local_slot(step->id), value);
        if (!is_ready(supply_of(value))) offer(value, {nullptr, step->id});
        if (step->operands[0]->op != Op::LocalGet) return;
        // The variable is about to lose its uses to the temporary, which reads better under its name.
        std::vector<Local>& locals = build_.function().locals;
        Local& source = locals[step->operands[0]->id];
        if (source.is_temporary && !locals[step->id].is_temporary) source.name = locals[step->id].name;
    }

    void remember_store(const Node* store, Number address, Number value) {
        Node* stored = store->operands.back();
        numbers_[key_of_read(store, kind_of(stored), address)] = value;
        if (supply_of(value) == nullptr) offer(value, {stored});
    }

    void remember_class(const Record& record, Number object) {
        if (!record.has_header) return;
        Node* id = build_.integer(Kind::I32, record.class_id);
        const Number value = number(id);
        numbers_[key_of(Op::ClassOf, Kind::I32, Primitive::None, 0, object)] = value;
    }

    Builder build_;
    Effects& effects_;
    std::unordered_map<Key, Number, KeyHash> numbers_;
    std::unordered_map<Number, Part> inline_parts_;                      // by the number of a FieldAddress
    std::unordered_map<Key, std::vector<Key>, KeyHash> reads_of_parts_;  // by object and state of memory
    std::deque<Supply> supplies_;
    std::unordered_map<Node**, Number> tested_;
    Number last_number_ = 0;
    size_t effects_met_ = 0;
};

}  // namespace

void share_values(Module& module, Function& function, Effects& effects) {
    ValueSharer(module, function, effects).run();
    flatten(module, function);
}

}  // namespace oop2wat::optimize
