// Chooses the instructions for one function. select.cpp has control and variables, select_objects.cpp memory
// and calls, and select_numbers.cpp arithmetic, conversions and tags.
#pragma once

#include <string>
#include <vector>

#include "support/arena.hpp"
#include "wat/context.hpp"
#include "wat/instruction.hpp"

namespace oop2wat::wat {

class Selector {
public:
    // The function must be pruned. It gains any locals that its instructions need.
    Selector(Context& context, ir::Function& function, Style style);

    std::span<Instruction* const> body() const { return ready_; }
    // By LocalId; empty for one that is neither used nor a parameter.
    const std::vector<std::string_view>& local_names() const { return used_locals_; }

private:
    using Node = ir::Node;
    using Machine = ir::Machine;
    // A place in `ready_`. An instruction takes all from some mark onwards as its children.
    using Mark = size_t;

    Mark here() const { return ready_.size(); }
    Instruction& add(Mark from, Instruction instruction);
    Mark plain(Mark from, Machine prefix, std::string_view name, std::string_view immediate = {},
               std::string_view comment = {});
    Mark named(Mark from, std::string_view name, std::string_view target, std::string_view comment = {});
    Mark number(Machine machine, int64_t value, std::string_view comment = {});
    Mark with_number(Mark from, Machine machine, std::string_view name, int64_t value);
    Mark call_runtime(Mark from, std::string_view name, std::string_view comment = {});
    std::string_view keep(std::string_view text);

    // Each of these returns the mark at which its value starts. Steps that only come before it are left out,
    // so that the folded style does not nest them in what takes the value.
    Mark select(const Node* node, Machine wanted);
    Mark value(const Node* node) { return select(node, ir::machine_of(node->type.kind)); }
    Mark values(std::span<Node* const> nodes);
    Mark select_operation(const Node* node, Machine wanted);
    Mark select_steps(const Node* node, Machine wanted);
    Mark select_block(const Node* node, Machine wanted);
    Mark select_if(const Node* node, Machine wanted);
    Mark select_local_get(const Node* node);
    void quote(const Node* statement);
    void add_comment_line(std::string_view comment);
    void add_note(Symbol note);
    std::string_view local_name(ir::LocalId id);
    ir::LocalId borrow_local(Symbol name, ir::Type type);

    Mark select_memory(const Node* node);
    Mark select_new(const ir::Record& record);
    Mark select_field(const Node* node);
    Mark access(Mark from, const Node* node, uint32_t offset, std::string_view comment);
    Mark class_of(Mark address);
    Mark select_call(const Node* node);
    Mark select_import_arguments(const Node* node);
    Mark select_virtual_call(const Node* node);
    Mark call_indirect(Mark from, const Node* node, std::span<Node* const> arguments);

    Mark select_unary(const Node* node);
    Mark select_binary(const Node* node);
    Mark select_tag(const Node* node);
    Mark select_untag(const Node* node);
    Mark convert(Mark from, ir::Kind source, ir::Kind target);
    Mark convert_float(Mark from, ir::Kind source, ir::Kind target);
    Mark convert_integer(Mark from, ir::Kind source, ir::Kind target);
    Mark narrow(Mark from, ir::Kind kind);
    Mark without_negative_zero(Mark from);

    Context& context_;
    ir::Function& function_;
    Style style_;
    Arena arena_;
    std::vector<Instruction*> ready_;
    const Node* node_ = nullptr;  // the one being selected
    Mark first_in_block_ = 0;

    NameScope local_scope_;
    NameScope label_scope_;
    std::vector<std::string_view>
        locals_;  // the user's are named from the start, so that they keep their names
    std::vector<std::string_view> used_locals_;
    std::vector<std::string_view> labels_;
    std::vector<ir::LocalId> spare_locals_;
};

}  // namespace oop2wat::wat
