// Writes tagging in line, where the plain output calls the runtime. ir/type.hpp gives the bit patterns.
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

constexpr int64_t int_tag = int64_t{-1} << (64 - int_tag_width);

class TagExpander {
public:
    TagExpander(Module& module, Function& function) : build_(module, function) {}

    void expand(Node*& node) {
        const bool tests_class = is_class_test(node);
        for (Node*& operand : tests_class ? node->operands[0]->operands : warm_operands(node))
            expand(operand);
        build_.span = node->span;
        if (tests_class) {
            Node* test = has_class(node->operands[0]->operands[0], node->operands[1]->integer);
            node = node->primitive == Primitive::Equal ? test : negation(build_, test);
        } else if (node->op == Op::Tag) {
            node = tag(node);
        } else if (node->op == Op::Untag) {
            node = untag(node);
        } else if (node->op == Op::TagOf) {
            node = class_of(node->operands[0]);
        }
    }

private:
    static bool is_class_test(const Node* node) {
        return (is_operation(node, Primitive::Equal) || is_operation(node, Primitive::NotEqual)) &&
               node->operands[0]->op == Op::TagOf && node->operands[1]->op == Op::Integer;
    }

    Node* with(Primitive primitive, Node* left, int64_t right) {
        return build_.binary(primitive, left, constant(build_, left->type, right));
    }

    Node* reinterpreted(Node* value, Kind kind) {
        Node* node = build_.unary(Primitive::Reinterpret, value);
        node->type = kind;
        return node;
    }

    Node* high_word(Node* tagged) {
        return build_.convert(with(Primitive::ShiftRight, reinterpreted(tagged, Kind::I64), 32), Kind::U32);
    }

    Node* without_int_tag(Node* bits) {
        return with(Primitive::ShiftRight, with(Primitive::ShiftLeft, bits, int_tag_width), int_tag_width);
    }

    Node* is_narrow_int(Node* high) { return with(Primitive::GreaterOrEqual, high, int_tag >> 32); }

    Node* has_class(Node* tagged, int64_t id) {
        if (id == class_id::real)
            return with(Primitive::NotEqual, with(Primitive::And, high_word(tagged), tag_base), tag_base);
        if (id != class_id::integer) return with(Primitive::Equal, high_word(tagged), tag_base + id);
        Node* high = hold(build_, "tag", high_word(tagged));
        Node* is_wide = with(Primitive::Equal, build_.get(high->id), tag_base + class_id::wide_int);
        return build_.sequence(
            {high, build_.choose(is_narrow_int(build_.get(high->id)), build_.boolean(true), is_wide)});
    }

    Node* select(Node* condition, int64_t if_true, Node* if_false) {
        return build_.make(Op::Select, Kind::U32, {build_.integer(Kind::U32, if_true), if_false, condition});
    }

    Node* class_of(Node* tagged) {
        Node* high = hold(build_, "tag", high_word(tagged));
        const auto id = [&] { return with(Primitive::Subtract, build_.get(high->id), tag_base); };
        Node* of_object = select(with(Primitive::Equal, id(), class_id::wide_int), class_id::integer, id());
        Node* of_number = select(is_narrow_int(build_.get(high->id)), class_id::integer,
                                 build_.integer(Kind::U32, class_id::real));
        Node* either = build_.choose(with(Primitive::Less, id(), class_id::limit), of_object, of_number);
        return build_.sequence({high, build_.convert(either, Kind::I32)});
    }

    Node* tag_word(Node* low, Node* id) {
        Node* high =
            with(Primitive::ShiftLeft, build_.convert(with(Primitive::Add, id, tag_base), Kind::I64), 32);
        return reinterpreted(build_.binary(Primitive::Or, build_.convert(low, Kind::I64), high),
                             Kind::Tagged);
    }

    Node* tag(Node* node) {
        Node* value = node->operands[0];
        if (is_constant(value)) return node;
        if (node->operands.size() == 2)
            return tag_word(build_.convert(value, Kind::Address), node->operands[1]);
        if (kind_of(value) == Kind::Bool)
            return tag_word(value, build_.integer(Kind::I32, class_id::boolean));
        if (kind_of(value) != Kind::I64) return node;
        if (node->index == needs_no_box)
            return reinterpreted(with(Primitive::Or, value, int_tag), Kind::Tagged);
        Node* number = hold(build_, "number", value);
        node->operands[0] = build_.get(number->id);
        Node* fits =
            build_.binary(Primitive::Equal, without_int_tag(build_.get(number->id)), build_.get(number->id));
        Node* narrow = with(Primitive::Or, build_.get(number->id), int_tag);
        Node* bits = build_.choose(fits, narrow, reinterpreted(node, Kind::I64));
        return reinterpreted(build_.sequence({number, bits}), Kind::Tagged);
    }

    Node* untag(Node* node) {
        const Kind kind = kind_of(node);
        if (kind != Kind::Address && kind != Kind::Bool && kind != Kind::I64) return node;
        Node* bits = reinterpreted(node->operands[0], Kind::I64);
        if (kind != Kind::I64) return build_.convert(build_.convert(bits, Kind::Address), node->type);
        Node* kept = hold(build_, "bits", bits);
        Node* wide = build_.make(Op::Load, Kind::I64, {build_.convert(build_.get(kept->id), Kind::Address)});
        Node* is_narrow = with(Primitive::Less, build_.get(kept->id), 0);
        return build_.sequence({kept, build_.choose(is_narrow, without_int_tag(build_.get(kept->id)), wide)});
    }

    Builder build_;
};

}  // namespace

void expand_tags(Module& module, Function& function) { TagExpander(module, function).expand(function.body); }

}  // namespace oop2wat::optimize
