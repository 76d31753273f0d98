#include "ir/verify.hpp"

#include <fmt/format.h>

#include <map>

#include "ir/print.hpp"
#include "ir/signature.hpp"
#include "ir/walk.hpp"

namespace oop2wat::ir {
namespace {

// The functions that a virtual call can reach, by slot and method name.
using SlotTargets = std::map<std::pair<uint32_t, Symbol>, std::vector<FunctionId>>;

bool fits(Kind given, Kind wanted) { return given == wanted || given == Kind::Never; }

bool is_integer(Kind kind) { return has_value(kind) && !is_float(machine_of(kind)); }
bool is_plain_float(Kind kind) { return kind == Kind::F32 || kind == Kind::F64; }

bool applies_to(Primitive primitive, Kind kind) {
    switch (primitive) {
        case Primitive::None: return false;
        case Primitive::Remainder:
        case Primitive::And:
        case Primitive::Or:
        case Primitive::Xor:
        case Primitive::ShiftLeft:
        case Primitive::ShiftRight: return is_integer(kind);
        case Primitive::FloorDivide:
        case Primitive::FloorModulo: return kind == Kind::WholeInF64;
        case Primitive::Divide: return is_integer(kind) || is_plain_float(kind);
        case Primitive::Minimum:
        case Primitive::Maximum:
        case Primitive::Absolute: return is_plain_float(kind) || kind == Kind::WholeInF64;
        case Primitive::CopySign:
        case Primitive::SquareRoot:
        case Primitive::Floor:
        case Primitive::Ceiling:
        case Primitive::Truncate:
        case Primitive::Nearest: return is_plain_float(kind);
        case Primitive::Equal:
        case Primitive::NotEqual:
        case Primitive::Reinterpret: return has_value(kind);
        default: return has_value(kind) && kind != Kind::Tagged;
    }
}

class Verifier {
public:
    Verifier(const Module& module, const Function& function, const SlotTargets& slots,
             const RuntimeSignatures& runtime, std::vector<std::string>& breaches)
        : module_(module),
          function_(function),
          slots_(slots),
          runtime_(runtime),
          breaches_(breaches),
          open_labels_(function.labels.size()) {}

    void check_body() {
        check(function_.body);
        if (function_.result.kind != Kind::Void)
            expect(function_.body, function_.body, function_.result.kind);
    }

private:
    bool require(bool holds, const Node* node, std::string_view complaint) {
        if (holds) return true;
        const std::string_view what =
            node->primitive == Primitive::None ? name_of(node->op) : name_of(node->primitive);
        breaches_.push_back(fmt::format("in {}: {}{}{} (file {}, byte {}) {}", function_.name.str(), what,
                                        node->text.empty() ? "" : " ", node->text.str(), node->span.file,
                                        node->span.begin, complaint));
        return false;
    }

    void expect(const Node* node, const Node* given, Kind wanted) {
        if (fits(given->type.kind, wanted)) return;
        require(false, node,
                fmt::format("has {} where {} is wanted", name_of(given->type.kind), name_of(wanted)));
    }

    bool has_count(const Node* node, size_t least, size_t most) {
        const size_t count = node->operands.size();
        return require(count >= least && count <= most, node, "has the wrong number of operands");
    }

    void expect_operands(const Node* node, std::initializer_list<Kind> kinds) {
        if (!has_count(node, kinds.size(), kinds.size())) return;
        size_t i = 0;
        for (const Kind kind : kinds) expect(node, node->operands[i++], kind);
    }

    void expect_value(const Node* node, const Node* given) {
        require(has_value(given->type.kind) || is_never(given), node, "has an operand without a value");
    }

    bool exists(const Node* node, size_t count) {
        return require(node->id < count, node, "has an unknown id");
    }

    void check(const Node* node) {
        const bool binds_label =
            (node->op == Op::Block || node->op == Op::Loop) && exists(node, open_labels_.size());
        if (binds_label) {
            require(open_labels_[node->id] == nullptr, node, "is inside another of the same label");
            open_labels_[node->id] = node;
        }
        bool whole = true;
        for (const Node* operand : node->operands) {
            whole = require(operand != nullptr, node, "has a null operand") && whole;
            if (operand != nullptr) check(operand);
        }
        if (binds_label) open_labels_[node->id] = nullptr;
        if (!whole) return;

        if (node->op <= Op::GlobalSet) return check_variable_or_constant(node);
        if (node->op <= Op::Store) return check_memory(node);
        if (node->op <= Op::TagOf) return check_operation(node);
        if (node->op <= Op::CallIndirect) return check_call(node);
        check_control(node);
    }

