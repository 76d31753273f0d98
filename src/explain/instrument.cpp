#include "explain/instrument.hpp"

#include <algorithm>
#include <map>

#include "ir/builder.hpp"
#include "ir/kinds.hpp"
#include "ir/resume.hpp"
#include "ir/walk.hpp"

namespace oop2wat::explain {

using ir::Kind;
using ir::Node;
using ir::Op;

namespace {

Node* reinterpreted(ir::Builder& build, Node* value, Kind kind) {
    Node* bits = build.make(Op::Unary, kind, {value});
    bits->primitive = ir::Primitive::Reinterpret;
    return bits;
}

// The imports and the tables that all functions share.
class Tracer {
public:
    Tracer(ir::Module& module, const Sources& sources) : module_(module), sources_(sources) {
        for (const ir::Global& global : module.globals) {
            const bool is_shown = !global.is_library && !global.is_runtime && ir::has_value(global.type.kind);
            globals_.push_back(
                is_shown ? watch({Watched::Role::Global, global.name, global.type, global.source_type})
                         : ir::no_id);
        }
    }

    const Sources& sources() const { return sources_; }
    uint32_t watched_global(ir::GlobalId id) const { return globals_[id]; }
    Probes finish() { return std::move(probes_); }

    uint32_t watch(const Watched& watched) {
        probes_.watched.push_back(watched);
        return static_cast<uint32_t>(probes_.watched.size() - 1);
    }

    uint32_t add_statement(Span span) {
        probes_.statements.push_back(span);
        return static_cast<uint32_t>(probes_.statements.size() - 1);
    }

    Node* call(ir::Builder& build, Symbol name, const ir::Nodes& arguments, Kind result = Kind::Void) {
        const Kind last = arguments.empty() ? Kind::Void : arguments.back()->type.kind;
        const auto [entry, is_new] = imports_.try_emplace({name, last}, module_.functions.size());
        if (is_new) {
            ir::Function& import = module_.functions.emplace_back();
            import.name = "trace_" + name.str();
            import.import = ir::Import{"trace", name};
            import.is_library = true;
            import.result = result;
            import.parameter_count = static_cast<uint32_t>(arguments.size());
            // Only the kind: an import that takes a string would be given its bytes instead.
            for (const Node* argument : arguments)
                import.locals.push_back({"value", argument->type.kind, {}});
        }
        return build.call(entry->second, arguments);
    }

    // JavaScript may change the bits of a NaN.
    Node* report(ir::Builder& build, uint32_t watched, Node* value) {
        if (value->type.kind == Kind::Tagged) value = reinterpreted(build, value, Kind::I64);
        return call(build, "assign", {build.integer(Kind::I32, watched), value});
    }

private:
    ir::Module& module_;
    const Sources& sources_;
    Probes probes_;
    std::vector<uint32_t> globals_;
    std::map<std::pair<Symbol, Kind>, ir::FunctionId> imports_;
};

class FunctionTracer {
public:
    FunctionTracer(Tracer& tracer, ir::Module& module, ir::FunctionId id)
        : tracer_(tracer), function_(module.functions[id]), build_(module, function_), id_(id) {
        for (const ir::Local& local : function_.locals) {
            const bool is_shown = is_users() && !local.is_temporary && ir::has_value(local.type.kind);
            locals_.push_back(
                is_shown ? tracer.watch({Watched::Role::Local, local.name, local.type, local.source_type})
                         : ir::no_id);
        }
    }

    void run() {
        ir::rewrite(function_.body, [this](Node* node) { return traced(node); });
        if (!is_users()) return;
        build_.span = function_.span;
        ir::Nodes steps{probe("enter", {number(id_)})};
        for (ir::LocalId id = 0; id < function_.parameter_count; ++id) {
            if (locals_[id] != ir::no_id)
                steps.push_back(tracer_.report(build_, locals_[id], build_.get(id)));
        }
        steps.push_back(leaving_with(function_.body));
        function_.body = build_.sequence(steps);
    }

private:
    bool is_users() const { return !function_.is_library; }
    Node* number(uint32_t value) { return build_.integer(Kind::I32, value); }
    Node* probe(Symbol name, const ir::Nodes& arguments = {}) {
        return tracer_.call(build_, name, arguments);
    }

    Node* traced(Node* node) {
        build_.span = node->span;
        switch (node->op) {
            case Op::Statement:
                return is_users() && tracer_.sources().is_users(node->span) ? stepped(node) : node;
            case Op::LocalSet: return assigned(node, locals_[node->id], build_.get(node->id));
            case Op::GlobalSet:
                return assigned(node, tracer_.watched_global(node->id), build_.get_global(node->id));
            case Op::New: return made(node);

            case Op::Return: return is_users() ? returned(node) : node;
            case Op::Try: return guarded(node);
            case Op::Loop: return starting_with(probe("tick"), node);
            default: return node;
        }
    }

