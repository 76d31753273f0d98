#include <fmt/format.h>

#include <algorithm>

#include "ir/walk.hpp"
#include "layout/layout.hpp"
#include "wat/passes/wrappers.hpp"
#include "wat/select.hpp"

namespace oop2wat::wat {

using ir::Kind;
using ir::Op;

namespace {

std::string_view load_name(Kind kind) {
    switch (kind) {
        case Kind::I8: return "load8_s";
        case Kind::U8: return "load8_u";
        case Kind::I16: return "load16_s";
        case Kind::U16: return "load16_u";
        default: return "load";
    }
}

std::string_view store_name(Kind kind) {
    if (kind == Kind::I8 || kind == Kind::U8) return "store8";
    return kind == Kind::I16 || kind == Kind::U16 ? "store16" : "store";
}

// Whether the receiver is a local that the arguments leave alone, so that it can simply be read again.
bool receiver_is_steady(const ir::Node* call) {
    const ir::Node* receiver = call->operands[0];
    if (receiver->op != Op::LocalGet) return false;
    return !ir::any_node(call, [receiver](const ir::Node* node) {
        return node->op == Op::LocalSet && node->id == receiver->id;
    });
}

}  // namespace

Selector::Mark Selector::select_memory(const Node* node) {
    switch (node->op) {
        case Op::New: return select_new(context_.module.records[node->id]);
        case Op::CopyRecord: {
            const ir::Record& record = context_.module.records[node->id];
            const Mark from = values(node->operands);
            number(Machine::I32, record.size);
            return plain(from, Machine::None, "memory.copy", {},
                         to_comment("a copy of the " + record.name.str()));
        }
        case Op::ClassOf: return class_of(value(node->operands[0]));
        case Op::Load:
        case Op::Store: return access(values(node->operands), node, node->index, {});
        default: return select_field(node);
    }
}

Selector::Mark Selector::select_new(const ir::Record& record) {
    const std::string name = to_comment(record.name.str());
    const std::string size_comment = style_ == Style::Flat ? "size of " + name : "";
    if (!record.has_header) {
        // An empty object still takes a byte, so that its address is its own.
        return call_runtime(number(Machine::I32, std::max(record.size, 1U), size_comment), "new_object",
                            "a new " + name);
    }
    const Mark from = number(Machine::I32, record.size, size_comment);
    number(Machine::I32, record.class_id, style_ == Style::Flat ? "class id of " + name : "");
    return call_runtime(from, "new_instance", "a new " + name);
}

// The offsets of inline fields add up, so that `rect.top_left.x` is one load.
Selector::Mark Selector::select_field(const Node* node) {
    uint32_t offset = 0;
    std::string path;
    const Node* outermost = node;
    for (const Node* step = node; step == node || step->op == Op::FieldAddress; step = step->operands[0]) {
        const ir::Field& field = context_.module.records[step->id].fields[step->index];
        offset += field.offset;
        path.insert(0, field.name.str()).insert(0, 1, '.');
        outermost = step;
    }
    const ir::Record& record = context_.module.records[outermost->id];
    const Symbol declarer = record.fields[outermost->index].inherited_from;
    const std::string comment = to_comment(path.insert(0, (declarer.empty() ? record.name : declarer).str()));

    const Mark from = value(outermost->operands[0]);
    if (node->op == Op::FieldSet) value(node->operands[1]);
    if (node->op != Op::FieldAddress) return access(from, node, offset, comment);
    if (offset != 0) with_number(from, Machine::I32, "add", offset);
    add_note("the address of " + comment);
    return from;
}

Selector::Mark Selector::access(Mark from, const Node* node, uint32_t offset, std::string_view comment) {
    const bool stores = node->operands.size() == 2;
    const Kind kind = stores ? node->operands[1]->type.kind : node->type.kind;
    const bool shows_offset = offset != 0 || !comment.empty();
    return plain(from, ir::machine_of(kind), stores ? store_name(kind) : load_name(kind),
                 shows_offset ? "offset=" + fmt::to_string(offset) : "", comment);
}

Selector::Mark Selector::class_of(Mark address) {
    number(Machine::I32, layout::header_size,
           style_ == Style::Flat ? "the header lies before the object" : "");
    plain(address, Machine::I32, "sub");
    return plain(address, Machine::I32, "load", {}, "class id");
}

Selector::Mark Selector::select_call(const Node* node) {
    if (node->op == Op::CallRuntime) return call_runtime(values(node->operands), node->text.str());
    if (node->op == Op::CallVirtual) return select_virtual_call(node);
    if (node->op == Op::CallIndirect) {
        return call_indirect(values(node->operands), node, node->operands.first(node->operands.size() - 1));
    }
    context_.is_called[node->id] = true;
    const Mark from =
        context_.module.functions[node->id].import ? select_import_arguments(node) : values(node->operands);
    return named(from, "call", context_.output.functions[node->id].name);
}

Selector::Mark Selector::select_import_arguments(const Node* node) {
    const ir::Function& import = context_.module.functions[node->id];
    const Mark from = here();
    for (size_t i = 0; i < node->operands.size(); ++i) {
        const Node* argument = node->operands[i];
        const Mark start = value(argument);
        if (!is_split_for_imports(import.locals[i].type)) continue;
        const bool is_local = argument->op == Op::LocalGet;
        const ir::LocalId text = is_local ? argument->id : borrow_local("text", Kind::Address);
        if (!is_local) named(start, "local.tee", local_name(text));
        number(Machine::I32, 4);
        plain(start, Machine::I32, "add", {}, "the string's bytes");
        plain(named(here(), "local.get", local_name(text)), Machine::I32, "load", {}, "their count");
        if (!is_local) spare_locals_.push_back(text);
    }
    return from;
}

// RECEIVER ARGUMENTS... (RECEIVER's class id + slot) call_indirect
Selector::Mark Selector::select_virtual_call(const Node* node) {
    const Node* receiver = node->operands[0];
    const bool is_steady = receiver_is_steady(node);
    const Mark from = value(receiver);
    const ir::LocalId local = is_steady ? receiver->id : borrow_local("receiver", receiver->type);
    if (!is_steady) named(from, "local.tee", local_name(local));
    values(node->operands.subspan(1));

    const Mark index =
        class_of(convert(named(here(), "local.get", local_name(local)), receiver->type.kind, Kind::Address));
    const std::string slot = to_comment(fmt::format("{} is in slot {}", node->text.str(), node->index));
    if (node->index == 0) {
        add_note(slot);
    } else {
        number(Machine::I32, node->index, slot);
        plain(index, Machine::I32, "add");
    }
    if (!is_steady) spare_locals_.push_back(local);
    return call_indirect(from, node, node->operands);
}

Selector::Mark Selector::call_indirect(Mark from, const Node* node, std::span<Node* const> arguments) {
    ir::Signature signature;
    for (const Node* argument : arguments)
        signature.parameters.push_back(ir::machine_of(argument->type.kind));
    signature.result = ir::machine_of(node->type.kind);
    const std::string text = signature_text(signature);
    return plain(from, Machine::None, "call_indirect", std::string_view(text).substr(text.empty() ? 0 : 1));
}

}  // namespace oop2wat::wat
