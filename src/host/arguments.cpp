#include "host/arguments.hpp"

#include <fmt/format.h>
#include <utf8proc.h>

#include <bit>
#include <charconv>
#include <cmath>
#include <cstdlib>

#include "host/run.hpp"
#include "wat/escape.hpp"

namespace oop2wat::host {
namespace {

using Instructions = std::optional<std::string>;

constexpr uint64_t largest_whole = (uint64_t{1} << 53) - 1;

struct Integer {
    bool is_negative = false;
    uint64_t magnitude = 0;

    uint64_t bits() const { return is_negative ? 0 - magnitude : magnitude; }
};

// Decimal, or hexadecimal after 0x.
std::optional<Integer> parse_integer(std::string_view word) {
    Integer integer{word.starts_with('-')};
    if (integer.is_negative || word.starts_with('+')) word.remove_prefix(1);
    const bool is_hexadecimal = word.starts_with("0x");
    if (is_hexadecimal) word.remove_prefix(2);
    const char* end = word.data() + word.size();
    const auto parsed = std::from_chars(word.data(), end, integer.magnitude, is_hexadecimal ? 16 : 10);
    if (parsed.ec != std::errc() || parsed.ptr != end) return std::nullopt;
    return integer;
}

template <typename Float>
std::optional<Float> parse_float(std::string_view word, Float (*convert)(const char*, char**)) {
    const std::string text(word);
    char* end = nullptr;
    const Float number = convert(text.c_str(), &end);
    // "nan(123)" would choose the bits of a NaN, and could pass for a tagged value.
    if (text.empty() || *end != '\0' || text.find_first_of("( \t\n") != std::string::npos)
        return std::nullopt;
    return number;
}

std::optional<bool> parse_truth(std::string_view word) {
    if (word == "true" || word == "True") return true;
    if (word == "false" || word == "False") return false;
    return std::nullopt;
}

std::optional<std::u32string> decode_utf8(std::string_view bytes) {
    std::u32string characters;
    while (!bytes.empty()) {
        utf8proc_int32_t character = 0;
        const utf8proc_ssize_t size =
            utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()),
                             static_cast<utf8proc_ssize_t>(bytes.size()), &character);
        if (size < 0) return std::nullopt;
        characters += static_cast<char32_t>(character);
        bytes.remove_prefix(static_cast<size_t>(size));
    }
    return characters;
}

std::string_view without_quotes(std::string_view word) {
    const bool is_quoted =
        word.size() >= 2 && word.front() == word.back() && (word[0] == '"' || word[0] == '\'');
    return is_quoted ? word.substr(1, word.size() - 2) : word;
}

std::string little_endian(uint64_t number, size_t size) {
    std::string bytes;
    for (size_t index = 0; index < size; ++index) bytes += static_cast<char>(number >> (8 * index));
    return bytes;
}

std::string constant(ir::Kind kind, auto number) {
    return fmt::format("({}.const {})", ir::name_of(ir::machine_of(kind)), number);
}

std::string f64_of_bits(uint64_t bits) { return fmt::format("(f64.reinterpret_i64 (i64.const {}))", bits); }

std::string tag(uint32_t class_id, std::string_view low_word) {
    return fmt::format("(f64.reinterpret_i64 (i64.or (i64.const {}) (i64.extend_i32_u {})))",
                       uint64_t{ir::tag_base + class_id} << 32, low_word);
}

uint64_t largest_value(ir::Kind kind) {
    switch (kind) {
        case ir::Kind::I8: return INT8_MAX;
        case ir::Kind::U8: return UINT8_MAX;
        case ir::Kind::I16: return INT16_MAX;
        case ir::Kind::U16: return UINT16_MAX;
        case ir::Kind::I32: return INT32_MAX;
        case ir::Kind::U32: return UINT32_MAX;
        case ir::Kind::I64: return INT64_MAX;
        case ir::Kind::U64: return UINT64_MAX;
        case ir::Kind::WholeInF64: return largest_whole;
        default: return 1;
    }
}

Instructions integer_value(ir::Kind kind, std::string_view word) {
    const uint64_t largest = largest_value(kind);
    const uint64_t most_negative = ir::is_signed_integer(kind)    ? largest + 1
                                   : kind == ir::Kind::WholeInF64 ? largest
                                                                  : 0;
    const std::optional<Integer> integer = parse_integer(word);
    if (!integer || integer->magnitude > (integer->is_negative ? most_negative : largest))
        return std::nullopt;
    return constant(kind, static_cast<int64_t>(integer->bits()));
}

Instructions truth_value(ir::Kind kind, std::string_view word) {
    const std::optional<bool> truth = parse_truth(word);
    return truth ? constant(kind, static_cast<int>(*truth)) : integer_value(kind, word);
}

Instructions character_value(std::string_view word) {
    const std::optional<std::u32string> characters = decode_utf8(without_quotes(word));
    if (!characters || characters->size() != 1) return std::nullopt;
    return constant(ir::Kind::Char, static_cast<uint32_t>(characters->front()));
}

Instructions float_value(ir::Kind kind, std::string_view word) {
    if (kind == ir::Kind::F32) {
        const std::optional<float> number = parse_float<float>(word, std::strtof);
        if (!number) return std::nullopt;
        return fmt::format("(f32.reinterpret_i32 (i32.const {}))", std::bit_cast<uint32_t>(*number));
    }
    const std::optional<double> number = parse_float<double>(word, std::strtod);
    if (!number) return std::nullopt;
    return f64_of_bits(std::bit_cast<uint64_t>(*number));
}

