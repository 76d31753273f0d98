#include "layout/layout.hpp"

#include <algorithm>

#include "ir/kinds.hpp"

namespace oop2wat::layout {
namespace {

using ir::Kind;

// The first base, if the record begins with its fields. Under multiple inheritance it may not.
const ir::Record* leading_base(const ir::Module& module, const ir::Record& record) {
    if (record.bases.empty()) return nullptr;
    const ir::Record& base = module.records[record.bases[0]];
    const auto alike = [&](const ir::Field& theirs, const ir::Field& ours) {
        return theirs.name == ours.name && size_of(module, theirs.type) == size_of(module, ours.type);
    };
    const bool leads = base.fields.size() <= record.fields.size() &&
                       std::equal(base.fields.begin(), base.fields.end(), record.fields.begin(), alike);
    return leads ? &base : nullptr;
}

void add_pointer_offsets(const ir::Module& module, const ir::Record& record, uint32_t start,
                         std::vector<uint32_t>& offsets) {
    for (const ir::Field& field : record.fields) {
        if (field.type.kind == Kind::Inline) {
            add_pointer_offsets(module, module.records[field.type.record], start + field.offset, offsets);
        } else if (ir::holds_address(field.type.kind) || field.type.kind == Kind::Tagged) {
            offsets.push_back(start + field.offset);
        }
    }
}

}  // namespace

uint32_t size_of(const ir::Module& module, ir::Type type) {
    switch (type.kind) {
        case Kind::Void:
        case Kind::Never: return 0;
        case Kind::I8:
        case Kind::U8: return 1;
        case Kind::I16:
        case Kind::U16: return 2;
        case Kind::Inline: return module.records[type.record].size;
        default: break;
    }
    const ir::Machine machine = ir::machine_of(type.kind);
    return machine == ir::Machine::I32 || machine == ir::Machine::F32 ? 4 : 8;
}

uint32_t align_of(const ir::Module& module, ir::Type type) {
    if (type.kind == Kind::Inline) return module.records[type.record].align;
    return std::max(size_of(module, type), uint32_t{1});
}

void lay_out(ir::Module& module, ir::RecordId id) {
    ir::Record& record = module.records[id];
    record.is_laid_out = true;
    const auto require = [&](ir::RecordId other) {
        if (!module.records[other].is_laid_out) lay_out(module, other);
    };
    if (!record.bases.empty()) require(record.bases[0]);
    for (const ir::Field& field : record.fields) {
        if (field.type.kind == Kind::Inline) require(field.type.record);
    }

    // Own fields start past the base's trailing padding, so that copying a base never overwrites them.
    const ir::Record* base = leading_base(module, record);
    const size_t inherited = base != nullptr ? base->fields.size() : 0;
    uint64_t end = base != nullptr ? base->size : 0;
    record.align = base != nullptr ? base->align : record.least_align;
    for (size_t i = 0; i < inherited; ++i) record.fields[i].offset = base->fields[i].offset;
    for (size_t i = inherited; i < record.fields.size(); ++i) {
        ir::Field& field = record.fields[i];
        const uint32_t align = align_of(module, field.type);
        field.offset = static_cast<uint32_t>(align_up(end, align));
        end = std::min<uint64_t>(uint64_t{field.offset} + size_of(module, field.type), size_limit);
        record.align = std::max(record.align, align);
    }
    record.size = static_cast<uint32_t>(align_up(end, record.align));
}

void lay_out(ir::Module& module) {
    for (ir::Record& record : module.records) record.is_laid_out = false;
    for (ir::RecordId id = 0; id < module.records.size(); ++id) {
        if (!module.records[id].is_laid_out) lay_out(module, id);
    }
}

std::vector<uint32_t> pointer_offsets(const ir::Module& module, const ir::Record& record) {
    std::vector<uint32_t> offsets;
    add_pointer_offsets(module, record, 0, offsets);
    return offsets;
}

}  // namespace oop2wat::layout
