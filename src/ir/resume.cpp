// WebAssembly cannot jump into a loop, so a resumed function walks down to its Suspend instead: while the
// local `resume_at` is not 0, every step before that Suspend is skipped and every If takes the arm that
// holds it. The Suspend clears `resume_at`, and the function runs on from there.
#include "ir/resume.hpp"

#include <unordered_set>

#include "ir/builder.hpp"
#include "ir/liveness.hpp"
#include "ir/walk.hpp"
#include "layout/layout.hpp"

namespace oop2wat::ir {
namespace {

class Resumer {
public:
    Resumer(Module& module, Function& function)
        : build_(module, function), function_(function), frame_(function.resumable->frame) {}

    void run() {
        function_.resumable.reset();
        if (!isolate(function_.body)) return;
        outliving_ = locals_outliving_suspends(function_);
        field_of_local_.assign(function_.locals.size(), no_id);
        point_field_ = add_field("resume_at", Kind::I32, {});
        resume_at_ = build_.add_local("resume_at", Kind::I32);

        Node* body = make_resumable(function_.body);
        Node* start = build_.set(resume_at_, build_.get_field(build_.get(0), frame_, point_field_));
        function_.body = build_.make(Op::Sequence, body->type, {start, body});
    }

private:
    bool suspends(const Node* node) const { return suspending_.contains(node); }

    Node* marked(Node* node) {
        suspending_.insert(node);
        return node;
    }

    // Rearranges a tree so that no value waits on the stack during a Suspend, and none is in a handler.
    // Says whether the tree holds one.
    bool isolate(Node*& node) {
        size_t count = 0;  // of the operands up to the last that suspends
        for (size_t i = 0; i < node->operands.size(); ++i) {
            if (isolate(node->operands[i])) count = i + 1;
        }
        if (count == 0 && node->op != Op::Suspend) return false;
        marked(node);
        build_.span = node->span;
        if (node->op == Op::Try) {
            if (count == 2) node = move_handler_out(node);
        } else if (node->op == Op::If || node->op == Op::Suspend) {
            if (count > 0 && suspends(node->operands[0])) node = spill(node, 1);
        } else if (!is_sequence(node) && count > 1) {
            node = spill(node, count);
        }
        return true;
    }

    // Computes the first operands into locals beforehand.
    Node* spill(Node* node, size_t count) {
        Nodes steps;
        for (Node*& operand : node->operands.first(count)) {
            if (is_never(operand)) {
                steps.push_back(operand);
                return marked(build_.statements(steps));
            }
            if (is_constant(operand)) continue;
            const LocalId waiting = build_.add_temporary("waiting", operand->type);
            steps.push_back(build_.set(waiting, operand));
            if (suspends(operand)) marked(steps.back());
            operand = build_.get(waiting);
        }
        const auto inner = [this](const Node* operand) { return suspends(operand); };
        if (node->op != Op::Suspend && std::none_of(node->operands.begin(), node->operands.end(), inner)) {
            suspending_.erase(node);
        }
        steps.push_back(node);
        return marked(build_.make(Op::Sequence, node->type, steps));
    }

    // try BODY catch HANDLER  becomes  block done { try { BODY; leave done } catch {}; HANDLER }
    Node* move_handler_out(Node* node) {
        Node* body = node->operands[0];
        Node* handler = node->operands[1];
        const Type type = node->type;
        const LabelId done = build_.add_label("end_try");
        Node* leaving = body;
        if (!is_never(body)) {
            leaving = type.kind == Kind::Void ? build_.statements({body, build_.branch(done)})
                                              : build_.branch(done, body);
        }
        node->operands[0] = suspends(body) ? marked(leaving) : leaving;
        node->operands[1] = build_.statements({});
        node->type = Kind::Void;
        if (!suspends(body)) suspending_.erase(node);
        return marked(build_.block(done, type, {node, handler}));
    }

    Node* make_resumable(Node* node) {
        if (!suspends(node)) return node;
        if (node->op == Op::Suspend) return lower_suspend(node);
        if (is_sequence(node)) return skip_steps(node);
        if (node->op == Op::If) return choose_arm(node);
        node->operands[0] = make_resumable(node->operands[0]);
        return node;
    }

