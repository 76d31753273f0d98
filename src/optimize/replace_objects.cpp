// An object that never leaves its function is not allocated: each of its fields becomes a local.
//
//     v = new Vec; v.x = a; f(v.x)   ->   v.x = 0; v.x = a; f(v.x)
//
// Locals that are copied to each other form a group, which is replaced as a whole, and a copy then copies
// each field. That is only right if no field changes once its object has two names.
#include <map>
#include <numeric>

#include "layout/layout.hpp"
#include "optimize/flow.hpp"
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

constexpr size_t most_fields = 16;

struct Cell {
    Symbol name;
    Type type;
};

// A read or write of a fixed part of the object that a local points to.
struct Access {
    LocalId local = no_id;
    uint32_t offset = 0;
    Cell cell;
};

bool is_write(const Node* node) { return node->op == Op::FieldSet || node->op == Op::Store; }

std::optional<Access> access_of(const Module& module, const Node* node) {
    const bool is_raw = node->op == Op::Load || node->op == Op::Store;
    if (!is_raw && node->op != Op::FieldGet && node->op != Op::FieldSet) return std::nullopt;
    const auto field_of = [&](const Node* user) -> const Field& {
        return module.records[user->id].fields[user->index];
    };
    Access access{
        no_id,
        is_raw ? node->index : field_of(node).offset,
        {is_raw ? "item" : field_of(node).name, is_write(node) ? node->operands[1]->type : node->type}};
    const Node* object = node->operands[0];
    for (; object->op == Op::FieldAddress; object = object->operands[0])
        access.offset += field_of(object).offset;
    if (object->op != Op::LocalGet) return std::nullopt;
    access.local = object->id;
    return access;
}

// A group that is tested for null has one more cell, which says whether there is an object.
constexpr uint32_t presence_offset = UINT32_MAX / 2;

// The local that a node tests for null, or no_id.
LocalId tested_for_null(const Node* node) {
    const bool compares = is_operation(node, Primitive::Equal) || is_operation(node, Primitive::NotEqual);
    if (!is_operation(node, Primitive::IsZero) && !(compares && integer_of(node->operands[1]) == 0))
        return no_id;
    const Node* operand = node->operands[0];
    return operand->op == Op::LocalGet && kind_of(operand) == Kind::Address ? operand->id : no_id;
}

struct Group {
    bool escapes = false;
    bool allocates = false;
    std::map<uint32_t, Cell> cells;  // by offset
};

// The fact is whether a local is the only name of its object.
class EscapeAnalysis : Flow<uint8_t> {
public:
    EscapeAnalysis(const Module& module, Function& function)
        : module_(module), leaders_(function.locals.size()), groups_(function.locals.size()) {
        std::iota(leaders_.begin(), leaders_.end(), 0);
        for_each_node(function.body, [&](const Node* node) {
            if (is_copy(node)) leaders_[leader_of(node->id)] = leader_of(node->operands[0]->id);
        });
        sizes_.resize(leaders_.size());
        for (LocalId local = 0; local < leaders_.size(); ++local) {
            ++sizes_[leader_of(local)];
            if (local < function.parameter_count) group_of(local).escapes = true;
        }
        survey(function.body);
        walk_function(function);
    }

    // Null unless the local's objects can be replaced.
    const Group* replaceable(LocalId local) {
        const Group& group = group_of(local);
        return group.allocates && !group.escapes ? &group : nullptr;
    }

    static bool is_copy(const Node* node) {
        return node->op == Op::LocalSet && node->operands[0]->op == Op::LocalGet;
    }

private:
    LocalId leader_of(LocalId local) {
        while (leaders_[local] != local) local = leaders_[local] = leaders_[leaders_[local]];
        return local;
    }

    Group& group_of(LocalId local) { return groups_[leader_of(local)]; }

    void add_cell(const Access& access) {
        Group& group = group_of(access.local);
        if (group.escapes) return;
        const auto end_of = [&](uint32_t offset, const Cell& cell) {
            return offset + layout::size_of(module_, cell.type);
        };
        for (const auto& [offset, cell] : group.cells) {
            const bool overlaps =
                offset < end_of(access.offset, access.cell) && access.offset < end_of(offset, cell);
            if (overlaps && (offset != access.offset || cell.type.kind != access.cell.type.kind))
                group.escapes = true;
        }
        group.cells.try_emplace(access.offset, access.cell);
        if (group.cells.size() > most_fields) group.escapes = true;
    }

