// Moves ints from f64 into i64. The user's fields go on holding f64s, so arithmetic that starts and ends in
// them is left alone: `self.count += 1` would only gain two conversions.
#include "optimize/passes.hpp"
#include "optimize/retype.hpp"

namespace oop2wat::optimize {
namespace {

// Where an int is to be had without converting. A constant is as cheap in either place.
enum class Home : uint8_t { Either, Float, Integer };

Kind whole_as_i64(Kind kind) { return kind == Kind::WholeInF64 ? Kind::I64 : kind; }
bool is_whole(const Node* node) { return kind_of(node) == Kind::WholeInF64; }

class HomeFinder {
public:
    HomeFinder(const Module& module, const Retyper& retyper, FunctionId id)
        : module_(module),
          retyper_(retyper),
          function_(module.functions[id]),
          has_fixed_signature_(retyper.has_fixed_signature(id)),
          homes_(function_.locals.size(), Home::Either) {}

    Exemptions run() {
        find_homes_of_locals();
        for (LocalId local = 0; local < homes_.size(); ++local) {
            if (homes_[local] == Home::Float) exemptions_.locals.insert(local);
        }
        // The first round finds out which locals have to be converted anyway.
        for (int round = 0; round < 2; ++round) {
            exemptions_.nodes.clear();
            place(function_.body, Home::Integer);
        }
        return std::move(exemptions_);
    }

private:
    // Whether the node works on ints, and can do so in either form.
    bool is_flexible(const Node* node) const {
        if (node->op != Op::Unary && node->op != Op::Binary) return is_overflow_check(module_, node);
        return is_whole(node->operands[0]) && node->primitive != Primitive::FloorDivide &&
               node->primitive != Primitive::FloorModulo;
    }

    Home home_of(const Node* node) const {
        if (is_constant(node)) return Home::Either;
        if (node->op == Op::LocalGet) return homes_[node->id];
        if (node->op == Op::Convert)
            return is_float(machine_of(kind_of(node->operands[0]))) ? Home::Float : Home::Integer;
        if (!is_flexible(node)) return retyper_.meets_fixed_type(node) ? Home::Float : Home::Integer;
        Home home = Home::Either;
        for (const Node* operand : node->operands) home = std::max(home, home_of(operand));
        return home;
    }

    bool touches_float(const Node* node) const {
        if (!is_flexible(node)) return home_of(node) == Home::Float;
        return std::any_of(node->operands.begin(), node->operands.end(),
                           [&](const Node* operand) { return touches_float(operand); });
    }

    // A local stays an f64 if all that is assigned to it is one already.
    void find_homes_of_locals() {
        std::fill_n(homes_.begin(), function_.parameter_count,
                    has_fixed_signature_ ? Home::Float : Home::Integer);
        std::vector<const Node*> assignments;
        for_each_node(function_.body, [&](const Node* node) {
            if (node->op != Op::LocalSet || !is_whole(node->operands[0])) return;
            if (node->id >= function_.parameter_count) assignments.push_back(node);
        });
        // Any choice is correct, so a long chain of assignments need not be followed to its end.
        constexpr int rounds = 3;
        for (int round = 0; round < rounds; ++round) {
            for (const Node* step : assignments)
                homes_[step->id] = std::max(homes_[step->id], home_of(step->operands[0]));
        }
        std::replace(homes_.begin(), homes_.end(), Home::Either, Home::Integer);
    }

    Home wanted_by(const Node* node) const {
        if (node->op == Op::LocalSet) return homes_[node->id];
        if (node->op == Op::Return) return has_fixed_signature_ ? Home::Float : Home::Integer;
        if (node->op == Op::Convert) return is_float(machine_of(kind_of(node))) ? Home::Float : Home::Integer;
        return retyper_.meets_fixed_type(node) ? Home::Float : Home::Integer;
    }

    bool tests_converted_local(const Node* node) const {
        return is_comparison(node) && node->operands[0]->op == Op::LocalGet &&
               is_converted_.contains(node->operands[0]->id) && is_constant(node->operands[1]);
    }

    void place(const Node* node, Home wanted) {
        Home home = wanted_by(node);
        if (node->op == Op::LocalGet && wanted == Home::Integer) is_converted_.insert(node->id);
        if (is_flexible(node)) {
            const bool stays = function_.checks_overflow ||
                               (home_of(node) != Home::Integer && !tests_converted_local(node)) ||
                               (wanted == Home::Float && touches_float(node));
            if (stays) exemptions_.nodes.insert(node);
            home = stays ? Home::Float : Home::Integer;
        } else if (node->op == Op::Convert && is_whole(node) && home_of(node) == Home::Float) {
            exemptions_.nodes.insert(node);
        }
        for (const Node* operand : node->operands) place(operand, home);
    }

    const Module& module_;
    const Retyper& retyper_;
    const Function& function_;
    bool has_fixed_signature_;
    std::vector<Home> homes_;  // by local
    std::unordered_set<LocalId> is_converted_;
    Exemptions exemptions_;
};

}  // namespace

void use_native_integers(Module& module) {
    Retyper retyper(module, whole_as_i64);
    for (FunctionId id = 0; id < module.functions.size(); ++id) {
        if (module.functions[id].body == nullptr) continue;
        retyper.retype(id, HomeFinder(module, retyper, id).run());
        expand_arithmetic(module, module.functions[id]);
    }
}

}  // namespace oop2wat::optimize