    Node* is_running() { return build_.unary(Primitive::IsZero, build_.get(resume_at_)); }

    // True while running too. Points are numbered in order, and those before have been passed by.
    Node* resumes_by_now() {
        return build_.binary(Primitive::LessOrEqual, build_.get(resume_at_),
                             build_.integer(Kind::I32, points_));
    }

    Node* skip_steps(Node* node) {
        std::span<Node*> old = node->operands;
        const auto end = std::find_if(old.begin(), old.end(), is_never);
        if (end != old.end()) old = {old.begin(), end + 1};
        size_t count = old.size();
        while (count > 0 && !suspends(old[count - 1])) --count;

        Nodes steps;
        Nodes skipped;
        for (size_t i = 0; i < old.size(); ++i) {
            if (!suspends(old[i])) {
                (i < count ? skipped : steps).push_back(old[i]);
                continue;
            }
            if (!skipped.empty()) steps.push_back(build_.when(is_running(), build_.statements(skipped)));
            skipped.clear();
            Node* step = make_resumable(old[i]);
            steps.push_back(i + 1 == count ? step : build_.when(resumes_by_now(), step));
        }
        node->operands = build_.module().arena.copy<Node*>(steps);
        return node;
    }

    Node* choose_arm(Node* node) {
        const bool in_then = suspends(node->operands[1]);
        const bool in_else = node->operands.size() == 3 && suspends(node->operands[2]);
        node->operands[1] = make_resumable(node->operands[1]);
        Node* resumed = in_then && in_else ? resumes_by_now() : build_.boolean(in_then);
        node->operands[0] = build_.choose(is_running(), node->operands[0], resumed);
        if (in_else) node->operands[2] = make_resumable(node->operands[2]);
        return node;
    }

    Node* lower_suspend(Node* node) {
        build_.span = node->span;
        Nodes leave;
        Nodes steps = {nullptr, build_.set(resume_at_, build_.integer(Kind::I32, 0))};
        steps.back()->note = "resumed: run on from here";

        // The value may set locals, so it is computed before they are saved.
        Node* value = node->operands.empty() ? nullptr : node->operands[0];
        if (value != nullptr && !is_pure(value) && !is_never(value)) {
            const LocalId yielded = build_.add_temporary("yielded", value->type);
            leave.push_back(build_.set(yielded, value));
            value = build_.get(yielded);
        }
        if (value != nullptr && is_never(value)) return value;
        for (const LocalId local : outliving_[node]) {
            leave.push_back(build_.set_field(build_.get(0), frame_, field_of(local), build_.get(local)));
            steps.push_back(build_.set(local, build_.get_field(build_.get(0), frame_, field_of(local))));
        }
        leave.push_back(
            build_.set_field(build_.get(0), frame_, point_field_, build_.integer(Kind::I32, ++points_)));
        leave.push_back(build_.leave(value));
        steps[0] = build_.when(is_running(), build_.statements(leave));
        return build_.statements(steps);
    }

    uint32_t add_field(Symbol name, Type type, Symbol source_type) {
        std::vector<Field>& fields = build_.module().records[frame_].fields;
        fields.push_back({name, type, source_type, {}, 0});
        return static_cast<uint32_t>(fields.size() - 1);
    }

    uint32_t field_of(LocalId id) {
        const Local& local = function_.locals[id];
        if (field_of_local_[id] == no_id)
            field_of_local_[id] = add_field(local.name, local.type, local.source_type);
        return field_of_local_[id];
    }

    Builder build_;
    Function& function_;
    RecordId frame_;
    std::unordered_set<const Node*> suspending_;
    std::unordered_map<const Node*, std::vector<LocalId>> outliving_;
    std::vector<uint32_t> field_of_local_;
    uint32_t point_field_ = 0;
    LocalId resume_at_ = no_id;
    int64_t points_ = 0;
};

}  // namespace

void lower_resumables(Module& module) {
    bool frames_grew = false;
    for (Function& function : module.functions) {
        if (!function.resumable || function.body == nullptr) continue;
        Resumer(module, function).run();
        frames_grew = true;
    }
    if (frames_grew) layout::lay_out(module);
}

}  // namespace oop2wat::ir
