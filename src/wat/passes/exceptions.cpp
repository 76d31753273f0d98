#include "wat/passes/exceptions.hpp"

#include <stdexcept>
#include <utility>

#include "ir/builder.hpp"
#include "ir/kinds.hpp"
#include "ir/walk.hpp"
#include "wat/passes/globals.hpp"

namespace oop2wat::wat {
namespace {

using ir::Kind;
using ir::Node;
using ir::Op;

bool is_throw(const Node* node) { return node->op == Op::Throw || node->op == Op::Rethrow; }

struct Unwinding {
    const CallGraph& graph;
    const VertexSet& vertices;
    ir::GlobalId raised;
    ir::GlobalId exception;
};

class Unwinder {
public:
    Unwinder(ir::Module& module, ir::FunctionId id, const Unwinding& unwinding)
        : build_(module, module.functions[id]),
          unwinding_(unwinding),
          passes_on_(unwinding.graph.is_function(id) && unwinding.vertices[id]) {}

    // block $unwind { return BODY }  then either a stand-in result for the caller to ignore, or the stop
    void run() {
        ir::Function& function = build_.function();
        if (passes_on_ && function.result.kind == Kind::Never) function.result = Kind::Void;
        Handler outermost{"unwind"};
        handler_ = &outermost;
        lower(function.body);
        if (outermost.label == ir::no_id) return;

        build_.span = {};
        Node* body = function.body;
        if (!ir::is_never(body)) {
            body = ir::has_value(function.result.kind) ? build_.leave(body)
                                                       : build_.statements({body, build_.leave()});
        }
        Node* ending =
            passes_on_ ? stand_in(function.result) : build_.statements({lower_flag(), stop(caught())});
        function.body = build_.sequence({build_.block(outermost.label, Kind::Void, {body}), ending});
    }

private:
    struct Handler {
        const char* name;
        bool is_try = false;
        ir::LabelId label = ir::no_id;  // made when first wanted
    };

    void lower(Node*& node) {
        if (node->op == Op::Try) return lower_try(node);
        for (Node*& operand : node->operands) lower(operand);
        if (is_throw(node)) {
            node = lower_throw(node);
        } else if (ir::is_call(node) && unwinding_.vertices[unwinding_.graph.callee_of(node)]) {
            node = test_after(node);
        }
    }

    // block $end_try { block $catch { BODY; br $end_try }  take the exception; HANDLER }
    void lower_try(Node*& node) {
        Handler inner{"catch", true};
        Handler* outer = std::exchange(handler_, &inner);
        lower(node->operands[0]);
        handler_ = outer;
        Node* body = node->operands[0];
        if (inner.label == ir::no_id) {
            node = body;
            return;
        }
        lower(node->operands[1]);

        build_.span = node->span;
        const ir::LabelId end = build_.add_label("end_try");
        if (!ir::is_never(body)) {
            body = ir::has_value(node->type.kind) ? build_.branch(end, body)
                                                  : build_.statements({body, build_.branch(end)});
        }
        node = build_.block(end, node->type,
                            {build_.block(inner.label, Kind::Void, {body}), lower_flag(),
                             build_.set(node->id, caught()), node->operands[1]});
    }

    Node* lower_throw(const Node* node) {
        build_.span = node->span;
        if (!handler_->is_try && !passes_on_) return stop(node->operands[0]);
        ir::Nodes steps = {build_.set_global(unwinding_.exception, node->operands[0])};
        if (!handler_->is_try) steps.push_back(build_.set_global(unwinding_.raised, build_.boolean(true)));
        steps.push_back(go_to_handler());
        return build_.statements(steps);
    }

    Node* test_after(Node* call) {
        build_.span = call->span;
        if (ir::is_never(call)) {
            call->type = Kind::Void;
            return build_.statements({call, go_to_handler()});
        }
        Node* test = build_.when(build_.get_global(unwinding_.raised), go_to_handler());
        return build_.make(ir::has_value(call->type.kind) ? Op::Hold : Op::Sequence, call->type,
                           {call, test});
    }

    Node* go_to_handler() {
        if (handler_->label == ir::no_id) handler_->label = build_.add_label(handler_->name);
        return build_.branch(handler_->label);
    }

    Node* lower_flag() { return build_.set_global(unwinding_.raised, build_.boolean(false)); }
    Node* caught() { return build_.get_global(unwinding_.exception); }

    Node* stop(Node* exception) {
        const ir::FunctionId uncaught = build_.module().uncaught;
        if (uncaught == ir::no_id)
            throw std::logic_error("a module that throws has no function for uncaught exceptions");
        Node* call = build_.call(uncaught, {exception});
        return ir::is_never(call) ? call
                                  : build_.statements({call, build_.make(Op::Unreachable, Kind::Never)});
    }

    Node* stand_in(ir::Type type) {
        if (!ir::has_value(type.kind)) return build_.statements({});
        Node* zero = ir::is_float(ir::machine_of(type.kind))
                         ? build_.real(type.kind == Kind::Tagged ? Kind::F64 : type, 0)
                         : build_.integer(type, 0);
        if (type.kind == Kind::Tagged) zero = build_.make(Op::Tag, type, {zero});
        zero->note = "ignored: the caller sees $__raised";
        return zero;
    }

    ir::Builder build_;
    const Unwinding& unwinding_;
    bool passes_on_;
    Handler* handler_ = nullptr;
};

}  // namespace

VertexSet find_unwinding(const CallGraph& graph) {
    VertexSet inside_try(graph.size());
    for (const CallEdge& edge : graph.edges()) {
        if (edge.site.in_try) inside_try[edge.callee] = true;
    }
    graph.add_callees(inside_try);

    VertexSet unwinding(graph.size());
    for (const ir::FunctionId function : graph.functions()) {
        for (const Site& site : graph.deeds(function).exits) {
            if (is_throw(site.node) && !site.in_try && inside_try[function]) unwinding[function] = true;
        }
    }
    graph.add_callers(unwinding, [&](const CallEdge& edge) {
        return !graph.is_function(edge.caller) || (inside_try[edge.caller] && !edge.site.in_try);
    });
    return unwinding;
}

void lower_exceptions(ir::Module& module, const std::vector<ir::FunctionId>& functions,
                      const CallGraph& graph, const VertexSet& unwinding) {
    const Unwinding shared{graph, unwinding, add_global(module, "__raised", Kind::Bool),
                           add_global(module, "__exception", Kind::Tagged)};
    for (const ir::FunctionId id : functions) {
        if (module.functions[id].body != nullptr) Unwinder(module, id, shared).run();
    }
}

}  // namespace oop2wat::wat
