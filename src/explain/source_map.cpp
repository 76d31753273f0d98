// A WebAssembly source map has one line, whose columns are byte offsets in the binary.
#include "explain/source_map.hpp"

#include <cctype>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "explain/instruction_places.hpp"
#include "explain/places.hpp"
#include "host/assemble.hpp"

namespace oop2wat::explain {

namespace {

constexpr std::string_view base64_digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

// Base64 VLQ: the sign in the lowest bit, then five bits a digit.
void append_difference(std::string& out, int64_t difference) {
    uint64_t bits = difference < 0 ? (static_cast<uint64_t>(-difference) << 1) | 1 : difference << 1;
    do {
        out += base64_digits[(bits & 31) | (bits > 31 ? 32 : 0)];
        bits >>= 5;
    } while (bits != 0);
}

class Mappings {
public:
    // Code from `offset` on comes from `place`, or from no source.
    void add(uint32_t offset, std::optional<Place> place) {
        if (place == current_) return;
        if (!text_.empty()) text_ += ',';
        append_difference(text_, int64_t{offset} - offset_);
        offset_ = offset;
        current_ = place;
        if (!place) return;
        append_difference(text_, int64_t{place->file} - last_.file);
        append_difference(text_, int64_t{place->line} - last_.line);
        append_difference(text_, int64_t{place->column} - last_.column);
        last_ = *place;
    }

    // Node misreads a last segment that has no source, unless the line is ended.
    std::string text() const { return text_ + ';'; }

private:
    std::string text_;
    uint32_t offset_ = 0;
    std::optional<Place> current_;
    Place last_;
};

Span users_span(const wat::LineOrigin& line, uint32_t column) {
    if (line.part != wat::LineOrigin::Part::UserCode) return {};
    for (const wat::InstructionOrigin& instruction : line.instructions) {
        if (instruction.column == column && instruction.node->span.known()) return instruction.node->span;
    }
    return line.span;
}

std::string with_size(std::string_view bytes) {
    std::string sized;
    size_t size = bytes.size();
    for (; size >= 0x80; size >>= 7) sized += static_cast<char>(size | 0x80);
    return (sized + static_cast<char>(size)).append(bytes);
}

std::string as_url(std::string_view name) {
    std::string url;
    for (const unsigned char byte : name) {
        const bool is_plain = std::isalnum(byte) != 0 || byte == '.' || byte == '-' || byte == '_';
        url += is_plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
    }
    return url;
}

std::string custom_section(std::string_view name, std::string_view text) {
    return '\0' + with_size(with_size(name) + with_size(text));
}

}  // namespace

MappedModule assemble_with_map(const host::Program& program, std::string_view map_name) {
    const std::string binary = host::assemble(program.output.text, host::NameSection::Keep);
    const Places places(program.sources);
    Mappings mappings;
    for (const auto& [offset, line, column] : instruction_places(program.output.text, binary)) {
        const Span span = users_span(program.output.origins[line - 1], column);
        mappings.add(offset,
                     program.sources.is_users(span) ? std::optional(places.begin_of(span)) : std::nullopt);
    }

    nlohmann::json map{{"version", 3}, {"names", nlohmann::json::array()}, {"mappings", mappings.text()}};
    for (const SourceFile* file : places.files()) {
        map["sources"].push_back(file->path);
        map["sourcesContent"].push_back(file->text);
    }
    return {binary + custom_section("sourceMappingURL", as_url(map_name)),
            map.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + "\n"};
}

}  // namespace oop2wat::explain
