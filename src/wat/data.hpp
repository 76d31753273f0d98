// The memory that a module has from the start: addresses 0 to 3 are reserved, then comes this, then the heap.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "ir/module.hpp"
#include "wat/text.hpp"

namespace oop2wat::wat {

// Each thing gets its address when first asked for, so only what the code uses takes up room.
class StaticData {
public:
    // Bytes that the program may change, and that start as zero.
    struct Variable {
        uint32_t address = 0;
        uint32_t size = 0;
        std::string name;
    };

    explicit StaticData(const ir::Module& module) : module_(module), objects_(module.statics.size()) {}

    uint32_t string(Symbol text);
    uint32_t object(ir::StaticId id);
    uint32_t wide_integer(int64_t value);
    uint32_t space(uint32_t size, std::string name);

    uint32_t heap_start() const;
    const std::vector<uint32_t>& object_addresses() const { return objects_; }
    const std::vector<Variable>& variables() const { return variables_; }

    bool has_segments() const { return !segments_.empty(); }
    void write(Text& text, bool with_heap_pointer) const;

private:
    struct Segment {
        uint32_t address = 0;
        std::string number;  // little-endian bytes, before the text
        Symbol text;
        std::string comment;
    };

    uint32_t take(uint64_t size, uint32_t align, uint32_t header = 0);

    const ir::Module& module_;
    uint64_t end_ = 4;
    std::unordered_map<Symbol, uint32_t> strings_;
    std::unordered_map<int64_t, uint32_t> wide_integers_;
    std::vector<uint32_t> objects_;
    std::vector<Segment> segments_;
    std::vector<Variable> variables_;
};

}  // namespace oop2wat::wat
