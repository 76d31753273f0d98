#include "layout/report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ir/print.hpp"
#include "layout/layout.hpp"

namespace oop2wat::layout {
namespace {

using Row = std::vector<std::string>;

size_t code_points(std::string_view text) {
    return static_cast<size_t>(
        std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) != 0x80; }));
}

// Lines the cells up in columns, of which the first `numeric` are set to the right.
void add_table(const std::vector<Row>& rows, size_t numeric, std::vector<std::string>& lines) {
    std::vector<size_t> widths;
    for (const Row& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], code_points(row[i]));
    }
    for (const Row& row : rows) {
        std::string line;
        for (size_t i = 0; i < row.size(); ++i) {
            const size_t gap = widths[i] - code_points(row[i]);
            line.append(i < numeric ? gap + 2 : 2, ' ').append(row[i]).append(i < numeric ? 0 : gap, ' ');
        }
        line.erase(line.find_last_not_of(' ') + 1);
        lines.push_back(std::move(line));
    }
}

std::string heading(const ir::Module& module, const ir::Record& record) {
    std::string text = record.noun.str() + " " + record.name.str();
    for (size_t i = 0; i < record.bases.size(); ++i) {
        text += (i == 0 ? "(" : ", ") + module.records[record.bases[i]].name.str();
    }
    if (!record.bases.empty()) text += ")";
    if (record.size == 0) return text + ": no fields";
    text += fmt::format(": {} byte{}, aligned to {}", record.size, record.size == 1 ? "" : "s", record.align);

    constexpr size_t most_shown = 16;
    std::vector<uint32_t> pointers = pointer_offsets(module, record);
    const bool cut = pointers.size() > most_shown;
    if (cut) pointers.resize(most_shown);
    if (!pointers.empty())
        text += fmt::format("; pointers at {}{}", fmt::join(pointers, ", "), cut ? ", ..." : "");
    return text;
}

std::vector<Row> field_rows(const ir::Module& module, const ir::Record& record) {
    std::vector<Row> rows = {{"offset", "size", "field", "type"}};
    if (record.has_header) {
        rows.push_back({fmt::format("-{}", header_size), std::to_string(header_size), "(header)",
                        fmt::format("class id {}", record.class_id)});
    }
    uint32_t end = 0;
    const auto pad_to = [&](uint32_t offset) {
        if (offset > end) rows.push_back({std::to_string(end), std::to_string(offset - end), "(padding)"});
    };
    for (const ir::Field& field : record.fields) {
        pad_to(field.offset);
        const uint32_t size = size_of(module, field.type);
        rows.push_back(
            {std::to_string(field.offset), std::to_string(size), field.name.str(), type_name(field)});
        if (field.type.kind == ir::Kind::Inline) rows.back().back() += " (inline)";
        if (!field.inherited_from.empty()) rows.back().push_back("from " + field.inherited_from.str());
        end = field.offset + size;
    }
    pad_to(record.size);
    return rows;
}

std::vector<Row> method_rows(const ir::Module& module, const ir::Record& record, Methods wanted) {
    std::vector<Row> rows;
    for (const ir::Method& method : record.methods) {
        if (method.function == ir::no_id) continue;
        const bool is_plain = method.origin == ir::Method::Origin::Own && method.slot == ir::no_id;
        if (is_plain && wanted == Methods::Notable) continue;
        std::string remark = origin_text(method);
        if (method.slot != ir::no_id)
            remark = fmt::format("slot {}{}{}", method.slot, remark.empty() ? "" : ", ", remark);
        rows.push_back(
            {"method " + method.name.str(), "$" + module.functions[method.function].name.str(), remark});
    }
    return rows;
}

}  // namespace

std::string origin_text(const ir::Method& method) {
    switch (method.origin) {
        case ir::Method::Origin::Own: return {};
        case ir::Method::Origin::Overrides: return "overrides";
        case ir::Method::Origin::CopiedUp: return "copied up from " + method.defined_in.str();
        case ir::Method::Origin::CompiledAgain: return "compiled again from " + method.defined_in.str();
    }
    return {};
}

std::string type_name(const ir::Field& field) {
    return field.source_type.empty() ? std::string(ir::name_of(field.type.kind)) : field.source_type.str();
}

std::vector<std::string> describe(const ir::Module& module, const ir::Record& record, Methods methods) {
    std::vector<std::string> lines = {heading(module, record)};
    if (const std::vector<Row> rows = field_rows(module, record); rows.size() > 1) add_table(rows, 2, lines);

    std::vector<Row> variants;
    for (const ir::Variant& variant : record.variants) {
        variants.push_back({"variant " + variant.name.str(), fmt::format("tag {}", variant.tag)});
    }
    add_table(variants, 0, lines);

    if (record.bases.size() > 1) {
        std::string order;
        for (const Symbol name : record.lookup_order) order += (order.empty() ? "" : ", ") + name.str();
        lines.push_back("  lookup order: " + order);
    }
    add_table(method_rows(module, record, methods), 0, lines);
    return lines;
}

std::string to_table(const ir::Module& module) {
    std::string text;
    for (const ir::Record& record : module.records) {
        if (record.is_library) continue;
        if (!text.empty()) text += '\n';
        for (const std::string& line : describe(module, record)) text += line + '\n';
    }
    return text;
}

}  // namespace oop2wat::layout
