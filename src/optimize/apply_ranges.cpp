// Follows the interval of each integer and address, and drops the tests that cannot fail: for overflow,
// for a negative index, for null. Division of numbers that are not negative needs no rounding down.
//
// The function is walked twice. The first walk knows nothing of what a loop assigns, but records what each
// assignment can store. The second starts each loop from those records.
#include <unordered_map>

#include "optimize/flow.hpp"
#include "optimize/interval.hpp"
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

constexpr int64_t largest_count = int64_t{1} << 30;
constexpr int64_t narrow_limit = int64_t{1} << (63 - int_tag_width);

struct Assignment {
    Interval stored;
    bool may_lower = true;  // than the local was before
    bool may_raise = true;
};

Primitive mirrored(Primitive comparison) {
    switch (comparison) {
        case Primitive::Less: return Primitive::Greater;
        case Primitive::LessOrEqual: return Primitive::GreaterOrEqual;
        case Primitive::Greater: return Primitive::Less;
        case Primitive::GreaterOrEqual: return Primitive::LessOrEqual;
        default: return comparison;
    }
}

// These count things that are in memory, at 8 bytes or more each.
bool is_count(const Module& module, const Node* read) {
    const Record& record = module.records[read->id];
    const Symbol field = record.fields[read->index].name;
    if (!record.is_library) return false;
    if (record.name == "dict") return field == "_count" || field == "_end" || field == "_capacity";
    return (record.name == "list" && field == "_length") || (record.name == "tuple" && field == "length");
}

Interval result_of_runtime(const Node* call) {
    const Symbol name = call->text;
    if (name == "table_find") return {-1, largest_count};
    if (name == "string_byte") return {0, 255};
    const bool is_size = name == "string_size" || name == "string_length" || name == "string_next" ||
                         name == "string_offset" || name == "string_code_at";
    return is_size ? Interval{0, largest_count} : Interval{};
}

class RangeAnalysis : Flow<Interval> {
public:
    RangeAnalysis(Module& module, Function& function, Checks checks)
        : build_(module, function), checks_(checks) {}

    NodeSet run() {
        walk_function(build_.function());
        if (has_loop_) walk_function(build_.function());
        return std::move(tests_of_counts_);
    }

private:
    Interval join(const Interval& one, const Interval& other) const override { return hull(one, other); }

    void weaken(const Node* region) override {
        has_loop_ = true;
        for_each_node(region, [&](const Node* node) {
            if (!assigns_local(node)) return;
            const auto known = assignments_.find(node);
            const Assignment assignment = known != assignments_.end() ? known->second : Assignment{};
            const Interval before = fact(node->id);
            const Interval both = hull(before, assignment.stored);
            learn(node->id, {assignment.may_lower ? both.low : before.low,
                             assignment.may_raise ? both.high : before.high});
        });
    }

    void visit(Node*& node) override {
        if (node->op != Op::LocalSet) {
            measure(node);
            return;
        }
        Assignment assignment{measure(node->operands[0])};
        if (const std::optional<Interval> step = step_of(node->id, node->operands[0])) {
            assignment.may_lower = step->low < 0;
            assignment.may_raise = step->high > 0;
        }
        assignments_[node] = assignment;
        learn(node->id, assignment.stored);
    }

    // What `value` adds to the local, if it is the local plus or minus something and does not wrap.
    std::optional<Interval> step_of(LocalId local, Node* value) {
        if (is_overflow_check(build_.module(), value)) value = value->operands[0];
        const bool adds = is_operation(value, Primitive::Add);
        if (!adds && !is_operation(value, Primitive::Subtract)) return std::nullopt;
        if (!is_local(value->operands[0], local) || !is_bounded(kind_of(value))) return std::nullopt;
        const Interval step = measure(value->operands[1]);
        const Interval before = overlap(fact(local), Interval::of(kind_of(value)));
        if (kind_of(value) != Kind::WholeInF64 && wraps(kind_of(value), value->primitive, before, step))
            return std::nullopt;
        return adds ? step : apply(Primitive::Negate, step, {});
    }

    static bool wraps(Kind kind, Primitive primitive, Interval left, Interval right) {
        int64_t unused = 0;
        if (kind == Kind::I64 && primitive == Primitive::Add) {
            return __builtin_add_overflow(left.low, right.low, &unused) ||
                   __builtin_add_overflow(left.high, right.high, &unused);
        }
        const Interval exact = apply(primitive, left, right);
        return exact.is_saturated() || !Interval::of(kind).contains(exact);
    }

    void assume(Node*& condition, bool holds) override {
        if (is_operation(condition, Primitive::IsZero)) return assume(condition->operands[0], !holds);
        if (!is_comparison(condition)) {
            return narrow(condition, holds ? Primitive::NotEqual : Primitive::Equal, {0, 0});
        }
        if (!is_bounded(kind_of(condition->operands[0]))) return;
        const Primitive comparison = holds ? condition->primitive : opposite(condition->primitive);
        // Measuring simplifies, so it must not see what holds on one side of the test only.
        const Interval left = measure(condition->operands[0]);
        const Interval right = measure(condition->operands[1]);
        narrow(condition->operands[0], comparison, right);
        narrow(condition->operands[1], mirrored(comparison), left);
    }

