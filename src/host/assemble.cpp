#include "host/assemble.hpp"

#include <wabt/binary-writer.h>
#include <wabt/error-formatter.h>
#include <wabt/ir.h>
#include <wabt/stream.h>
#include <wabt/validator.h>
#include <wabt/wast-lexer.h>
#include <wabt/wast-parser.h>

#include <stdexcept>

namespace oop2wat::host {

std::string assemble(std::string_view text, NameSection names) {
    constexpr size_t most_errors_shown = 5;
    const wabt::Features features;
    wabt::Errors errors;
    const auto lexer = wabt::WastLexer::CreateBufferLexer("module.wat", text.data(), text.size(), &errors);
    wabt::WastParseOptions parse_options(features);
    wabt::WriteBinaryOptions write_options;
    write_options.write_debug_names = names == NameSection::Keep;

    std::unique_ptr<wabt::Module> module;
    wabt::MemoryStream binary;
    if (wabt::Failed(wabt::ParseWatModule(lexer.get(), &module, &errors, &parse_options)) ||
        wabt::Failed(wabt::ValidateModule(module.get(), &errors, wabt::ValidateOptions(features))) ||
        wabt::Failed(wabt::WriteBinaryModule(&binary, module.get(), write_options))) {
        if (errors.size() > most_errors_shown) errors.resize(most_errors_shown);
        const auto lines = lexer->MakeLineFinder();
        throw std::logic_error("the WebAssembly text is not valid:\n" +
                               wabt::FormatErrorsToString(errors, wabt::Location::Type::Text, lines.get()));
    }
    const std::vector<uint8_t>& bytes = binary.output_buffer().data;
    return {bytes.begin(), bytes.end()};
}

}  // namespace oop2wat::host
