#include "dol/c_header.hpp"

#include <fmt/format.h>

#include <set>

#include "layout/layout.hpp"

namespace oop2wat::dol {
namespace {

using ir::Kind;

// The words of C and C++, and the names that the included headers define.
constexpr std::string_view reserved_in_c =
    " alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t char32_t char8_t "
    "class compl "
    "concept const const_cast consteval constexpr constinit continue co_await co_return co_yield decltype "
    "default delete "
    "do double dynamic_cast else enum explicit export extern false float for friend goto if inline int long "
    "mutable "
    "namespace new noexcept not not_eq nullptr operator or or_eq private protected public register "
    "reinterpret_cast "
    "requires restrict return short signed sizeof static static_assert static_cast struct switch template "
    "this "
    "thread_local throw true try typedef typeid typename typeof union unsigned using virtual void volatile "
    "wchar_t while "
    "xor xor_eq NULL offsetof DolString DOL_ASSERT DOL_ALIGNOF ";

bool is_plain_in_c(char byte) {
    return (byte >= '0' && byte <= '9') || (byte >= 'A' && byte <= 'Z') || (byte >= 'a' && byte <= 'z') ||
           byte == '_';
}

// Names that are valid in C and differ from one another.
class CNames {
public:
    std::string claim(std::string_view wanted) {
        std::string name;
        for (const char byte : wanted) {
            if (is_plain_in_c(byte)) {
                name += byte;
            } else if ((byte & 0x80) != 0) {
                name += fmt::format("x{:02x}", static_cast<uint8_t>(byte));
            } else if (!name.empty() && name.back() != '_') {
                name += '_';
            }
        }
        if (!wanted.ends_with('_') && name.ends_with('_')) name.pop_back();
        if (name.empty() || name[0] <= '9' ||
            (name[0] == '_' && (name[1] == '_' || (name[1] >= 'A' && name[1] <= 'Z'))))
            name.insert(0, name.empty() || name[0] == '_' ? "dol" : "_");
        const bool may_be_defined =
            name.ends_with("_t") ||
            (name.find("INT") != std::string::npos && (name.ends_with("_MAX") || name.ends_with("_MIN"))) ||
            name == "SIZE_MAX";
        if (may_be_defined || reserved_in_c.find(" " + name + " ") != std::string_view::npos) name += '_';
        while (!taken_.insert(name).second) name += '_';
        return name;
    }

private:
    std::set<std::string> taken_;
};

std::string_view c_type_of(Kind kind) {
    switch (kind) {
        case Kind::I8: return "int8_t";
        case Kind::U8: return "uint8_t";
        case Kind::I16: return "int16_t";
        case Kind::U16: return "uint16_t";
        case Kind::I32:
        case Kind::Bool: return "int32_t";
        case Kind::U32:
        case Kind::Char: return "uint32_t";
        case Kind::I64: return "int64_t";
        case Kind::U64: return "uint64_t";
        case Kind::F32: return "float";
        case Kind::Address: return "void*";
        default: return "double";
    }
}

class HeaderWriter {
public:
    explicit HeaderWriter(const ir::Module& module) : module_(module), is_written_(module.records.size()) {
        for (const ir::Record& record : module.records) {
            const std::string prefix = record.noun == "tuple" ? "tuple " : "";
            names_.push_back(record.is_library ? "" : globals_.claim(prefix + record.name.str()));
        }
    }

    std::string write() {
        text_ = R"(/* Written by oop2wat. The layouts are those of wasm32, where an address takes 4 bytes. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#ifndef DOL_ASSERT
#ifdef __cplusplus
#define DOL_ASSERT(claim) static_assert(claim, #claim)
#define DOL_ALIGNOF(type) alignof(type)
#else
#define DOL_ASSERT(claim) _Static_assert(claim, #claim)
#define DOL_ALIGNOF(type) _Alignof(type)
#endif

typedef struct DolString {
    uint32_t size;
    char bytes[]; /* UTF-8, with no terminator */
} DolString;
#endif

)";
        for (const std::string& name : names_) {
            if (!name.empty()) text_ += fmt::format("typedef struct {0} {0};\n", name);
        }
        for (ir::RecordId id = 0; id < module_.records.size(); ++id) write_record(id);
        return std::move(text_);
    }

private:
    std::string type_of(ir::Type type) const {
        if (type.kind == Kind::Inline) return "struct " + names_[type.record];
        if (type.kind == Kind::Address && type.pointee == ir::Pointee::String) return "const DolString*";
        if (type.kind == Kind::Address && type.record != ir::no_id && !names_[type.record].empty())
            return "struct " + names_[type.record] + "*";
        return std::string(c_type_of(type.kind));
    }

    // A record comes after those that it holds inline.
    void write_record(ir::RecordId id) {
        const ir::Record& record = module_.records[id];
        if (record.is_library || is_written_[id]) return;
        is_written_[id] = true;
        for (const ir::Field& field : record.fields) {
            if (field.type.kind == Kind::Inline) write_record(field.type.record);
        }

        const std::string& name = names_[id];
        std::string claims =
            fmt::format("DOL_ASSERT(sizeof({0}) == {1});\nDOL_ASSERT(DOL_ALIGNOF({0}) == {2});\n", name,
                        record.size, record.align);
        text_ += fmt::format(
            "\nstruct {}{} {{\n",
            record.least_align > 1 ? fmt::format("__attribute__((aligned({}))) ", record.least_align) : "",
            name);
        CNames members;
        for (size_t index = 0; index < record.fields.size(); ++index) {
            const ir::Field& field = record.fields[index];
            if (index > 0 && field.inherited_from != record.fields[index - 1].inherited_from)
                write_parents_padding(record, index, members);
            const std::string member = members.claim(field.name.str());
            const std::string remark =
                field.source_type.empty() ? "" : " /* " + field.source_type.str() + " */";
            text_ += fmt::format("    {} {};{}\n", type_of(field.type), member, remark);
            claims += fmt::format("DOL_ASSERT(offsetof({}, {}) == {});\n", name, member, field.offset);
        }
        // A gene without fields takes no room, which C++ cannot say.
        text_ += "};\n" + (record.size > 0 ? claims : "");
        for (const ir::Variant& variant : record.variants) {
            text_ += fmt::format("enum {{ {} = {} }};\n",
                                 globals_.claim(name + "_" + variant.name.str() +
                                                (variant.payload != ir::no_id ? "_TAG" : "")),
                                 variant.tag);
        }
    }

    // An heir's fields start past the padding at its parent's end, where C alone would use it.
    void write_parents_padding(const ir::Record& record, size_t index, CNames& members) {
        const ir::Field& before = record.fields[index - 1];
        const uint32_t end = before.offset + layout::size_of(module_, before.type);
        const ir::Record* parent = &record;
        while (!parent->bases.empty() && parent->fields.size() > index)
            parent = &module_.records[parent->bases[0]];
        if (parent->fields.size() == index && parent->size > end)
            text_ += fmt::format("    uint8_t {}[{}];\n", members.claim("padding"), parent->size - end);
    }

    const ir::Module& module_;
    CNames globals_;
    std::vector<std::string> names_;  // by record; empty for one that is left out
    std::vector<bool> is_written_;
    std::string text_;
};

}  // namespace

std::string c_header(const ir::Module& module) { return HeaderWriter(module).write(); }

}  // namespace oop2wat::dol
