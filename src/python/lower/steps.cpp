#include "python/lower/steps.hpp"

#include <algorithm>

#include "ir/walk.hpp"

namespace oop2wat::python {
namespace {

enum class Search : uint8_t { Clear, Found, Blocked };

bool holds_one_value(const Frame& frame, ir::LocalId local) {
    return local < frame.holds_one_value.size() && frame.holds_one_value[local];
}

// Whether `target` surely runs, and before anything that could tell that its code has been moved there. Code
// that `only_reads` may pass other reads, and printing.
Search find_first(const Frame& frame, const ir::Node* node, const ir::Node* target, bool only_reads) {
    using ir::Op;
    if (node == target) return Search::Found;
    if (node->op == Op::Block || node->op == Op::Loop || node->op == Op::Try) return Search::Blocked;
    for (const ir::Node* operand : node->operands) {
        const Search search = find_first(frame, operand, target, only_reads);
        if (search != Search::Clear) return search;
        if (node->op == Op::If) return Search::Blocked;
    }
    if (only_reads &&
        (ir::only_reads(node) || (node->op == Op::CallRuntime && node->text.str().starts_with("print_")) ||
         (node->op == Op::LocalSet && holds_one_value(frame, node->id)))) {
        return Search::Clear;
    }
    switch (node->op) {
        case Op::LocalSet: return node->operands[0]->op == Op::New ? Search::Clear : Search::Blocked;
        case Op::LocalGet:
        case Op::New:
        case Op::Unary:
        case Op::Binary:
        case Op::Convert:
        case Op::Tag:
        case Op::Untag:
        case Op::Sequence: return Search::Clear;
        default: return ir::is_constant(node) ? Search::Clear : Search::Blocked;
    }
}

// `later` is in reverse order.
bool can_move(const Frame& frame, const ir::Node* code, const ir::Node* stand_in, const ir::Nodes& later) {
    constexpr size_t farthest = 16;
    const bool only_reads = ir::is_pure(code);
    for (size_t passed = 0; passed < std::min(later.size(), farthest); ++passed) {
        const Search search = find_first(frame, later[later.size() - 1 - passed], stand_in, only_reads);
        if (search != Search::Clear || !only_reads) return search == Search::Found;
    }
    return false;
}

// The temporary that the code ends by reading, as the making of an object does.
ir::Node* final_temporary(const Frame& frame, ir::Node* code) {
    if (code->op != ir::Op::Sequence ||
        std::find(frame.disposable.begin(), frame.disposable.end(), code) != frame.disposable.end())
        return nullptr;
    while (code->op == ir::Op::Sequence && !code->operands.empty()) code = code->operands.back();
    return code->op == ir::Op::LocalGet && holds_one_value(frame, code->id) ? code : nullptr;
}

}  // namespace

Value Steps::hold(Value value, Symbol name) {
    return value.code->op == ir::Op::LocalGet && !value.is_never() ? value : copy(value, name);
}

Value Steps::copy(Value value, Symbol name) {
    if (value.is_never()) {
        run(value);
        return never(frame_);
    }
    if (ir::is_constant(value.code)) return value;
    if (const ir::Node* constant = final_constant(value.code)) {
        run(value.code);
        return {value.type, frame_.scratch.make(*constant)};
    }
    if (is_singleton(value.type)) {
        run(value.code);
        return singleton(frame_, value.kind());
    }
    if (representation(value.type) == Rep::UnitInF64) {
        run(value.code);
        return {value.type, frame_.code.real(Rep::UnitInF64, 0)};
    }
    ir::Node* stand_in = frame_.code.make(ir::Op::LocalGet, value.code->type);
    steps_.push_back({value.code, stand_in, name});
    return {value.type, stand_in};
}

Values Steps::hold(Values values) {
    for (Value& value : values) value = hold(value, "argument");
    return values;
}

bool Steps::run(Value value) {
    if (!has_ended_ && !ir::is_constant(value.code)) run(value.code);
    has_ended_ = has_ended_ || value.is_never();
    return !has_ended_;
}

Value Steps::then(Value result) {
    if (steps_.empty()) return result;
    if (has_ended_) return never(frame_, then(frame_.code.statements({})));
    return {result.type, then(result.code)};
}

// Leaves the count in each stand-in's `index`.
void Steps::count_uses(ir::Node* result) {
    const auto mark = static_cast<int64_t>(reinterpret_cast<intptr_t>(this));
    const auto count = [&](ir::Node* root) {
        ir::for_each_node(root, [&](ir::Node* node) {
            if (node->op == ir::Op::LocalGet && node->id == ir::no_id && node->integer == mark) ++node->index;
        });
    };
    bool holds_any = false;
    for (const Step& step : steps_) {
        if (holds_any) count(step.code);
        if (step.stand_in != nullptr) step.stand_in->integer = mark;
        holds_any = holds_any || step.stand_in != nullptr;
    }
    if (holds_any) count(result);
}

ir::Node* Steps::then(ir::Node* result) {
    if (frame_.output != nullptr) count_uses(result);
    ir::Nodes kept{result};
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) {
        const bool is_held = step->stand_in != nullptr && frame_.output != nullptr;
        const uint32_t uses = is_held ? std::exchange(step->stand_in->index, 0) : 0;
        if (uses == 0) {
            const auto& disposable = frame_.disposable;
            if (std::find(disposable.begin(), disposable.end(), step->code) == disposable.end())
                kept.push_back(step->code);
        } else if (uses == 1 && can_move(frame_, step->code, step->stand_in, kept)) {
            *step->stand_in = *step->code;
        } else if (const ir::Node* held_already = final_temporary(frame_, step->code)) {
            *step->stand_in = *held_already;
            kept.push_back(step->code);
        } else {
            step->stand_in->id = frame_.temporary(step->name, step->code->type);
            step->stand_in->integer = 0;
            frame_.holds_one_value.resize(frame_.code.function().locals.size());
            frame_.holds_one_value[step->stand_in->id] = true;
            kept.push_back(frame_.code.set(step->stand_in->id, step->code));
        }
    }
    steps_.clear();
    std::reverse(kept.begin(), kept.end());
    return frame_.code.sequence(kept);
}

Value keep(Frame& frame, Value value, Symbol name, ir::Nodes& setup) {
    if (ir::is_constant(value.code)) return value;
    const ir::Type type = storage(frame, value.type);
    const ir::LocalId local = frame.temporary(name, type);
    setup.push_back(frame.code.set(local, convert(frame, value, type.kind)));
    return {value.type, frame.code.get(local)};
}

}  // namespace oop2wat::python