    void survey(const Node* node) {
        if (const std::optional<Access> access = access_of(module_, node)) {
            add_cell(*access);
            if (is_write(node)) survey(node->operands[1]);
            return;
        }
        if (is_copy(node)) return;
        if (const LocalId tested = tested_for_null(node); tested != no_id)
            return add_cell({tested, presence_offset, {"exists", Kind::Bool}});
        if (node->op == Op::LocalSet && node->operands[0]->op == Op::New) {
            group_of(node->id).allocates = true;
        } else if (node->op == Op::LocalGet || (assigns_local(node) && integer_of(node->operands[0]) != 0)) {
            group_of(node->id).escapes = true;
        }
        for (const Node* operand : node->operands) survey(operand);
    }

    uint8_t join(const uint8_t& one, const uint8_t& other) const override { return std::min(one, other); }

    void weaken(const Node* region) override {
        for_each_node(region, [&](const Node* node) {
            if (is_copy(node)) share(node);
        });
    }

    void share(const Node* copy) {
        learn(copy->id, 0);
        learn(copy->operands[0]->id, 0);
    }

    void visit(Node*& step) override {
        if (is_copy(step)) share(step);
        if (step->op == Op::LocalSet && step->operands[0]->op == Op::New) learn(step->id, 1);
        const std::optional<Access> access = is_write(step) ? access_of(module_, step) : std::nullopt;
        if (access && fact(access->local) == 0 && sizes_[leader_of(access->local)] > 1)
            group_of(access->local).escapes = true;
    }

    const Module& module_;
    std::vector<LocalId> leaders_;
    std::vector<Group> groups_;    // by leader
    std::vector<uint32_t> sizes_;  // likewise
};

// A user's field holds an address in an f64, which a local need not.
Type native_type(Type type) {
    if (type.kind == Kind::AddressInF64) type.kind = Kind::Address;
    return type.kind == Kind::BoolInF64 ? Kind::Bool : type;
}

class ObjectReplacer {
public:
    ObjectReplacer(Module& module, Function& function)
        : build_(module, function), analysis_(module, function) {}

    bool run() {
        rewrite(build_.function().body, [&](Node* node) { return replace(node); });
        return changed_;
    }

private:
    LocalId local_for(LocalId object, uint32_t offset) {
        const auto [entry, is_new] = locals_.try_emplace({object, offset});
        if (is_new) {
            const Cell& cell = analysis_.replaceable(object)->cells.at(offset);
            entry->second = build_.add_temporary(
                build_.function().locals[object].name.str() + "." + cell.name.str(), native_type(cell.type));
        }
        return entry->second;
    }

    Node* replace(Node* node) {
        build_.span = node->span;
        if (node->op == Op::LocalSet && analysis_.replaceable(node->id) != nullptr)
            return assign_fields(node);
        if (const LocalId tested = tested_for_null(node); is_replaced(tested)) {
            Node* exists = build_.get(local_for(tested, presence_offset));
            return node->primitive == Primitive::NotEqual ? exists : negation(build_, exists);
        }
        const std::optional<Access> access = access_of(build_.module(), node);
        if (!access || !is_replaced(access->local)) return node;
        const LocalId local = local_for(access->local, access->offset);
        if (!is_write(node)) return build_.convert(build_.get(local), node->type);
        return build_.set(local, build_.convert(node->operands[1], native_type(access->cell.type)));
    }

    bool is_replaced(LocalId local) {
        return local < original_count_ && analysis_.replaceable(local) != nullptr;
    }

    Node* assign_fields(const Node* step) {
        changed_ = true;
        const Node* value = step->operands[0];
        Nodes steps;
        for (const auto& [offset, cell] : analysis_.replaceable(step->id)->cells) {
            const bool is_set = offset == presence_offset && value->op == Op::New;
            Node* field = value->op == Op::LocalGet
                              ? build_.get(local_for(value->id, offset))
                              : constant(build_, native_type(cell.type), is_set ? 1 : 0);
            steps.push_back(build_.set(local_for(step->id, offset), field));
        }
        return build_.statements(steps);
    }

    Builder build_;
    EscapeAnalysis analysis_;
    size_t original_count_ = build_.function().locals.size();
    std::map<std::pair<LocalId, uint32_t>, LocalId> locals_;  // by object and offset
    bool changed_ = false;
};

}  // namespace

bool replace_objects(Module& module, Function& function) {
    if (!contains(function.body, Op::New) || !ObjectReplacer(module, function).run()) return false;
    flatten(module, function);
    return true;
}

}  // namespace oop2wat::optimize