bool lists(Symbol union_type, std::string_view name) {
    return (" | " + union_type.str() + " | ").find(fmt::format(" | {} | ", name)) != std::string::npos;
}

}  // namespace

std::string describe_parameter(const ir::Local& parameter) {
    if (parameter.source_type.empty()) return parameter.name.str();
    return parameter.name.str() + ": " + parameter.source_type.str();
}

bool admits_null(Symbol source_type) {
    return source_type.str().starts_with('&') || lists(source_type, "None");
}

std::string ArgumentWriter::write(const ir::Local& parameter, std::string_view word) {
    if (!decode_utf8(word)) {
        throw UsageError(fmt::format("the argument for '{}' is not UTF-8 text", parameter.name.str()));
    }
    if (Instructions instructions = value(parameter, word)) return *instructions;
    const bool is_object = ir::holds_address(parameter.type.kind);
    throw UsageError(fmt::format("'{}' is not a value for the parameter '{}'{}", word,
                                 describe_parameter(parameter),
                                 is_object ? "; an object cannot be written on the command line" : ""));
}

Instructions ArgumentWriter::value(const ir::Local& parameter, std::string_view word) {
    const ir::Kind kind = parameter.type.kind;
    switch (kind) {
        case ir::Kind::Bool:
        case ir::Kind::BoolInF64: return truth_value(kind, word);
        case ir::Kind::Char: return character_value(word);
        case ir::Kind::F32:
        case ir::Kind::F64: return float_value(kind, word);
        case ir::Kind::Address: return address(parameter, word);
        case ir::Kind::AddressInF64: {
            const Instructions pointer = address(parameter, word);
            return pointer ? "(f64.convert_i32_u " + *pointer + ")" : pointer;
        }
        case ir::Kind::UnitInF64: return word == "None" || word == "0" ? constant(kind, 0) : Instructions();
        case ir::Kind::Tagged: return tagged(parameter.source_type, word);
        default: {
            const Instructions integer = integer_value(kind, word);
            return integer || kind != ir::Kind::I32 ? integer : variant(parameter.source_type, word);
        }
    }
}

Instructions ArgumentWriter::address(const ir::Local& parameter, std::string_view word) {
    if (admits_null(parameter.source_type) && (word == "null" || word == "None"))
        return constant(ir::Kind::I32, 0);
    return parameter.type.pointee == ir::Pointee::String ? string(word) : Instructions();
}

std::string ArgumentWriter::string(std::string_view text) {
    return allocated(little_endian(text.size(), 4) + std::string(text));
}

// The word is read as a literal of the dialect if it is one that the parameter takes, and otherwise as text.
Instructions ArgumentWriter::tagged(Symbol source_type, std::string_view word) {
    constexpr uint64_t narrow_limit = uint64_t{1} << 49;
    constexpr uint64_t narrow_mark = ~uint64_t{0} << 50;
    const auto takes = [&](std::string_view name) { return lists(source_type, name); };
    if (word == "None" && takes("None")) return tag(ir::class_id::none, constant(ir::Kind::I32, 0));
    if ((word == "True" || word == "False") && takes("bool"))
        return tag(ir::class_id::boolean, *truth_value(ir::Kind::Bool, word));
    if (const std::optional<Integer> integer = parse_integer(word); integer && takes("int")) {
        if (integer->magnitude > largest_whole) return std::nullopt;
        if (integer->bits() + narrow_limit < 2 * narrow_limit)
            return f64_of_bits(integer->bits() | narrow_mark);
        return tag(ir::class_id::wide_int, allocated(little_endian(integer->bits(), 8)));
    }
    if (Instructions number = float_value(ir::Kind::F64, word); number && takes("float")) {
        const bool is_huge_int = word.find_first_not_of("+-0123456789") == std::string_view::npos;
        return is_huge_int && takes("int") ? std::nullopt : number;
    }
    return takes("str") ? tag(ir::class_id::string, string(without_quotes(word))) : Instructions();
}

// `Green`, `Colour.Green` or `Colour::Green`, for an enum whose value is just its tag.
Instructions ArgumentWriter::variant(Symbol enumeration, std::string_view word) const {
    const std::string_view name = word.substr(word.find_last_of(".:") + 1);
    for (const ir::Record& record : module_.records) {
        if (record.name != enumeration) continue;
        for (const ir::Variant& candidate : record.variants) {
            if (candidate.name.str() == name) return constant(ir::Kind::I32, candidate.tag);
        }
    }
    return std::nullopt;
}

// Instructions that copy the bytes to the heap and leave their address.
std::string ArgumentWriter::allocated(std::string_view bytes) {
    const std::string name = fmt::format("$oop2wat:argument{}", allocation_count_++);
    fields_ += fmt::format(R"(
        (data {0} {1})
        (func {0} (result i32) (local $address i32)
          (local.set $address (call $alloc (i32.const {2}) (i32.const 8)))
          (if (i32.eqz (local.get $address)) (then (unreachable)))
          (memory.init {0} (local.get $address) (i32.const 0) (i32.const {2}))
          (local.get $address)))",
                           name, wat::to_literal(bytes), bytes.size());
    return "(call " + name + ")";
}

}  // namespace oop2wat::host
