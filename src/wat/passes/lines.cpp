#include "wat/passes/lines.hpp"

#include <map>
#include <utility>

#include "ir/builder.hpp"
#include "ir/walk.hpp"
#include "wat/passes/globals.hpp"

namespace oop2wat::wat {
namespace {

using ir::Kind;
using ir::Node;
using ir::Op;

// What `$__line` and `$__file` are known to hold.
struct Place {
    enum class Of : uint8_t {
        Nothing,  // control does not get here
        Unknown,
        Source,  // line `number` of `file`
        Caller,  // whatever they held when the function was entered
        Caught,  // whatever they held when local `number` received its exception
    };

    Of of = Of::Nothing;
    uint32_t number = 0;
    FileId file = 0;

    auto operator<=>(const Place&) const = default;
};

constexpr Place unknown_place{Place::Of::Unknown};
constexpr Place callers_place{Place::Of::Caller};

Place either(Place one, Place other) {
    if (one.of == Place::Of::Nothing) return other;
    return other.of == Place::Of::Nothing || one == other ? one : unknown_place;
}

// What the whole program's functions need of the line, and do to it.
class LineFlow {
public:
    LineFlow(const CallGraph& graph, Linker& linker)
        : graph_(graph),
          linker_(linker),
          cycles_(graph.cycles()),
          blames_caller_(graph.size()),
          changes_line_(graph.size()) {
        for (const ir::FunctionId function : graph.functions()) {
            changes_line_[function] = graph.deeds(function).catches;
            for (const Site& site : graph.deeds(function).exits) note(function, site);
        }
        for (const CallEdge& edge : graph.edges()) {
            if (edge.site.node != nullptr && !edge.site.in_users_code) note(edge.caller, edge.site);
        }
        graph.add_callers(blames_caller_, [](const CallEdge& edge) { return !edge.site.in_users_code; });
        for (const CallEdge& edge : graph.edges()) {
            if (edge.site.in_users_code) note(edge.caller, edge.site);
        }
        graph.add_callers(changes_line_, [](const CallEdge& edge) {
            return edge.site.node == nullptr || !ir::is_never(edge.site.node);
        });
    }

    // A recursive call does, since it may overflow the stack.
    bool needs_line(ir::FunctionId function, const Node* node) const {
        if (node->op == Op::CallRuntime) return linker_.can_fail(node->text);
        if (!ir::is_call(node))
            return node->op == Op::Fail || node->op == Op::Throw || node->op == Op::Rethrow;
        const Vertex callee = graph_.callee_of(node);
        return blames_caller_[callee] || cycles_[callee] == cycles_[function];
    }

    bool changes_line(Vertex vertex) const { return changes_line_[vertex]; }
    bool changes_line(const Node* node) const {
        return ir::is_call(node) && changes_line_[graph_.callee_of(node)];
    }

private:
    void note(ir::FunctionId function, const Site& site) {
        if (!needs_line(function, site.node)) return;
        if (!site.in_users_code) blames_caller_[function] = true;
        if (site.in_users_code && !ir::is_never(site.node)) changes_line_[function] = true;
    }

    const CallGraph& graph_;
    Linker& linker_;
    std::vector<uint32_t> cycles_;
    VertexSet blames_caller_;
    VertexSet changes_line_;  // on some way to its return
};

struct LineGlobals {
    ir::GlobalId line = ir::no_id;
    ir::GlobalId file = ir::no_id;       // no_id in a program of one file
    std::vector<uint32_t> file_numbers;  // by FileId
};

class LineSetter {
public:
    LineSetter(ir::Module& module, ir::FunctionId id, const Sources& sources, const LineFlow& flow,
               const LineGlobals& globals)
        : build_(module, module.functions[id]),
          id_(id),
          sources_(sources),
          flow_(flow),
          globals_(globals),
          at_label_(module.functions[id].labels.size()) {}

    void run() {
        ir::Function& function = build_.function();
        visit(function.body, sources_.is_users(function.span) ? function.span : Span());
        for (Node* attempt : tries_) save_before(attempt->operands[1], {Place::Of::Caught, attempt->id});
        save_before(function.body, callers_place);
    }

private:
    // A statement at whose start the line can be set, which reads better than among its operands.
    struct Opening {
        bool is_open = false;
        uint32_t events = 0;
        Node* setting = nullptr;
    };

    void visit(Node*& node, Span around) {
        if (sources_.is_users(node->span)) around = node->span;
        switch (node->op) {
            case Op::Statement: return visit_statement(node, around);
            case Op::If: return visit_if(node, around);
            case Op::Try: return visit_try(node, around);
            case Op::Block:
            case Op::Loop: return visit_labelled(node, around);
            default: break;
        }
        const uint32_t events = events_;
        for (Node*& operand : node->operands) visit(operand, around);

        const Node* original = node;
        if (flow_.needs_line(id_, node)) ensure(node, place_of(node, around), events == events_);
        if (flow_.changes_line(original)) become(unknown_place);
        if (original->op == Op::Branch) {
            at_label_[original->id] = either(at_label_[original->id], known_);
            rely();
        }
        if (ir::is_never(original)) known_ = {};
    }

    void visit_statement(Node*& node, Span around) {
        Opening outer = std::exchange(opening_, {true, events_, nullptr});
        for (Node*& step : node->operands) visit(step, around);
        if (opening_.setting != nullptr) node->operands[0] = after(opening_.setting, node->operands[0]);
        outer.is_open = false;
        opening_ = outer;
    }

