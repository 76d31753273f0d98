#include "wat/function.hpp"

#include <algorithm>

#include "wat/select.hpp"

namespace oop2wat::wat {
namespace {

using Shape = Instruction::Shape;

constexpr size_t line_width = 100;

class BodyWriter {
public:
    BodyWriter(Text& text, const Sources& sources, Span function)
        : text_(text), sources_(sources), around_(function) {}

    void write_flat(const Instruction& instruction, size_t depth) {
        switch (instruction.shape) {
            case Shape::Comment: return write_comment(instruction, depth);
            case Shape::Plain:
                write_all_flat(instruction.children, depth);
                return write_alone(instruction, depth);
            case Shape::Block:
                write_alone(instruction, depth);
                write_all_flat(instruction.children, depth + 1);
                break;
            default: write_flat_if(instruction, depth);
        }
        start_line(instruction, depth);
        text_.add("end");
    }

    void write_folded(Instruction& instruction, size_t depth) {
        measure(instruction);
        write_measured(instruction, depth);
    }

private:
    void start_line(const Instruction& instruction, size_t depth) {
        const ir::Node* node = instruction.node;
        if (node->op == ir::Op::Statement) around_ = node->span;
        text_.origin.node = node;
        text_.origin.span =
            node->span.known() && (sources_.is_users(node->span) || !sources_.is_users(around_)) ? node->span
                                                                                                 : around_;
        text_.start_line(depth);
    }

    void write_comment(const Instruction& instruction, size_t depth) {
        start_line(instruction, depth);
        text_.fill_with_comment(instruction.comment);
    }

    void write_head(const Instruction& instruction) {
        text_.start_instruction(instruction.node);
        if (instruction.prefix != ir::Machine::None) {
            text_.add(ir::name_of(instruction.prefix));
            text_.add('.');
        }
        text_.add(instruction.name);
        if (!instruction.immediate.empty()) {
            text_.add(' ');
            if (instruction.names_immediate) text_.add('$');
            text_.add(instruction.immediate);
        }
        if (!instruction.comment.empty()) text_.remark(instruction.comment);
    }

    void write_alone(const Instruction& instruction, size_t depth) {
        start_line(instruction, depth);
        write_head(instruction);
    }

    void write_all_flat(std::span<Instruction* const> instructions, size_t depth) {
        for (const Instruction* instruction : instructions) write_flat(*instruction, depth);
    }

    void write_flat_if(const Instruction& instruction, size_t depth) {
        for (const Instruction* child : instruction.children) {
            if (child->shape != Shape::Arm) {
                write_flat(*child, depth);
                continue;
            }
            write_alone(child->name == "then" ? instruction : *child, depth);
            write_all_flat(child->children, depth + 1);
        }
    }

    // What must not share a line counts as too wide for one.
    static void measure(Instruction& instruction) {
        const bool has_steps = instruction.shape == Shape::Arm && instruction.children.size() > 1;
        const bool stands_apart =
            has_steps || instruction.shape == Shape::Block || instruction.shape == Shape::Comment;
        size_t width = stands_apart ? line_width : head_width(instruction) + 2;
        instruction.comment_count = instruction.comment.empty() ? 0 : 1;
        for (Instruction* child : instruction.children) {
            measure(*child);
            width += child->width + 1;
            instruction.comment_count += child->comment_count;
        }
        instruction.width = static_cast<uint32_t>(std::min(width, line_width));
    }

    static size_t head_width(const Instruction& instruction) {
        const size_t immediate = instruction.immediate.empty() ? 0 : instruction.immediate.size() + 2;
        return (instruction.prefix == ir::Machine::None ? 0 : 4) + instruction.name.size() + immediate;
    }

    // Two comments on a line would not say which instruction each is about.
    static bool fits(const Instruction& instruction, size_t column) {
        return column + instruction.width < line_width && instruction.comment_count <= 1;
    }

    void write_inline(const Instruction& instruction) {
        text_.add('(');
        write_head(instruction);
        for (const Instruction* child : instruction.children) {
            text_.add(' ');
            write_inline(*child);
        }
        text_.add(')');
    }