    void check_variable_or_constant(const Node* node) {
        const Kind kind = node->type.kind;
        switch (node->op) {
            case Op::Integer: require(is_integer(kind), node, "is not of an integer type"); break;
            case Op::Real:
                require(is_float(machine_of(kind)) && kind != Kind::Tagged, node, "is not of a float type");
                break;
            case Op::String: expect(node, node, Kind::Address); break;
            case Op::Static: exists(node, module_.statics.size()); break;
            case Op::FunctionIndex: exists(node, module_.functions.size()); break;
            case Op::LocalGet:
            case Op::LocalSet:
                if (exists(node, function_.locals.size()))
                    check_access(node, function_.locals[node->id].type);
                break;
            default:
                if (!exists(node, module_.globals.size())) break;
                check_access(node, module_.globals[node->id].type);
                require(node->op == Op::GlobalGet || module_.globals[node->id].is_mutable, node,
                        "sets a constant");
        }
    }

    void check_access(const Node* node, Type variable) {
        if (node->op == Op::LocalSet || node->op == Op::GlobalSet)
            return expect_operands(node, {variable.kind});
        expect(node, node, variable.kind);
        require(has_value(variable.kind), node, "reads a variable that has no value");
    }

    void check_memory(const Node* node) {
        switch (node->op) {
            case Op::New: exists(node, module_.records.size()); return;
            case Op::CopyRecord:
                exists(node, module_.records.size());
                return expect_operands(node, {Kind::Address, Kind::Address});
            case Op::ClassOf:
            case Op::Load: return expect_operands(node, {Kind::Address});
            case Op::Store:
                if (!has_count(node, 2, 2)) return;
                expect(node, node->operands[0], Kind::Address);
                return expect_value(node, node->operands[1]);
            default: break;
        }
        if (!exists(node, module_.records.size())) return;
        const std::vector<Field>& fields = module_.records[node->id].fields;
        if (!require(node->index < fields.size(), node, "has an unknown field")) return;
        const Kind kind = fields[node->index].type.kind;
        require((kind == Kind::Inline) == (node->op == Op::FieldAddress), node,
                "is the wrong access for its field");
        if (node->op == Op::FieldSet) return expect_operands(node, {Kind::Address, kind});
        expect_operands(node, {Kind::Address});
        if (node->op == Op::FieldGet) expect(node, node, kind);
    }

    void check_operation(const Node* node) {
        const size_t most = node->op == Op::Binary || node->op == Op::Tag ? 2 : 1;
        if (!has_count(node, node->op == Op::Binary ? 2 : 1, most) || is_never(node->operands[0])) return;
        const Kind kind = node->operands[0]->type.kind;
        switch (node->op) {
            case Op::Binary: expect(node, node->operands[1], kind); [[fallthrough]];
            case Op::Unary:
                require((node->primitive >= Primitive::IsZero) == (node->op == Op::Unary), node,
                        "has the wrong number of operands");
                if (!applies_to(node->primitive, kind))
                    require(false, node, fmt::format("is applied to {}", name_of(kind)));
                break;
            case Op::Convert:
                expect_value(node, node->operands[0]);
                require(kind != Kind::Tagged && node->type.kind != Kind::Tagged, node,
                        "is applied to a tagged value");
                break;
            case Op::Tag:
                expect(node, node, Kind::Tagged);
                if (node->operands.size() == 2)
                    return expect_operands(node, {holds_address(kind) ? kind : Kind::Address, Kind::I32});
                require(has_value(kind) && !holds_address(kind) && kind != Kind::Tagged, node,
                        "needs a number or truth value");
                break;
            default: expect(node, node->operands[0], Kind::Tagged);
        }
    }

    void check_call(const Node* node) {
        for (const Node* operand : node->operands) expect_value(node, operand);
        switch (node->op) {
            case Op::Call:
                if (exists(node, module_.functions.size()))
                    check_arguments(node, module_.functions[node->id]);
                return;
            case Op::CallRuntime:
                if (runtime_) check_signature(node, runtime_(node->text));
                return;
            case Op::CallIndirect:
                if (has_count(node, 1, SIZE_MAX)) expect(node, node->operands.back(), Kind::I32);
                return;
            default: return check_virtual_call(node);
        }
    }

    void check_arguments(const Node* node, const Function& callee) {
        const size_t earlier = breaches_.size();
        if (has_count(node, callee.parameter_count, callee.parameter_count)) {
            for (size_t i = 0; i < node->operands.size(); ++i)
                expect(node, node->operands[i], callee.locals[i].type.kind);
            if (std::none_of(node->operands.begin(), node->operands.end(), is_never) &&
                node->type.kind != callee.result.kind) {
                require(false, node,
                        fmt::format("is {}, and its function gives {}", name_of(node->type.kind),
                                    name_of(callee.result.kind)));
            }
        }
        for (size_t i = earlier; i < breaches_.size(); ++i) breaches_[i] += ", calling " + callee.name.str();
    }

