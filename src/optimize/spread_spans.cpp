// An error is reported at the span of its node or else of its statement. Nodes are about to leave their
// statements, so each takes its place along.
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

void spread(Node* node, Span around, const Sources& sources) {
    if (node->op == Op::Statement && !sources.is_users(node->span)) node->op = Op::Sequence;
    if (!node->span.known()) node->span = around;
    for (Node* operand : node->operands)
        spread(operand, node->op == Op::Statement ? node->span : around, sources);
}

}  // namespace

void spread_spans(Function& function, const Sources& sources) { spread(function.body, {}, sources); }

}  // namespace oop2wat::optimize
