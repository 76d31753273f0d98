// In a loop that walks a list or a tree, each round waits for the last one's link. The field is an f64, and
// integer instructions get the address out of its bits sooner than a float register can.
//
//     node = address(node.next)   ->   bits = node.next; node = digits(bits) >> (1086 - exponent(bits))
#include <unordered_set>

#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

constexpr int fraction_bits = 52;
constexpr int exponent_bias = 1023;

// The local that an assignment copies, or reaches its value from through fields.
std::optional<LocalId> origin_of(const Node* assignment) {
    const Node* value = assignment->operands[0];
    if (kind_of(value) != Kind::Address) return std::nullopt;
    while (value->op == Op::Convert || value->op == Op::FieldGet) value = value->operands[0];
    return value->op == Op::LocalGet ? std::optional(value->id) : std::nullopt;
}

bool reads_link(const Node* step) {
    if (step->op != Op::LocalSet || step->operands[0]->op != Op::Convert) return false;
    const Node* field = step->operands[0]->operands[0];
    return field->op == Op::FieldGet && kind_of(field) == Kind::AddressInF64 && origin_of(step);
}

class Walk {
public:
    explicit Walk(const Node* loop) {
        for_each_node(loop, [&](const Node* node) {
            if (node->op != Op::LocalSet) return;
            if (const std::optional<LocalId> origin = origin_of(node)) origins_.emplace(node->id, *origin);
        });
    }

    // Whether a later round reads the same link from what this step has read.
    bool comes_round(const Node* step) const {
        std::unordered_set<LocalId> seen;
        for (std::vector<LocalId> pending{*origin_of(step)}; !pending.empty();) {
            const LocalId local = pending.back();
            pending.pop_back();
            if (local == step->id) return true;
            if (!seen.insert(local).second) continue;
            for (auto [at, end] = origins_.equal_range(local); at != end; ++at) pending.push_back(at->second);
        }
        return false;
    }

private:
    std::unordered_multimap<LocalId, LocalId> origins_;
};

Node* read_as_bits(Builder& build, Node* step) {
    build.span = step->span;
    const Node* field = step->operands[0]->operands[0];
    const Record& record = build.module().records[field->id];
    Node* load =
        build.make(Op::Load, Kind::U64, {field->operands[0]}, no_id, record.fields[field->index].offset);
    load->note = record.name.str() + "." + record.fields[field->index].name.str() + ", as bits";
    Node* bits = hold(build, "bits", load);

    const auto shifted = [&](Primitive way, Node* value, int count) {
        return build.binary(way, value, build.integer(Kind::U64, count));
    };
    // An f64 leaves out its leading 1. Bit 62 stands in, since it is set in every number from 2 up.
    Node* leading =
        shifted(Primitive::ShiftLeft, shifted(Primitive::ShiftRight, build.get(bits->id), 62), 63);
    Node* fraction = shifted(Primitive::ShiftLeft, build.get(bits->id), 63 - fraction_bits);
    Node* digits = build.binary(Primitive::Or, leading, fraction);
    digits->note = "its digits, with the leading 1 in the top bit";
    Node* excess = build.binary(Primitive::Subtract, build.integer(Kind::U64, exponent_bias + 63),
                                shifted(Primitive::ShiftRight, build.get(bits->id), fraction_bits));
    Node* address = build.binary(Primitive::ShiftRight, digits, excess);
    address->note = "moved down as its exponent says";
    step->operands[0] = build.convert(address, step->operands[0]->type);
    return build.statements({bits, step});
}

void follow_within(Builder& build, Node*& node) {
    if (node->op != Op::Loop) {
        for (Node*& operand : node->operands) follow_within(build, operand);
        return;
    }
    const Walk walk(node);
    rewrite_warm(node, [&](Node* step) {
        return reads_link(step) && walk.comes_round(step) ? read_as_bits(build, step) : step;
    });
}

}  // namespace

void follow_links(Module& module, Function& function) {
    Builder build(module, function);
    follow_within(build, function.body);
    flatten(module, function);
}

}  // namespace oop2wat::optimize
