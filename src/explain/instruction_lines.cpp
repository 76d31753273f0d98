// wabt's assembler does not say where it puts an instruction. Its parser knows each one's line and its
// binary reader each one's offset, and both meet them in the same order.
#include "explain/instruction_lines.hpp"

#include <wabt/binary-reader-nop.h>
#include <wabt/cast.h>
#include <wabt/ir.h>
#include <wabt/wast-lexer.h>
#include <wabt/wast-parser.h>

#include <stdexcept>

namespace oop2wat::explain {

namespace {

class OffsetReader : public wabt::BinaryReaderNop {
public:
    wabt::Result OnOpcode(wabt::Opcode opcode) override {
        if (is_in_function_) offsets.push_back(static_cast<uint32_t>(state->offset - opcode.GetLength()));
        return wabt::Result::Ok;
    }
    wabt::Result BeginCodeSection(wabt::Offset /*size*/) override { return set_in_function(true); }
    wabt::Result EndCodeSection() override { return set_in_function(false); }

    std::vector<uint32_t> offsets;

private:
    wabt::Result set_in_function(bool is_inside) {
        is_in_function_ = is_inside;
        return wabt::Result::Ok;
    }

    bool is_in_function_ = false;
};

// The `else` or `end` that closes a list has the line of the instruction before it.
void append_lines(const wabt::ExprList& instructions, uint32_t opening_line, std::vector<uint32_t>& lines) {
    for (const wabt::Expr& instruction : instructions) {
        const auto line = static_cast<uint32_t>(instruction.loc.line);
        lines.push_back(line);
        if (const auto* block = wabt::dyn_cast<wabt::BlockExpr>(&instruction)) {
            append_lines(block->block.exprs, line, lines);
        } else if (const auto* loop = wabt::dyn_cast<wabt::LoopExpr>(&instruction)) {
            append_lines(loop->block.exprs, line, lines);
        } else if (const auto* choice = wabt::dyn_cast<wabt::IfExpr>(&instruction)) {
            append_lines(choice->true_.exprs, line, lines);
            if (!choice->false_.empty()) append_lines(choice->false_, line, lines);
        }
    }
    lines.push_back(instructions.empty() ? opening_line : lines.back());
}

std::vector<uint32_t> lines_in(std::string_view text) {
    wabt::Errors errors;
    const auto lexer = wabt::WastLexer::CreateBufferLexer("module.wat", text.data(), text.size(), &errors);
    wabt::WastParseOptions options{wabt::Features()};
    std::unique_ptr<wabt::Module> module;
    std::vector<uint32_t> lines;
    if (wabt::Failed(wabt::ParseWatModule(lexer.get(), &module, &errors, &options))) return lines;
    for (size_t index = module->num_func_imports; index < module->funcs.size(); ++index) {
        append_lines(module->funcs[index]->exprs, 1, lines);
    }
    return lines;
}

}  // namespace

std::vector<InstructionLine> instruction_lines(std::string_view text, std::string_view binary) {
    const std::vector<uint32_t> lines = lines_in(text);
    OffsetReader reader;
    const wabt::Result read = wabt::ReadBinary(binary.data(), binary.size(), &reader, {});
    if (wabt::Failed(read) || reader.offsets.size() != lines.size()) {
        throw std::logic_error("the binary's instructions are not those of the text");
    }
    std::vector<InstructionLine> pairs;
    pairs.reserve(lines.size());
    for (size_t index = 0; index < lines.size(); ++index)
        pairs.push_back({reader.offsets[index], lines[index]});
    return pairs;
}

}  // namespace oop2wat::explain
