#include "python/syntax/builder.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "source/limits.hpp"

namespace oop2wat::python {

using ast::Kind;
using ast::Node;

namespace {

// Flat here, but later stages put each child inside the one before.
bool is_flat_chain(Kind kind) {
    switch (kind) {
        case Kind::And:
        case Kind::Or:
        case Kind::Compare:
        case Kind::FString:
        case Kind::ListFor:
        case Kind::SetFor:
        case Kind::DictFor:
        case Kind::GeneratorFor:
        case Kind::With:
        case Kind::Decorators:
        case Kind::Match:
        case Kind::OrPattern: return true;
        default: return false;
    }
}

}  // namespace

void limit_chain(size_t links, Span where) {
    if (links <= limits::chain_length) return;
    throw SyntaxError{where.begin, where.end,
                      fmt::format("this chain is longer than the limit of {} links", limits::chain_length)};
}

void measure_height(Node& node) {
    size_t below = 0;
    for (const Node* child : node.children) {
        if (child != nullptr) below = std::max<size_t>(below, child->height);
    }
    if (is_flat_chain(node.kind) && !node.children.empty()) {
        limit_chain(node.children.size() - 1, node.children.back()->span);
        below += node.children.size() - 1;
    }
    if (below >= limits::tree_height) {
        refuse(node, fmt::format("the chains here, one inside another, are longer than the limit of {} links",
                                 limits::tree_height));
    }
    node.height = static_cast<uint16_t>(below + 1);
}

void TreeBuilder::make(Kind kind, Start start, Finish finish) {
    rule_begin_ = start.offset;
    const uint32_t end = std::max(start.offset, reader_.cursor().token_end);
    reduce(kind, {file_, start.offset, end}, start.node_count, 0, finish);
}

void TreeBuilder::extend(Kind kind, Start start, Finish finish) {
    rule_begin_ = start.offset;
    const Entry first = stack_[start.node_count - 1];
    const uint32_t end = reader_.cursor().token_end;
    const bool is_link =
        kind == Kind::Binary || kind == Kind::Attribute || kind == Kind::Call || kind == Kind::Subscript;
    const bool continues = is_link && (kind == Kind::Binary) == (first.node->kind == Kind::Binary);
    const uint32_t links = continues ? first.links + 1 : 1;
    limit_chain(links, {file_, start.offset, end});
    reduce(kind, {file_, first.node != nullptr ? first.begin : start.offset, end}, start.node_count - 1,
           links, finish);
}

void TreeBuilder::make_fragment(Kind kind, Start start, Finish finish) {
    rule_begin_ = start.offset;
    reduce(kind, {file_, start.offset, reader_.offset()}, start.node_count, 0, finish);
}

void TreeBuilder::close_group(Kind sequence, Start start) {
    if (reader_.cursor().node_count == start.node_count) make(sequence, start, nullptr);
    Entry& entry = stack_[start.node_count];
    Node& node = *entry.node;
    if (node.kind == Kind::Star || node.kind == Kind::StarPattern) {
        refuse(node, lone_star_message);
    }
    if ((node.kind == sequence || node.kind == Kind::GeneratorFor) && !node.is_parenthesized) {
        node.span = {file_, start.offset, reader_.cursor().token_end};
    }
    node.is_parenthesized = true;
    entry.begin = start.offset;
}

Node* TreeBuilder::new_node(Kind kind, Span span) {
    Node* node = arena_.make<Node>();
    node->kind = kind;
    node->span = span;
    return node;
}

void TreeBuilder::set_children(Node& node, std::span<Node* const> children) {
    node.children = arena_.copy(children);
}

void TreeBuilder::reduce(Kind kind, Span span, uint32_t first_child, uint32_t links, Finish finish) {
    Node* node = new_node(kind, span);
    uint32_t& count = reader_.cursor().node_count;
    if (count > first_child) {
        gathered_.clear();
        for (uint32_t index = first_child; index < count; ++index) gathered_.push_back(stack_[index].node);
        set_children(*node, gathered_);
        count = first_child;
    }
    if (finish != nullptr) finish(*this, *node);
    if (!node->children.empty()) measure_height(*node);
    push({node, span.begin, links});
}

void TreeBuilder::push(Entry entry) {
    uint32_t& count = reader_.cursor().node_count;
    if (count == stack_.size()) stack_.emplace_back();
    stack_[count++] = entry;
}

}  // namespace oop2wat::python
