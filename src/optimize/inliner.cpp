#include "optimize/inliner.hpp"

namespace oop2wat::optimize {
namespace {

constexpr size_t size_of_a_call = 16;  // no larger than this is always inlined
constexpr size_t limit_run_once = 48;  // at the top level, where only its objects can gain
constexpr size_t limit_elsewhere = 110;
constexpr size_t limit_in_loop = 260;
constexpr size_t limit_of_recursion = 240;  // for all the copies of a function in itself
constexpr size_t limit_of_caller = 3000;    // engines allocate registers badly in a huge function

bool only_fails(const Function& function) {
    return is_never(function.body) && warm_operands(function.body).empty();
}

}  // namespace

Inliner::Inliner(Module& module, const Sources& sources)
    : module_(module), sources_(sources), candidates_(module.functions.size()) {}

void Inliner::offer(FunctionId id) {
    Function& function = module_.functions[id];
    if (function.checks_overflow) return;
    const auto resizes = [](const Node* node) {
        return node->op == Op::CallRuntime && node->text == "copy_bytes";
    };
    candidates_[id] = {size_of(function.body), contains(function.body, Op::Loop),
                       any_node(function.body, resizes), locals_read_while_zero(function)};
}

bool Inliner::is_worthwhile(const Function& caller, FunctionId callee, Site site) const {
    const std::optional<Candidate>& candidate = candidates_[callee];
    if (!candidate || only_fails(module_.functions[callee])) return false;
    if (candidate->size <= size_of_a_call) return true;
    // The library keeps such rare paths apart so that the common one stays small.
    if (caller.is_library && site.is_conditional && candidate->resizes_storage) return false;
    // A loop makes up for the cost of its call, unless it is as short as the probing of a table.
    const bool is_library = module_.functions[callee].is_library;
    if (candidate->has_loop && !(is_library && site.in_loop))
        return (site.in_loop || (is_library && !site.in_entry)) && candidate->size <= limit_elsewhere;
    if (site.in_loop) return candidate->size <= limit_in_loop;
    return candidate->size <= (site.in_entry ? limit_run_once : limit_elsewhere);
}

void Inliner::inline_within(Builder& build, Node*& node, Site site, size_t& size) {
    site.in_loop = site.in_loop || node->op == Op::Loop;
    for (Node*& operand : warm_operands(node)) {
        inline_within(build, operand, site, size);
        site.is_conditional = site.is_conditional || node->op == Op::If;
    }
    if (node->op != Op::Call || !is_worthwhile(build.function(), node->id, site)) return;
    const size_t added = candidates_[node->id]->size;
    if (added > size_of_a_call && size + added > limit_of_caller) return;
    size += added;
    node = expand(build, node, module_.functions[node->id], site.in_loop);
}

bool Inliner::inline_calls(FunctionId caller) {
    Function& function = module_.functions[caller];
    Builder build(module_, function);
    const size_t labels = function.labels.size();
    // Each loop at the top level has a budget of its own, so that the code before it cannot spend it.
    size_t size = 0;
    for (Node*& step : function.body->operands) {
        size_t size_in_loop = 0;
        const bool is_apart = caller == module_.entry && contains(step, Op::Loop);
        inline_within(build, step, {caller == module_.entry}, is_apart ? size_in_loop : size);
    }
    return function.labels.size() != labels;
}

bool Inliner::unroll_recursion(FunctionId id) {
    Function& function = module_.functions[id];
    const auto is_own_call = [&](const Node* node) { return node->op == Op::Call && node->id == id; };
    size_t calls = 0;
    for_each_node(function.body, [&](const Node* node) { calls += is_own_call(node) ? 1 : 0; });
    if (calls == 0 || candidates_[id]->has_loop || calls * candidates_[id]->size > limit_of_recursion)
        return false;
    Builder build(module_, function);
    Function original = function;
    original.body = build.clone(function.body);
    rewrite_warm(function.body,
                 [&](Node* node) { return is_own_call(node) ? expand(build, node, original, false) : node; });
    return true;
}

bool Inliner::rejoin(Entrance entrance, bool has_other_callers) {
    if (has_other_callers && candidates_[entrance.inner]->size > 2 * size_of_a_call) return false;
    Builder build(module_, module_.functions[entrance.outer]);
    rewrite(build.function().body, [&](Node* node) {
        return node->op == Op::Call ? expand(build, node, module_.functions[node->id], false) : node;
    });
    return true;
}

//     f(a, b)   ->   block f { x = a; y = b; the body, with a branch to the block for each return }
Node* Inliner::expand(Builder& build, const Node* call, const Function& callee, bool in_loop) const {
    Function& caller = build.function();
    const auto first_local = static_cast<LocalId>(caller.locals.size());
    const auto first_label = static_cast<LabelId>(caller.labels.size());
    caller.locals.insert(caller.locals.end(), callee.locals.begin(), callee.locals.end());
    caller.labels.insert(caller.labels.end(), callee.labels.begin(), callee.labels.end());
    const LabelId end = build.add_label(callee.name);

    build.span = call->span;
    Nodes steps;
    for (LocalId parameter = 0; parameter < callee.parameter_count; ++parameter) {
        caller.locals[first_local + parameter].is_temporary = true;
        steps.push_back(build.set(first_local + parameter, call->operands[parameter]));
    }
    for (const LocalId local : candidates_[call->id]->read_while_zero) {
        if (in_loop)
            steps.push_back(build.set(first_local + local, constant(build, callee.locals[local].type, 0)));
    }
    steps.push_back(build.clone(callee.body));
    for_each_node(steps.back(), [&](Node* node) {
        // An error in the library is reported at the user's call.
        if (!sources_.is_users(node->span)) node->span = call->span;
        if (node->op == Op::LocalGet || assigns_local(node)) node->id += first_local;
        if (node->op == Op::Block || node->op == Op::Loop || node->op == Op::Branch) node->id += first_label;
        if (node->op != Op::Return) return;
        node->op = Op::Branch;
        node->id = end;
    });
    return build.block(end, call->type, steps);
}

}  // namespace oop2wat::optimize
