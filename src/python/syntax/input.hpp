#pragma once

#include <tao/pegtl.hpp>

#include "python/syntax/builder.hpp"
#include "python/syntax/reader.hpp"

namespace oop2wat::python {

// Puts the cursor back unless its rule matches. Under a marker that does, the inner ones need not.
template <bool Rewinds>
class Marker {
public:
    static constexpr auto next_rewind_mode = tao::pegtl::rewind_mode::active;

    explicit Marker(Reader::Cursor& cursor)
        : cursor_(cursor), at_(cursor.at), token_end_(cursor.token_end), node_count_(cursor.node_count) {}
    Marker(const Marker&) = delete;
    // GCC would make this a call, which doubles the time that parsing takes.
    [[gnu::always_inline]] ~Marker() {
        if (!Rewinds || has_matched_) return;
        cursor_.at = at_;
        cursor_.token_end = token_end_;
        cursor_.node_count = node_count_;
    }

    bool operator()(bool has_matched) { return has_matched_ = has_matched; }

private:
    Reader::Cursor& cursor_;
    const char* at_;
    uint32_t token_end_;
    bool has_matched_ = false;
    uint32_t node_count_;
};

// A Reader as PEGTL wants to see it. Lines are not counted: spans are byte offsets.
class Input : public Reader {
public:
    using Error = SyntaxError;
    using eol_t = tao::pegtl::eol::lf;

    Input(std::string_view text, uint32_t begin, FileId file, Arena& arena, std::vector<SyntaxError>& mended)
        : Reader(text, begin), tree(text, file, *this, arena), mended_(mended) {}

    bool empty() const { return current() == end(); }
    size_t size(size_t /*wanted*/ = 0) const { return end() - current(); }
    char peek_char(size_t ahead = 0) const { return current()[ahead]; }
    void bump(size_t count = 1) { cursor_.at += count; }
    void bump_in_this_line(size_t count = 1) { bump(count); }

    template <tao::pegtl::rewind_mode Mode>
    auto mark() {
        return Marker<Mode == tao::pegtl::rewind_mode::required>(cursor_);
    }

    // Records an error after which the text can still be understood.
    void mend(SyntaxError error) { mended_.push_back(std::move(error)); }

    TreeBuilder tree;

private:
    std::vector<SyntaxError>& mended_;
};

}  // namespace oop2wat::python
