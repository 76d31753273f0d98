#include "wat/select.hpp"

#include <fmt/format.h>

#include <stdexcept>
#include <utility>

#include "ir/print.hpp"
#include "ir/walk.hpp"
#include "wat/constant.hpp"

namespace oop2wat::wat {

using ir::Op;
using Shape = Instruction::Shape;

namespace {

constexpr int most_quoted_lines = 6;

std::string_view result_clause(ir::Machine machine) {
    constexpr std::string_view clauses[] = {"", "(result i32)", "(result i64)", "(result f32)",
                                            "(result f64)"};
    return clauses[static_cast<size_t>(machine)];
}

// The branch, if an If does nothing but take it.
const ir::Node* only_branch(const ir::Node* node) {
    const ir::Node* then = node->operands[1];
    return node->operands.size() == 2 && then->op == Op::Branch && then->operands.empty() &&
                   then->note.empty()
               ? then
               : nullptr;
}

}  // namespace

Selector::Selector(Context& context, ir::Function& function, Style style)
    : context_(context),
      function_(function),
      style_(style),
      locals_(function.locals.size()),
      used_locals_(function.locals.size()),
      labels_(function.labels.size()) {
    for (ir::LocalId id = 0; id < function.locals.size(); ++id) {
        const ir::Local& local = function.locals[id];
        if (id < function.parameter_count) {
            local_name(id);
        } else if (!local.is_temporary && !function.is_library && !context.options.optimize) {
            locals_[id] = local_scope_.claim(to_identifier(local.name.str()));
        }
    }
    if (function.body != nullptr) select(function.body, ir::machine_of(function.result.kind));
}

std::string_view Selector::keep(std::string_view text) {
    if (text.empty()) return {};
    const std::span<char> kept = arena_.copy<char>(text);
    return {kept.data(), kept.size()};
}

Instruction& Selector::add(Mark from, Instruction instruction) {
    instruction.node = node_;
    if (from < here()) instruction.children = arena_.copy<Instruction*>(std::span(ready_).subspan(from));
    ready_.resize(from);
    return *ready_.emplace_back(arena_.make(instruction));
}

Selector::Mark Selector::plain(Mark from, Machine prefix, std::string_view name, std::string_view immediate,
                               std::string_view comment) {
    add(from, {Shape::Plain, prefix, false, name, keep(immediate), keep(comment)});
    return from;
}

Selector::Mark Selector::named(Mark from, std::string_view name, std::string_view target,
                               std::string_view comment) {
    add(from, {Shape::Plain, Machine::None, true, name, target, keep(comment)});
    return from;
}

Selector::Mark Selector::number(Machine machine, int64_t value, std::string_view comment) {
    return plain(here(), machine, "const", fmt::format_int(value).c_str(), comment);
}

Selector::Mark Selector::with_number(Mark from, Machine machine, std::string_view name, int64_t value) {
    number(machine, value);
    return plain(from, machine, name);
}

Selector::Mark Selector::call_runtime(Mark from, std::string_view name, std::string_view comment) {
    context_.linker.reach(name);
    return named(from, "call", name, comment);
}

std::string_view Selector::local_name(ir::LocalId id) {
    if (locals_[id].empty()) locals_[id] = local_scope_.claim(to_identifier(function_.locals[id].name.str()));
    return used_locals_[id] = locals_[id];
}

// Give it back by adding it to `spare_locals_`.
ir::LocalId Selector::borrow_local(Symbol name, ir::Type type) {
    for (auto spare = spare_locals_.begin(); spare != spare_locals_.end(); ++spare) {
        const ir::LocalId id = *spare;
        if (function_.locals[id].name != name || function_.locals[id].type.kind != type.kind) continue;
        spare_locals_.erase(spare);
        return id;
    }
    function_.locals.push_back({name, type.kind, {}, true});
    locals_.emplace_back();
    used_locals_.emplace_back();
    return static_cast<ir::LocalId>(function_.locals.size() - 1);
}

Selector::Mark Selector::select(const Node* node, Machine wanted) {
    const Node* outer = std::exchange(node_, node);
    const Mark from = select_operation(node, wanted);
    const bool has_steps = node->op == Op::Sequence || node->op == Op::Statement;
    if (!node->note.empty() && !has_steps) add_note(node->note);

    // Validation does not know that a call never returns. Nor does the engine, which would keep the code
    // around it ready to go on afterwards, with its values out of registers.
    const bool passes_on_result = ir::is_sequence(node) || node->op == Op::If;
    const bool is_jump = node->op == Op::Branch || node->op == Op::Return || node->op == Op::Unreachable;
    const bool has_value = ir::has_value(node->type.kind);
    const bool marks_end =
        context_.options.optimize && ir::is_never(node) && (ir::is_call(node) || node->op == Op::Fail);
    if (!passes_on_result && !is_jump && (marks_end || has_value != (wanted != Machine::None))) {
        plain(has_value ? from : here(), Machine::None, has_value ? "drop" : "unreachable");
    }
    node_ = outer;
    return from;
}

Selector::Mark Selector::values(std::span<Node* const> nodes) {
    if (nodes.empty()) return here();
    const Mark from = value(nodes[0]);
    for (const Node* node : nodes.subspan(1)) value(node);
    return from;
}

Selector::Mark Selector::select_operation(const Node* node, Machine wanted) {
    if (ir::is_constant(node) || node->op == Op::Convert || node->op == Op::Tag) {
        if (const std::optional<Constant> constant = constant_of(node, context_)) {
            const bool is_explained = !node->note.empty() && node->op != Op::String;
            return plain(here(), constant->machine, "const", constant->number,
                         is_explained ? "" : constant->comment);
        }
    }
    const std::span<Node* const> operands = node->operands;
    switch (node->op) {
        case Op::LocalGet: return select_local_get(node);
        case Op::LocalSet: {
            const Mark from = value(operands[0]);
            return named(from, "local.set", local_name(node->id));
        }
        case Op::GlobalGet: return named(here(), "global.get", context_.use_global(node->id));
        case Op::GlobalSet: {
            const Mark from = value(operands[0]);
            return named(from, "global.set", context_.use_global(node->id));
        }
        case Op::Unary: return select_unary(node);
        case Op::Binary: return select_binary(node);
        case Op::Convert: return convert(value(operands[0]), operands[0]->type.kind, node->type.kind);
        case Op::Tag: return select_tag(node);
        case Op::Untag: return select_untag(node);
        case Op::TagOf: return call_runtime(value(operands[0]), "tag_of");
        case Op::Call:
        case Op::CallRuntime:
        case Op::CallVirtual:
        case Op::CallIndirect: return select_call(node);
        case Op::Statement: quote(node); [[fallthrough]];
        case Op::Sequence:
            if (!node->note.empty()) add_comment_line(to_comment(node->note.str()));
            return select_steps(node, wanted);
        case Op::If: return select_if(node, wanted);
        case Op::Block:
        case Op::Loop: return select_block(node, wanted);
        case Op::Branch: return named(values(operands), "br", labels_[node->id]);
        case Op::Return: return plain(values(operands), Machine::None, "return");
        case Op::Unreachable: return plain(here(), Machine::None, "unreachable");
        case Op::Fail: return call_runtime(values(operands), "fail");
        case Op::Select: return plain(values(operands), Machine::None, "select");
        case Op::Hold: {
            const Mark from = value(operands[0]);
            select(operands[1], Machine::None);
            return from;
        }
        default:
            if (node->op >= Op::New && node->op <= Op::Store) return select_memory(node);
            throw std::logic_error(
                fmt::format("{} is left in {}", ir::name_of(node->op), function_.name.str()));
    }
}

// In the flat style a temporary that is set and at once read again stays on the stack.
Selector::Mark Selector::select_local_get(const Node* node) {
    const std::string_view name = local_name(node->id);
    if (style_ == Style::Flat && function_.locals[node->id].is_temporary && here() > first_in_block_) {
        Instruction& last = *ready_.back();
        if (last.name == "local.set" && last.immediate == name) {
            last.name = "local.tee";
            return here();
        }
    }
    return named(here(), "local.get", name);
}

Selector::Mark Selector::select_steps(const Node* node, Machine wanted) {
    if (node->operands.empty()) return here();
    for (const Node* step : node->operands.first(node->operands.size() - 1)) select(step, Machine::None);
    return select(node->operands.back(), wanted);
}

Selector::Mark Selector::select_block(const Node* node, Machine wanted) {
    const std::string_view label = labels_[node->id] =
        label_scope_.claim(to_identifier(function_.labels[node->id].str()));
    const Mark from = here();
    const Mark outer = std::exchange(first_in_block_, from);
    select_steps(node, wanted);
    first_in_block_ = outer;
    const std::string_view immediate =
        wanted == Machine::None ? label : keep(fmt::format("{} {}", label, result_clause(wanted)));
    add(from, {Shape::Block, Machine::None, true, node->op == Op::Block ? "block" : "loop", immediate});
    return from;
}

Selector::Mark Selector::select_if(const Node* node, Machine wanted) {
    const Mark start = value(node->operands[0]);
    if (const Node* branch = only_branch(node)) return named(start, "br_if", labels_[branch->id]);

    // A folded `if` has room for one operand. If the condition takes more, they all go before it.
    const Mark from = here() == start + 1 ? start : here();
    const Mark outer = first_in_block_;
    for (size_t arm = 1; arm < node->operands.size(); ++arm) {
        const Mark arm_start = first_in_block_ = here();
        select(node->operands[arm], wanted);
        add(arm_start, {Shape::Arm, Machine::None, false, arm == 1 ? "then" : "else"});
    }
    first_in_block_ = outer;
    add(from, {Shape::If, Machine::None, false, "if", result_clause(wanted)});
    return start;
}

void Selector::add_comment_line(std::string_view comment) {
    add(here(), {Shape::Comment, Machine::None, false, {}, {}, keep(comment)});
}

void Selector::add_note(Symbol note) {
    const std::string text = to_comment(note.str());
    if (ready_.empty()) return add_comment_line(text);
    std::string_view& comment = ready_.back()->comment;
    comment = keep(comment.empty() || comment == text ? text : fmt::format("{}: {}", comment, text));
}

// Lines after the first lose as much indentation as the statement itself has.
void Selector::quote(const Node* statement) {
    std::string_view rest = context_.sources.text(statement->span);
    const std::string_view file = context_.sources.file(statement->span.file).text;
    size_t indentation = 0;
    if (rest.find('\n') != std::string_view::npos) {
        const std::string_view line = file.substr(file.rfind('\n', statement->span.begin) + 1);
        indentation = line.find_first_not_of(" \t");
    }
    for (int count = 0; !rest.empty(); ++count) {
        if (count == most_quoted_lines) return add_comment_line("...");
        std::string_view line = take_line(rest);
        line = line.substr(0, line.find_last_not_of(" \t") + 1);
        if (line.empty()) continue;
        line.remove_prefix(std::min(indentation, line.find_first_not_of(" \t")));
        add_comment_line(to_comment(line));
    }
}

}  // namespace oop2wat::wat
