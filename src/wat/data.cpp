#include "wat/data.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

#include "layout/layout.hpp"
#include "wat/escape.hpp"

namespace oop2wat::wat {
namespace {

constexpr uint32_t lowest_heap_start = 64;

// Engines refuse a module of more than 100,000 segments. Past this many, neighbours share one.
constexpr size_t most_separate_segments = 10'000;

std::string little_endian(uint64_t value, size_t size) {
    std::string bytes;
    for (; size > 0; --size, value >>= 8) bytes += static_cast<char>(value & 0xFF);
    return bytes;
}

std::string in_hexadecimal(std::string_view bytes) {
    constexpr char digits[] = "0123456789abcdef";
    std::string literal = "\"";
    for (const char byte : bytes) literal += {'\\', digits[(byte >> 4) & 15], digits[byte & 15]};
    return literal + '"';
}

}  // namespace

uint32_t StaticData::take(uint64_t size, uint32_t align, uint32_t header) {
    const uint64_t address = layout::align_up(end_ + header, align);
    end_ = address + size;
    if (end_ > INT32_MAX) throw std::length_error("the program's static data does not fit in memory");
    return static_cast<uint32_t>(address);
}

uint32_t StaticData::string(Symbol text) {
    const auto [entry, is_new] = strings_.try_emplace(text);
    if (is_new) {
        entry->second = take(4 + text.str().size(), 4);
        segments_.push_back({entry->second, little_endian(text.str().size(), 4), text, {}});
    }
    return entry->second;
}

uint32_t StaticData::object(ir::StaticId id) {
    if (objects_[id] != 0) return objects_[id];
    const ir::Record& record = module_.records[module_.statics[id].record];
    const std::string name = to_comment(module_.statics[id].name.str());
    const uint32_t header = record.has_header ? layout::header_size : 0;
    // An empty object still takes a byte, so that its address is its own.
    const uint32_t address = take(std::max(record.size, 1U), std::max(record.align, 4U), header);
    if (record.has_header)
        segments_.push_back(
            {address - header, little_endian(record.class_id, header), {}, "header of " + name});
    if (record.size > 0) variables_.push_back({address, record.size, name});
    return objects_[id] = address;
}

uint32_t StaticData::wide_integer(int64_t value) {
    const auto [entry, is_new] = wide_integers_.try_emplace(value);
    if (is_new) {
        entry->second = take(8, 8);
        segments_.push_back(
            {entry->second, little_endian(static_cast<uint64_t>(value), 8), {}, std::to_string(value)});
    }
    return entry->second;
}

uint32_t StaticData::space(uint32_t size, std::string name) {
    variables_.push_back({take(size, 8), size, std::move(name)});
    return variables_.back().address;
}

uint32_t StaticData::heap_start() const {
    return std::max(lowest_heap_start, static_cast<uint32_t>(layout::align_up(end_, 8)));
}

void StaticData::write(Text& text, bool with_heap_pointer) const {
    if (with_heap_pointer)
        text.line(1, fmt::format("(data (i32.const 0) {})", in_hexadecimal(little_endian(heap_start(), 4))),
                  "the heap pointer");
    const size_t widest_gap_within = segments_.size() > most_separate_segments ? 16 : 0;
    size_t end = 0;
    for (const Segment& segment : segments_) {
        const size_t gap = segment.address - end;
        if (end != 0 && gap < widest_gap_within) {
            text.line(2, in_hexadecimal(std::string(gap, '\0') + segment.number));
        } else {
            if (end != 0) text.close(1);
            text.line(
                1, fmt::format("(data (i32.const {}) {}", segment.address, in_hexadecimal(segment.number)));
        }
        if (!segment.text.empty()) text.add(" " + to_literal(segment.text.str()));
        text.remark(segment.comment);
        end = segment.address + segment.number.size() + segment.text.str().size();
    }
    if (end != 0) text.close(1);
}

}  // namespace oop2wat::wat
