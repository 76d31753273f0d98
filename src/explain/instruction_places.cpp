// wabt's assembler does not say where it puts an instruction. Its parser knows each one's place and its
// binary reader each one's offset, and both meet them in the same order.
#include "explain/instruction_places.hpp"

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

using InstructionPlaces = std::vector<InstructionPlace>;

// The `else` or `end` that closes a list has the place of the instruction before it.
void append_places(const wabt::ExprList& instructions, InstructionPlaces& places) {
    for (const wabt::Expr& instruction : instructions) {
        places.push_back({0, static_cast<uint32_t>(instruction.loc.line),
                          static_cast<uint32_t>(instruction.loc.first_column - 1)});
        if (const auto* block = wabt::dyn_cast<wabt::BlockExpr>(&instruction)) {
            append_places(block->block.exprs, places);
        } else if (const auto* loop = wabt::dyn_cast<wabt::LoopExpr>(&instruction)) {
            append_places(loop->block.exprs, places);
        } else if (const auto* choice = wabt::dyn_cast<wabt::IfExpr>(&instruction)) {
            append_places(choice->true_.exprs, places);
            if (!choice->false_.empty()) append_places(choice->false_, places);
        }
    }
    places.push_back(places.empty() ? InstructionPlace{0, 1, 0} : places.back());
}

InstructionPlaces places_in(std::string_view text) {
    wabt::Errors errors;
    const auto lexer = wabt::WastLexer::CreateBufferLexer("module.wat", text.data(), text.size(), &errors);
    wabt::WastParseOptions options{wabt::Features()};
    std::unique_ptr<wabt::Module> module;
    InstructionPlaces places;
    if (wabt::Failed(wabt::ParseWatModule(lexer.get(), &module, &errors, &options))) return places;
    for (size_t index = module->num_func_imports; index < module->funcs.size(); ++index) {
        append_places(module->funcs[index]->exprs, places);
    }
    return places;
}

}  // namespace

InstructionPlaces instruction_places(std::string_view text, std::string_view binary) {
    InstructionPlaces places = places_in(text);
    OffsetReader reader;
    const wabt::Result read = wabt::ReadBinary(binary.data(), binary.size(), &reader, {});
    if (wabt::Failed(read) || reader.offsets.size() != places.size()) {
        throw std::logic_error("the binary's instructions are not those of the text");
    }
    for (size_t index = 0; index < places.size(); ++index) places[index].offset = reader.offsets[index];
    return places;
}

}  // namespace oop2wat::explain