    void narrow(const Node* node, Primitive comparison, Interval other) {
        if (node->op != Op::LocalGet || !is_bounded(kind_of(node))) return;
        const Interval left =
            satisfying(comparison, overlap(fact(node->id), Interval::of(kind_of(node))), other);
        if (!left.is_empty()) learn(node->id, left);
    }

    // Simplifies an expression, and returns the values that it may have.
    Interval measure(Node*& node) {
        const Kind kind = kind_of(node);
        const Interval found = overlap(measure_operation(node), Interval::of(kind));
        if (kind == Kind::WholeInF64 && checks_ == Checks::SpelledOut) return {};
        if (!is_bounded(kind) || found.is_empty()) return Interval::of(kind);
        if (found.low == found.high && !is_constant(node) && !has_effects(node)) {
            build_.span = node->span;
            node = constant(build_, node->type, found.low);
        }
        return found;
    }

    Interval measure_operation(Node*& node) {
        if (const std::optional<int64_t> value = integer_of(node)) return {*value, *value};
        if (is_overflow_check(build_.module(), node)) return measure_check(node);
        Interval operands[2];
        for (size_t i = 0; i < node->operands.size(); ++i) {
            const Interval operand = measure(node->operands[i]);
            if (i < std::size(operands)) operands[i] = operand;
        }
        switch (node->op) {
            case Op::LocalGet: return fact(node->id);
            case Op::New:
            case Op::String:
            case Op::Static: return {1, Interval{}.high};
            case Op::Select: return hull(operands[0], operands[1]);
            case Op::CallRuntime: return result_of_runtime(node);
            case Op::FieldGet:
                return is_count(build_.module(), node) ? Interval{0, largest_count} : Interval{};
            case Op::Tag:
                if (kind_of(node->operands[0]) == Kind::WholeInF64 &&
                    Interval{-narrow_limit, narrow_limit - 1}.contains(operands[0]))
                    node->index = needs_no_box;
                return {};
            case Op::Convert:
                return is_bounded(kind_of(node->operands[0])) &&
                               Interval::of(kind_of(node)).contains(operands[0])
                           ? operands[0]
                           : Interval{};
            case Op::Unary:
            case Op::Binary: return measure_arithmetic(node, operands[0], operands[1]);
            default: return {};
        }
    }

    Interval measure_arithmetic(Node*& node, Interval left, Interval right) {
        const Kind kind = kind_of(node->operands[0]);
        const Primitive primitive = node->primitive;
        if (!is_bounded(kind)) return {};
        if (primitive == Primitive::IsZero) return outcomes(Primitive::Equal, left, {0, 0});
        if (is_comparison(node) && right.low >= 0) tests_of_counts_.insert(node);
        if (is_comparison(node)) return outcomes(primitive, left, right);
        if (kind != Kind::WholeInF64 && wraps(kind, primitive, left, right)) return {};
        if (left.low >= 0 && right.low >= 0) divide_plainly(node);
        return apply(primitive, left, right);
    }

    static Interval outcomes(Primitive comparison, Interval left, Interval right) {
        return {satisfying(opposite(comparison), left, right).is_empty() ? 1 : 0,
                satisfying(comparison, left, right).is_empty() ? 0 : 1};
    }

    void divide_plainly(Node*& node) {
        const bool divides = node->primitive == Primitive::FloorDivide;
        if (!divides && node->primitive != Primitive::FloorModulo) return;
        // By a power of two, expand_arithmetic does better.
        const std::optional<int64_t> divisor = integer_of(node->operands[1]);
        if (divisor && (*divisor & (*divisor - 1)) == 0) return;
        build_.span = node->span;
        Node* plain = build_.binary(divides ? Primitive::Divide : Primitive::Remainder,
                                    build_.convert(node->operands[0], Kind::I64),
                                    build_.convert(node->operands[1], Kind::I64));
        node = build_.convert(plain, node->type);
    }

    // The operand of a check is the one WholeInF64 that may be out of range.
    Interval measure_check(Node*& check) {
        const Interval exact = measure_operation(check->operands[0]);
        if (exact.high <= largest_whole) check->index |= never_above;
        if (exact.low >= -largest_whole) check->index |= never_below;
        if (!exact.is_saturated()) check->index |= fits_64_bits;
        if ((check->index & never_above) != 0 && (check->index & never_below) != 0)
            check = check->operands[0];
        return exact;
    }

    Builder build_;
    Checks checks_;
    std::unordered_map<const Node*, Assignment> assignments_;
    NodeSet tests_of_counts_;
    bool has_loop_ = false;
};

}  // namespace

NodeSet apply_ranges(Module& module, Function& function, Checks checks) {
    return function.checks_overflow ? NodeSet{} : RangeAnalysis(module, function, checks).run();
}

}  // namespace oop2wat::optimize