    void check_virtual_call(const Node* node) {
        if (!has_count(node, 1, SIZE_MAX)) return;
        require(holds_address(node->operands[0]->type.kind) || is_never(node->operands[0]), node,
                "needs an address");
        const auto targets = slots_.find({node->index, node->text});
        if (targets == slots_.end()) return;
        // One target stands for all, or a large hierarchy would cost its size at every call.
        const Signature signature = signature_of(module_.functions[targets->second.front()]);
        check_signature(node, &signature);
    }

    void check_signature(const Node* node, const Signature* signature) {
        if (!require(signature != nullptr, node, "is not in the runtime")) return;
        if (!has_count(node, signature->parameters.size(), signature->parameters.size())) return;
        for (size_t i = 0; i < node->operands.size(); ++i) {
            if (is_never(node->operands[i])) return;
            require(machine_of(node->operands[i]->type.kind) == signature->parameters[i], node,
                    "has an argument of the wrong type");
        }
        require(machine_of(node->type.kind) == signature->result, node, "has the wrong result type");
    }

    void check_control(const Node* node) {
        const Kind kind = node->type.kind;
        switch (node->op) {
            case Op::If:
                if (!has_count(node, has_value(kind) ? 3 : 2, 3)) return;
                expect(node, node->operands[0], Kind::Bool);
                return expect_results(node, node->operands.subspan(1));
            case Op::Try:
                if (exists(node, function_.locals.size())) {
                    require(function_.locals[node->id].type.kind == Kind::Tagged, node,
                            "needs a tagged local");
                }
                if (has_count(node, 2, 2)) expect_results(node, node->operands);
                return;
            case Op::Branch: return check_branch(node);
            case Op::Suspend:
                require(function_.resumable.has_value(), node, "is in a plain function");
                [[fallthrough]];
            case Op::Return:
                if (has_value(function_.result.kind)) return expect_operands(node, {function_.result.kind});
                require(node->operands.empty() || is_never(node->operands[0]), node, "has a value");
                return;
            case Op::Unreachable: return;
            case Op::Fail: return expect_operands(node, {Kind::Address, Kind::Address});
            case Op::Throw:
            case Op::Rethrow: return expect_operands(node, {Kind::Tagged});
            case Op::Select: return expect_operands(node, {kind, kind, Kind::Bool});
            case Op::Hold:
                if (has_count(node, 2, 2)) expect(node, node->operands[0], kind);
                return;
            default:
                if (!has_value(kind) || std::any_of(node->operands.begin(), node->operands.end(), is_never))
                    return;
                if (has_count(node, 1, SIZE_MAX)) expect(node, node->operands.back(), kind);
        }
    }

    void expect_results(const Node* node, std::span<Node* const> arms) {
        if (node->type.kind == Kind::Void || is_never(node->operands[0])) return;
        for (const Node* arm : arms) expect(node, arm, node->type.kind);
    }

    void check_branch(const Node* node) {
        if (!exists(node, open_labels_.size())) return;
        const Node* target = open_labels_[node->id];
        if (!require(target != nullptr, node, "is outside its label")) return;
        if (target->op == Op::Block && has_value(target->type.kind))
            return expect_operands(node, {target->type.kind});
        if (!node->operands.empty() && is_never(node->operands[0])) return;
        require(target->op == Op::Loop || !is_never(target), node, "leaves a block of type never");
    }

    const Module& module_;
    const Function& function_;
    const SlotTargets& slots_;
    const RuntimeSignatures& runtime_;
    std::vector<std::string>& breaches_;
    std::vector<const Node*> open_labels_;
};

SlotTargets slot_targets(const Module& module, std::vector<std::string>& breaches) {
    SlotTargets slots;
    for (const Record& record : module.records) {
        if (record.class_id == no_id) continue;
        for (const Method& method : record.methods) {
            if (method.slot == no_id || method.function == no_id) continue;
            std::vector<FunctionId>& targets = slots[{method.slot, method.name}];
            targets.push_back(method.function);
            if (signature_of(module.functions[targets.front()]) ==
                signature_of(module.functions[method.function]))
                continue;
            breaches.push_back(fmt::format("in {}: {} differs in signature from the others in slot {}",
                                           record.name.str(), method.name.str(), method.slot));
        }
    }
    return slots;
}

}  // namespace

std::vector<std::string> verify(const Module& module, const RuntimeSignatures& runtime) {
    std::vector<std::string> breaches;
    const SlotTargets slots = slot_targets(module, breaches);
    for (const Function& function : module.functions) {
        if (function.body != nullptr) Verifier(module, function, slots, runtime, breaches).check_body();
    }
    return breaches;
}

}  // namespace oop2wat::ir