    void visit_if(Node* node, Span around) {
        visit(node->operands[0], around);
        const Opening outer = std::exchange(opening_, {});
        const Place before = known_;
        Place joined = node->operands.size() == 2 ? before : Place();
        for (Node*& arm : node->operands.subspan(1)) {
            const uint32_t events = events_;
            const uint32_t reliances = reliances_;
            known_ = before;
            visit(arm, around);
            joined = either(joined, known_);
            if (ir::is_never(arm) && reliances == reliances_) events_ = events;
        }
        known_ = joined;
        opening_ = outer;
    }

    void visit_try(Node* node, Span around) {
        const Opening outer = std::exchange(opening_, {});
        visit(node->operands[0], around);
        const Place after_body = known_;
        tries_.push_back(node);
        become({Place::Of::Caught, node->id});
        visit(node->operands[1], around);
        known_ = either(known_, after_body);
        opening_ = outer;
    }

    void visit_labelled(Node* node, Span around) {
        const Opening outer = std::exchange(opening_, {});
        at_label_[node->id] = {};
        if (node->op == Op::Loop && flow_.changes_line(id_)) become(unknown_place);
        for (Node*& step : node->operands) visit(step, around);
        if (node->op == Op::Block) known_ = either(known_, at_label_[node->id]);
        opening_ = outer;
    }

    Place place_of(const Node* node, Span around) const {
        if (node->op == Op::Rethrow && !tries_.empty()) {
            const Node* thrown = node->operands[0];
            const auto caught_it = [thrown](const Node* attempt) {
                return thrown->op == Op::LocalGet && thrown->id == attempt->id;
            };
            const auto found = std::find_if(tries_.rbegin(), tries_.rend(), caught_it);
            return {Place::Of::Caught, (found != tries_.rend() ? *found : tries_.back())->id};
        }
        return around.known() ? Place{Place::Of::Source, sources_.line(around), around.file} : callers_place;
    }

    void become(Place place) {
        known_ = place;
        ++events_;
    }

    void rely() {
        ++events_;
        ++reliances_;
    }

    void ensure(Node*& node, Place place, bool operands_are_quiet) {
        if (known_ == place) return rely();
        build_.span = node->span;
        Node* setting = set_to(place);
        if (opening_.is_open && opening_.events == events_ && place.of == Place::Of::Source) {
            opening_.setting = setting;
        } else if (operands_are_quiet) {
            node = after(setting, node);
        } else {
            Node*& last = node->operands.back();
            last = build_.make(Op::Hold, last->type, {last, setting});
        }
        become(place);
    }

    Node* after(Node* step, Node* node) { return build_.make(Op::Sequence, node->type, {step, node}); }

    Node* set_to(Place place) {
        const bool is_source = place.of == Place::Of::Source;
        const ir::LocalId saved = is_source ? ir::no_id : saved_line(place);
        Node* line = build_.set_global(
            globals_.line, is_source ? build_.integer(Kind::I32, place.number) : build_.get(saved));
        if (is_source) line->note = "in case this line fails";
        if (globals_.file == ir::no_id) return line;
        Node* file =
            is_source ? build_.integer(Kind::I32, globals_.file_numbers[place.file]) : build_.get(saved + 1);
        if (is_source) file->note = sources_.file(place.file).path;
        return build_.statements({build_.set_global(globals_.file, file), line});
    }

    // The local that keeps the line of a place. The next one keeps its file.
    ir::LocalId saved_line(Place place) {
        const auto [entry, is_new] = saved_.try_emplace(place);
        if (is_new) {
            const bool is_callers = place.of == Place::Of::Caller;
            entry->second = build_.add_local(is_callers ? "callers_line" : "raised_at_line", Kind::I32);
            build_.add_local(is_callers ? "callers_file" : "raised_in_file", Kind::I32);
        }
        return entry->second;
    }

    void save_before(Node*& node, Place place) {
        const auto saved = saved_.find(place);
        if (saved == saved_.end()) return;
        build_.span = node->span;
        node = after(build_.set(saved->second, build_.get_global(globals_.line)), node);
        if (globals_.file != ir::no_id)
            node = after(build_.set(saved->second + 1, build_.get_global(globals_.file)), node);
    }

    ir::Builder build_;
    ir::FunctionId id_;
    const Sources& sources_;
    const LineFlow& flow_;
    const LineGlobals& globals_;

    Place known_ = callers_place;
    std::vector<Place> at_label_;
    std::vector<Node*> tries_;
    std::map<Place, ir::LocalId> saved_;

    // The line can be set earlier than it is needed only if no event lies between: a change to it, or code
    // that relies on what it holds.
    uint32_t events_ = 0;
    uint32_t reliances_ = 0;
    Opening opening_;
};

ir::GlobalId add_runtime_global(ir::Module& module, Symbol name) {
    const ir::GlobalId id = add_global(module, name, Kind::I32);
    module.globals[id].is_runtime = true;
    return id;
}

}  // namespace

void record_failure_lines(ir::Module& module, const Sources& sources, const CallGraph& graph,
                          Linker& linker) {
    LineGlobals globals;
    globals.line = add_runtime_global(module, "__line");
    globals.file_numbers.resize(sources.files().size() + 1);
    uint32_t users_files = 0;
    for (const SourceFile& file : sources.files()) {
        if (!file.is_library) globals.file_numbers[file.id] = users_files++;
    }
    if (users_files > 1) globals.file = add_runtime_global(module, "__file");

    const LineFlow flow(graph, linker);
    for (const ir::FunctionId id : graph.functions()) {
        if (module.functions[id].body != nullptr) LineSetter(module, id, sources, flow, globals).run();
    }
}

}  // namespace oop2wat::wat
