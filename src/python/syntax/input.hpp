#pragma once

#include <tao/pegtl.hpp>

#include "python/syntax/builder.hpp"
#include "python/syntax/reader.hpp"

namespace oop2wat::python {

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
        return tao::pegtl::internal::marker<Cursor, Mode>(cursor_);
    }

    // Records an error after which the text can still be understood.
    void mend(SyntaxError error) { mended_.push_back(std::move(error)); }

    TreeBuilder tree;

private:
    std::vector<SyntaxError>& mended_;
};

}  // namespace oop2wat::python
