// Writes in line the common case of small runtime functions, and calls them only for the rest.
// runtime-wat/string.wat gives the layout of a string.
#include "optimize/passes.hpp"

namespace oop2wat::optimize {
namespace {

constexpr uint32_t bytes_offset = 4;
constexpr int64_t first_beyond_ascii = 0x80;

class RuntimeExpander {
public:
    RuntimeExpander(Module& module, Function& function) : build_(module, function) {}

    // In ASCII text an index is an offset. The test is made of queries, which a loop need not repeat.
    Node* expand_indexing(Node* call) {
        const Symbol name = call->text;
        if (name != "string_item" && name != "string_offset" && name != "string_slice") return call;
        keep_arguments(call);
        Node* is_ascii = build_.binary(Primitive::Equal, query("string_length", {argument(0)}),
                                       query("string_size", {argument(0)}));
        if (name == "string_offset") return unless(is_ascii, argument(1));
        if (name == "string_slice") {
            return unless(is_ascii, build_.call_runtime("string_cut", call->type,
                                                        {argument(0), argument(1), argument(2)}));
        }
        return unless(is_ascii, build_.call_runtime("string_of_byte", call->type,
                                                    {query("string_byte", call_arguments())}));
    }

    Node* expand(Node* call) {
        const Symbol name = call->text;
        build_.span = call->span;
        if (name == "string_size") return build_.convert(size_of_text(call->operands[0]), call->type);
        if (name == "string_byte")
            return build_.convert(byte_at(call->operands[0], call->operands[1]), call->type);
        if (name == "string_of_byte") return text_of_byte(call->operands[0], call->type);
        if (name == "string_equal") return equal_to_literal(call);
        if (name == "math_pow") return power(call);
        if (name == "string_next") {
            keep_arguments(call);
            return unless(is_ascii_byte(), with(Primitive::Add, argument(1), 1));
        }
        if (name == "string_code_at") {
            keep_arguments(call);
            return unless(is_ascii_byte(), byte_at(argument(0), argument(1)));
        }
        if (name == "string_cut") {
            keep_arguments(call);
            Node* size = build_.binary(Primitive::Subtract, as_i32(argument(2)), as_i32(argument(1)));
            return unless(with(Primitive::Equal, size, 1),
                          text_of_byte(byte_at(argument(0), argument(1)), call->type));
        }
        if (name == "untag_number") {
            keep_arguments(call);
            const auto as_float = [&] { return build_.make(Op::Untag, Kind::F64, {argument(0)}); };
            Node* is_float = build_.binary(Primitive::Equal, as_float(), as_float());
            is_float->note = "all but floats are NaNs";
            return unless(is_float, as_float());
        }
        return call;
    }

private:
    void keep_arguments(Node* call) {
        call_ = call;
        build_.span = call->span;
        steps_.clear();
        for (Node*& operand : call->operands) {
            if (is_constant(operand) || operand->op == Op::LocalGet) continue;
            steps_.push_back(hold(build_, "argument", operand));
            operand = build_.get(steps_.back()->id);
        }
    }

    Node* argument(size_t index) { return build_.clone(call_->operands[index]); }
    Nodes call_arguments() { return {argument(0), argument(1)}; }

    // Makes the call whose arguments were kept, unless the short way applies.
    Node* unless(Node* applies, Node* short_way) {
        steps_.push_back(build_.choose(applies, build_.convert(short_way, call_->type), call_));
        return build_.sequence(steps_);
    }

    Node* query(Symbol name, const Nodes& arguments) {
        return build_.call_runtime(name, Kind::I32, arguments);
    }
    Node* as_i32(Node* value) { return build_.convert(value, Kind::I32); }

    Node* with(Primitive primitive, Node* left, int64_t right) {
        return build_.binary(primitive, left, constant(build_, left->type, right));
    }

    Node* size_of_text(Node* text) {
        Node* size = build_.make(Op::Load, Kind::I32, {build_.convert(text, Kind::Address)});
        size->note = "the string's size";
        return size;
    }

    Node* byte_at(Node* text, Node* offset) {
        Node* place =
            build_.convert(build_.binary(Primitive::Add, as_i32(text), as_i32(offset)), Kind::Address);
        return build_.make(Op::Load, Kind::U8, {place}, no_id, bytes_offset);
    }

    Node* is_ascii_byte() {
        return with(Primitive::Less, byte_at(argument(0), argument(1)), first_beyond_ascii);
    }

    Node* text_of_byte(Node* value, Type type) {
        Node* byte = hold(build_, "byte", as_i32(value));
        Node* table = build_.get_global(runtime_global(build_.module(), "one_byte_strings"));
        Node* text = hold(
            build_, "character",
            build_.binary(Primitive::Add, table,
                          build_.convert(with(Primitive::Multiply, build_.get(byte->id), 8), Kind::Address)));
        return build_.sequence(
            {byte, text,
             build_.make(Op::Store, Kind::Void, {build_.get(text->id), build_.integer(Kind::I32, 1)}),
             build_.make(Op::Store, Kind::Void, {build_.get(text->id), build_.get(byte->id)}, no_id,
                         bytes_offset),
             build_.convert(build_.get(text->id), type)});
    }

    // Null may be compared too. What lies at its address is 0 or the heap pointer, and never 1.
    Node* equal_to_literal(Node* call) {
        if (call->operands[0]->op == Op::String) std::swap(call->operands[0], call->operands[1]);
        if (call->operands[1]->op != Op::String) return call;
        const std::string& literal = call->operands[1]->text.str();
        keep_arguments(call);
        Node* same_bytes = literal.size() != 1
                               ? call
                               : with(Primitive::Equal, byte_at(argument(0), build_.integer(Kind::I32, 0)),
                                      static_cast<unsigned char>(literal[0]));
        steps_.push_back(build_.choose(with(Primitive::Equal, size_of_text(argument(0)), std::ssize(literal)),
                                       build_.convert(same_bytes, call->type),
                                       constant(build_, call->type, 0)));
        return build_.sequence(steps_);
    }

    Node* power(Node* call) {
        const Node* exponent = call->operands[1];
        if (exponent->op != Op::Real || (exponent->real != 2 && exponent->real != 0.5)) return call;
        keep_arguments(call);
        if (exponent->real == 0.5)
            return unless(with(Primitive::Greater, argument(0), 0),
                          build_.unary(Primitive::SquareRoot, argument(0)));
        steps_.push_back(build_.binary(Primitive::Multiply, argument(0), argument(0)));
        return build_.sequence(steps_);
    }

    Builder build_;
    Node* call_ = nullptr;
    Nodes steps_;
};

}  // namespace

void expand_string_indexing(Module& module, Function& function) {
    RuntimeExpander expander(module, function);
    rewrite_warm(function.body, [&](Node* node) {
        return node->op == Op::CallRuntime ? expander.expand_indexing(node) : node;
    });
}

void expand_runtime_calls(Module& module, Function& function) {
    RuntimeExpander expander(module, function);
    rewrite_warm(function.body,
                 [&](Node* node) { return node->op == Op::CallRuntime ? expander.expand(node) : node; });
}

}  // namespace oop2wat::optimize
