#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "python/syntax/syntax_error.hpp"

namespace oop2wat::python {

// The text being parsed, with what the grammar's contextual rules need to know about the place reached:
// the open brackets and the indentation of the open blocks.
class Reader {
public:
    // Everything that backtracking undoes.
    struct Cursor {
        const char* at = nullptr;
        uint32_t token_end = 0;   // of the last token, without its spacing
        uint32_t node_count = 0;  // on the tree builder's stack
    };

    // Leaves a bracket, block or operand when it goes out of scope.
    class Level {
    public:
        Level(Reader& reader, size_t brackets, size_t blocks)
            : reader_(reader), brackets_(brackets), blocks_(blocks) {}
        Level(const Level&) = delete;
        ~Level() { reader_.leave(brackets_, blocks_); }

    private:
        Reader& reader_;
        size_t brackets_;  // how many stay open
        size_t blocks_;
    };

    // Hides the text after a string while its inside is read.
    class Confinement {
    public:
        Confinement(Reader& reader, const char* begin);
        Confinement(const Confinement&) = delete;
        ~Confinement();

    private:
        Reader& reader_;
        const char* end_;
        bool was_confined_;
    };

    // Reads `text` from `begin` to its end.
    Reader(std::string_view text, uint32_t begin);

    const char* current() const { return cursor_.at; }
    const char* end() const { return end_; }
    uint32_t offset() const { return static_cast<uint32_t>(cursor_.at - text_.data()); }
    Cursor& cursor() { return cursor_; }

    bool is_in_brackets() const { return !brackets_.empty(); }
    bool take_indentation();
    bool is_indented_further() const;
    bool take_wide_name_start() { return is_at_wide_character() && take_name_character(true); }
    bool take_wide_name_part() { return is_at_wide_character() && take_name_character(false); }

    Level enter_operand();
    Level enter_brackets();
    Level enter_block();
    Confinement reread_from(const char* begin) { return {*this, begin}; }

    [[noreturn]] void fail_expecting(std::string_view expected) const;
    [[noreturn]] void fail_unindented() const;
    [[noreturn]] void fail_unterminated(uint32_t begin) const;

protected:
    Cursor cursor_;

private:
    // Python measures twice, and refuses a file whose meaning depends on how wide a tab is.
    struct Indentation {
        uint32_t columns = 0;     // tab stops every 8
        uint32_t characters = 0;  // tab stops every 1
        uint32_t size = 0;        // in bytes
    };

    bool is_at_wide_character() const { return cursor_.at != end_ && (*cursor_.at & 0x80) != 0; }
    bool take_name_character(bool is_first);
    Indentation measure() const;
    [[noreturn]] void fail_indentation(const Indentation& found, std::string text) const;
    void descend();
    void leave(size_t brackets, size_t blocks);

    std::string_view text_;
    const char* end_;
    bool is_confined_ = false;
    uint32_t line_begin_ = 0;         // of the logical line, after its indentation
    std::vector<uint32_t> brackets_;  // where each open one stands
    std::vector<Indentation> blocks_;
    size_t depth_ = 0;
};

}  // namespace oop2wat::python