    Node* starting_with(Node* first, Node* sequence) {
        ir::Nodes steps{first};
        steps.insert(steps.end(), sequence->operands.begin(), sequence->operands.end());
        sequence->operands = build_.module().arena.copy<Node*>(steps);
        return sequence;
    }

    Node* stepped(Node* statement) {
        return starting_with(probe("step", {number(tracer_.add_statement(statement->span))}), statement);
    }

    Node* assigned(Node* assignment, uint32_t watched, Node* value) {
        if (watched == ir::no_id || ir::is_never(assignment)) return assignment;
        return build_.statements({assignment, tracer_.report(build_, watched, value)});
    }

    Node* made(Node* allocation) {
        const ir::LocalId address = build_.add_temporary("address", allocation->type);
        return build_.sequence({build_.set(address, allocation),
                                probe("made", {number(allocation->id), build_.get(address)}),
                                build_.get(address)});
    }

    Node* returned(Node* node) {
        if (node->operands.empty()) return build_.sequence({probe("leave"), node});
        node->operands[0] = leaving_with(node->operands[0]);
        return node;
    }

    Node* leaving_with(Node* value) {
        if (ir::is_never(value)) return value;
        if (!ir::has_value(function_.result.kind)) return build_.statements({value, probe("leave")});
        const ir::LocalId result = build_.add_temporary("result", function_.result);
        const uint32_t watched =
            tracer_.watch({Watched::Role::Result, {}, function_.result, function_.source_result});
        return build_.sequence({build_.set(result, value),
                                tracer_.report(build_, watched, build_.get(result)), probe("leave"),
                                build_.get(result)});
    }

    Node* guarded(Node* node) {
        const ir::LocalId depth = build_.add_temporary("depth", Kind::I32);
        node->operands[1] = build_.sequence({probe("unwind", {build_.get(depth)}), node->operands[1]});
        return build_.sequence({build_.set(depth, tracer_.call(build_, "depth", {}, Kind::I32)), node});
    }

    Tracer& tracer_;
    ir::Function& function_;
    ir::Builder build_;
    ir::FunctionId id_;
    std::vector<uint32_t> locals_;  // what each is watched as
};

// Where the entry gives the globals their values, one without an initial value does not exist yet.
Node* report_of_globals(Tracer& tracer, ir::Builder& build) {
    const ir::Module& module = build.module();
    ir::Nodes reports;
    for (ir::GlobalId id = 0; id < module.globals.size(); ++id) {
        const bool exists = module.globals[id].initial != nullptr || !module.entry_initializes;
        if (exists && tracer.watched_global(id) != ir::no_id) {
            reports.push_back(tracer.report(build, tracer.watched_global(id), build.get_global(id)));
        }
    }
    return build.statements(reports);
}

// Such an entry is run by any export that reads a global, so there the report cannot be an export of its own.
void add_globals_report(Tracer& tracer, ir::Module& module) {
    if (module.entry_initializes) {
        ir::Function& entry = module.functions[module.entry];
        ir::Builder build(module, entry);
        entry.body = build.sequence({report_of_globals(tracer, build), entry.body});
        return;
    }
    ir::Function& function = module.functions.emplace_back();
    function.name = "oop2wat:globals";
    function.exports = {function.name};
    function.is_library = true;
    ir::Builder build(module, function);
    function.body = report_of_globals(tracer, build);
}

// JavaScript may change the bits of a NaN, so it passes a tagged argument as an i64.
void add_call_by_bits(ir::Module& module, ir::FunctionId id) {
    const ir::Function& callee = module.functions[id];
    const std::span parameters(callee.locals.data(), callee.parameter_count);
    const auto is_tagged = [](const ir::Local& local) { return local.type.kind == Kind::Tagged; };
    if (callee.exports.empty() || std::ranges::none_of(parameters, is_tagged)) return;

    ir::Function& function = module.functions.emplace_back();
    function.name = "oop2wat:call " + std::to_string(id);
    function.exports = {function.name};
    function.is_library = true;
    function.parameter_count = callee.parameter_count;
    function.result = callee.result;
    ir::Builder build(module, function);
    ir::Nodes arguments;
    for (const ir::Local& parameter : parameters) {
        Node* value =
            build.get(build.add_local(parameter.name, is_tagged(parameter) ? Kind::I64 : parameter.type));
        arguments.push_back(is_tagged(parameter) ? reinterpreted(build, value, Kind::Tagged) : value);
    }
    function.body = build.call(id, arguments);
}

}  // namespace

Probes instrument(ir::Module& module, const Sources& sources) {
    // A generator must enter and leave each time that it is resumed, so it is made a plain function first.
    ir::lower_resumables(module);
    Tracer tracer(module, sources);
    const auto count = static_cast<ir::FunctionId>(module.functions.size());
    for (ir::FunctionId id = 0; id < count; ++id) {
        if (module.functions[id].body != nullptr) FunctionTracer(tracer, module, id).run();
        add_call_by_bits(module, id);
    }
    add_globals_report(tracer, module);
    return tracer.finish();
}

}  // namespace oop2wat::explain
