// The parser's state: the nodes built so far, and what the grammar asks about lines and brackets.
#pragma once

#include <vector>

#include "dol/syntax/syntax.hpp"

namespace oop2wat::dol {

// Reading cannot go on past a limit, not even by another choice of the grammar.
struct LimitPassed {
    Span span;
    std::string message;
};

class Reader {
public:
    Reader(const SourceFile& file, const char* start, Arena& arena)
        : token_end(start), file_(file), arena_(arena) {}

    std::vector<const Syntax*> nodes;
    const char* token_end;  // of the last token, without the space after it
    const char* opened = nullptr;
    size_t depth = 0;
    bool in_head = false;

    // Replaces the nodes from `first` on by one that has them as children.
    void gather(Form form, size_t first, const char* begin);
    // The same for the tail of a construct, which also takes the node before `first`.
    void extend(Form form, size_t first);
    void add_text(Form form, size_t first, const char* begin);
    void take_back(size_t first, const char* earlier_end) {
        if (nodes.size() > first) drop(first);
        token_end = earlier_end;
    }
    void descend(const char* at);

    bool starts_line(const char* at) const;
    bool is_indented(const char* at) const;
    bool follows_brace() const { return token_end != file_.text.data() && token_end[-1] == '}'; }

    // Reports that `expected` should have stood at `at`.
    void report_missing(const char* at, std::string_view expected, const char* bracket,
                        Diagnostics& diagnostics) const;
    Span span_of(const char* begin, const char* end) const;

private:
    void drop(size_t first);
    size_t indent_of(const char* at) const;

    const SourceFile& file_;
    Arena& arena_;
};

}  // namespace oop2wat::dol