    void write_measured(const Instruction& instruction, size_t depth) {
        if (instruction.shape == Shape::Comment) return write_comment(instruction, depth);
        start_line(instruction, depth);
        const size_t column = std::min(2 * depth, line_width / 2);
        if (fits(instruction, column)) return write_inline(instruction);

        text_.add('(');
        write_head(instruction);
        std::span<Instruction* const> rest = instruction.children;
        if (!rest.empty() && starts_beside(instruction, *rest[0], column + head_width(instruction) + 2)) {
            text_.add(' ');
            write_inline(*rest[0]);
            rest = rest.subspan(1);
        }
        for (const Instruction* child : rest) write_measured(*child, depth + 1);
        text_.close(depth);
    }

    // The condition of an `if` and the address of a store stay on its line.
    static bool starts_beside(const Instruction& parent, const Instruction& first, size_t column) {
        if (first.shape != Shape::Plain || !fits(first, column)) return false;
        if (parent.shape == Shape::If) return parent.comment.empty() || first.comment_count == 0;
        return parent.name.starts_with("store") && first.comment_count == 0;
    }

    Text& text_;
    const Sources& sources_;
    Span around_;
};

// Puts the parts on as few lines as hold them, going on with the open line if `column` is not 0.
void write_wrapped(const std::vector<std::string>& parts, size_t column, Text& text) {
    for (const std::string& part : parts) {
        if (column == 0 || column + 1 + part.size() > line_width) {
            text.start_line(2);
            column = 4;
        } else {
            text.add(' ');
            ++column;
        }
        text.add(part);
        column += part.size();
    }
}

std::string declaration(std::string_view keyword, std::string_view name, ir::Type type) {
    std::string text = "(";
    return text.append(keyword)
        .append(" $")
        .append(name)
        .append(" ")
        .append(ir::name_of(ir::machine_of(type.kind)))
        .append(")");
}

// The signature stays whole: beside the name if it fits there, else beneath it.
void write_heading(const ir::Function& function, const std::string& name,
                   const std::vector<std::string>& exports, const std::vector<std::string_view>& local_names,
                   Text& text) {
    std::string heading = "(func $" + name;
    for (const std::string& exported : exports) heading += " (export " + to_literal(exported) + ")";
    text.line(1, heading);

    std::vector<std::string> parts;
    for (ir::LocalId id = 0; id < function.parameter_count; ++id)
        parts.push_back(declaration("param", local_names[id], function.locals[id].type));
    if (const ir::Machine result = ir::machine_of(function.result.kind); result != ir::Machine::None) {
        parts.push_back("(result " + std::string(ir::name_of(result)) + ")");
    }
    size_t width = 2 + heading.size();
    for (const std::string& part : parts) width += 1 + part.size();
    write_wrapped(parts, width <= line_width ? 2 + heading.size() : 0, text);

    parts.clear();
    for (ir::LocalId id = function.parameter_count; id < function.locals.size(); ++id) {
        if (!local_names[id].empty())
            parts.push_back(declaration("local", local_names[id], function.locals[id].type));
    }
    write_wrapped(parts, 0, text);
}

}  // namespace

void write_function(Context& context, ir::FunctionId id, const std::vector<std::string>& exports,
                    Origins origins, Text& text) {
    ir::Function& function = context.module.functions[id];
    FunctionNames& names = context.output.functions[id];
    const Style style = context.options.style.value_or(function.style);
    const Selector selected(context, function, style);
    if (origins == Origins::Keep)
        names.locals.assign(selected.local_names().begin(), selected.local_names().end());

    const LineOrigin outside = text.origin;
    const LineOrigin own{outside.part, id, ir::no_id, nullptr, function.span};
    text.origin = own;
    for (const std::string& comment : function.comments) text.comment_line(1, to_comment(comment));
    write_heading(function, names.name, exports, selected.local_names(), text);

    BodyWriter writer(text, context.sources, function.span);
    for (Instruction* instruction : selected.body()) {
        if (style == Style::Flat) {
            writer.write_flat(*instruction, 2);
        } else {
            writer.write_folded(*instruction, 2);
        }
    }
    text.origin = own;
    if (style == Style::Flat) text.start_line(1);
    text.close(1);
    text.origin = outside;
}

}  // namespace oop2wat::wat
