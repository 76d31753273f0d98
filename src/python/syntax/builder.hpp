#pragma once

#include <string_view>
#include <vector>

#include "python/syntax/ast.hpp"
#include "python/syntax/reader.hpp"
#include "support/arena.hpp"

namespace oop2wat::python {

// Grows the tree from its leaves. Finished nodes wait on a stack until the rule around them ends. The
// stack's height is part of the reader's cursor, so a rule that fails drops its nodes as it rewinds.
class TreeBuilder {
public:
    // Where a rule started.
    struct Start {
        uint32_t offset = 0;
        uint32_t node_count = 0;
    };

    // Gives a new node its final form, or throws SyntaxError.
    using Finish = void (*)(TreeBuilder&, ast::Node&);

    TreeBuilder(std::string_view text, FileId file, Reader& reader, Arena& arena)
        : text_(text), file_(file), reader_(reader), arena_(arena) {}

    Start start() const { return {reader_.offset(), reader_.cursor().node_count}; }

    // Makes a node of those pushed since `start`.
    void make(ast::Kind kind, Start start, Finish finish);

    // The same for a tail, such as `+ b` or `.name`: the node before it is the first child.
    void extend(ast::Kind kind, Start start, Finish finish);

    // A node for exactly the text since `start`, which ends inside a token.
    void make_fragment(ast::Kind kind, Start start, Finish finish);

    // Ends a pair of parentheses, which made an empty `sequence` if nothing was pushed since `start`.
    void close_group(ast::Kind sequence, Start start);

    void push_absent() { push({}); }
    ast::Node& top() const { return *stack_[reader_.cursor().node_count - 1].node; }

    // For Finish functions.
    std::string_view text(Span span) const { return text_.substr(span.begin, span.end - span.begin); }
    std::string_view rule_text() const { return text_.substr(rule_begin_); }
    uint32_t rule_begin() const { return rule_begin_; }
    ast::Node* new_node(ast::Kind kind, Span span);
    void set_children(ast::Node& node, std::span<ast::Node* const> children);

private:
    struct Entry {
        ast::Node* node = nullptr;
        uint32_t begin = 0;  // with the parentheses around it
        uint32_t links = 0;  // the tails that it has taken
    };

    void reduce(ast::Kind kind, Span span, uint32_t first_child, uint32_t links, Finish finish);
    void push(Entry entry);

    std::string_view text_;
    FileId file_;
    Reader& reader_;
    Arena& arena_;
    std::vector<Entry> stack_;
    std::vector<ast::Node*> gathered_;
    uint32_t rule_begin_ = 0;
};

// Refuses `links` beyond limits::chain_length.
void limit_chain(size_t links, Span where);

// Works out a node's height from its children's, and refuses one beyond limits::tree_height.
void measure_height(ast::Node& node);

}  // namespace oop2wat::python
