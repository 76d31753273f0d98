// Takes addresses and truth values out of their f64s. Only the user's fields and the signatures of exports
// still hold them that way.
#include "optimize/passes.hpp"
#include "optimize/retype.hpp"

namespace oop2wat::optimize {
namespace {

Kind without_f64(Kind kind) {
    if (kind == Kind::AddressInF64 || kind == Kind::UnitInF64) return Kind::Address;
    return kind == Kind::BoolInF64 ? Kind::Bool : kind;
}

// Adding 2^52 to a small whole number leaves it in the low bits of the sum. Unlike i32.trunc_f64_u this
// cannot trap, so the engine adds no tests.
Node* extract_address(Builder& build, Node* conversion) {
    build.span = conversion->span;
    Node* sum = build.binary(Primitive::Add, build.convert(conversion->operands[0], Kind::F64),
                             build.real(Kind::F64, 0x1p52));
    conversion->operands[0] = build.unary(Primitive::Reinterpret, sum);
    conversion->note = "the low bits of x + 2^52 are x";
    return conversion;
}

bool is_bits_of_tagged(const Node* node) {
    return is_operation(node, Primitive::Reinterpret) && kind_of(node->operands[0]) == Kind::Tagged;
}

// A slot that is wanted as bits need not pass through a float register.
Node* move_bits_directly(Node* node) {
    if (is_bits_of_tagged(node) && node->operands[0]->op == Op::Load) {
        node->operands[0]->type = node->type;
        return node->operands[0];
    }
    if (node->op == Op::Store && is_operation(node->operands[1], Primitive::Reinterpret))
        node->operands[1] = node->operands[1]->operands[0];
    return node;
}

}  // namespace

void use_native_addresses(Module& module) {
    Retyper retyper(module, without_f64);
    for (FunctionId id = 0; id < module.functions.size(); ++id) {
        Function& function = module.functions[id];
        if (function.body == nullptr) continue;
        Builder build(module, function);
        rewrite(function.body, [&](Node* node) {
            if (kind_of(node) != Kind::UnitInF64 || has_effects(node)) return node;
            build.span = node->span;
            return constant(build, node->type, 0);
        });
        retyper.retype(id);
    }
}

void expand_address_conversions(Module& module, Function& function) {
    Builder build(module, function);
    rewrite(function.body, [&](Node* node) {
        const bool extracts = node->op == Op::Convert && kind_of(node) == Kind::Address &&
                              kind_of(node->operands[0]) == Kind::AddressInF64;
        return extracts ? extract_address(build, node) : move_bits_directly(node);
    });
}

}  // namespace oop2wat::optimize
