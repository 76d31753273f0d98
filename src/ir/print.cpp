#include "ir/print.hpp"

#include <fmt/format.h>

#include <iterator>

namespace oop2wat::ir {
namespace {

constexpr std::string_view kind_names[] = {"void",
                                           "never",
                                           "bool",
                                           "char",
                                           "i8",
                                           "u8",
                                           "i16",
                                           "u16",
                                           "i32",
                                           "u32",
                                           "i64",
                                           "u64",
                                           "f32",
                                           "f64",
                                           "address",
                                           "inline",
                                           "whole_in_f64",
                                           "bool_in_f64",
                                           "address_in_f64",
                                           "unit_in_f64",
                                           "tagged"};
static_assert(std::size(kind_names) == static_cast<size_t>(Kind::Tagged) + 1);

constexpr std::string_view op_names[] = {
    "integer",    "real",       "string", "static",       "function_index", "local_get",     "local_set",
    "global_get", "global_set", "new",    "field_get",    "field_set",      "field_address", "copy_record",
    "class_of",   "load",       "store",  "unary",        "binary",         "convert",       "tag",
    "untag",      "tag_of",     "call",   "call_runtime", "call_virtual",   "call_indirect", "sequence",
    "statement",  "if",         "block",  "loop",         "branch",         "return",        "unreachable",
    "fail",       "throw",      "try",    "rethrow",      "suspend",        "select",        "hold"};
static_assert(std::size(op_names) == static_cast<size_t>(Op::Hold) + 1);

constexpr std::string_view primitive_names[] = {"none",         "add",
                                                "subtract",     "multiply",
                                                "divide",       "remainder",
                                                "floor_divide", "floor_modulo",
                                                "and",          "or",
                                                "xor",          "shift_left",
                                                "shift_right",  "minimum",
                                                "maximum",      "copy_sign",
                                                "equal",        "not_equal",
                                                "less",         "less_or_equal",
                                                "greater",      "greater_or_equal",
                                                "is_zero",      "negate",
                                                "absolute",     "square_root",
                                                "floor",        "ceiling",
                                                "truncate",     "nearest",
                                                "reinterpret"};
static_assert(std::size(primitive_names) == static_cast<size_t>(Primitive::Reinterpret) + 1);

// Deeper nodes are indented no further, so that a long chain prints in linear space.
constexpr size_t deepest_indent = 60;

std::string type_text(const Module& module, Type type) {
    std::string text(name_of(type.kind));
    if (type.pointee == Pointee::String) return text + "<string>";
    if (type.record < module.records.size()) return text + "<" + module.records[type.record].name.str() + ">";
    return text;
}

class TreePrinter {
public:
    TreePrinter(const Module& module, const Function& function, std::string& text)
        : module_(module), function_(function), text_(text) {}

    void print(const Node* node, size_t depth) {
        text_.append(2 * std::min(depth, deepest_indent), ' ');
        text_ += node->primitive == Primitive::None ? name_of(node->op) : name_of(node->primitive);
        if (const std::string about = subject(node); !about.empty()) text_ += " " + about;
        if (node->type.kind != Kind::Void) text_ += ": " + type_text(module_, node->type);
        if (!node->note.empty()) text_ += fmt::format("  # {:?}", node->note.str());
        text_ += '\n';
        for (const Node* operand : node->operands) print(operand, depth + 1);
    }

private:
    std::string subject(const Node* node) const {
        switch (node->op) {
            case Op::Integer: return std::to_string(node->integer);
            case Op::Real: return fmt::format("{}", node->real);
            case Op::String: return fmt::format("{:?}", node->text.str());
            case Op::Static: return module_.statics[node->id].name.str();
            case Op::FunctionIndex:
            case Op::Call: return fmt::format("{}#{}", module_.functions[node->id].name.str(), node->id);
            case Op::LocalGet:
            case Op::LocalSet:
            case Op::Try: return fmt::format("{}#{}", function_.locals[node->id].name.str(), node->id);
            case Op::GlobalGet:
            case Op::GlobalSet: return module_.globals[node->id].name.str();
            case Op::New:
            case Op::CopyRecord: return module_.records[node->id].name.str();
            case Op::FieldGet:
            case Op::FieldSet:
            case Op::FieldAddress: {
                const Record& record = module_.records[node->id];
                return record.name.str() + "." + record.fields[node->index].name.str();
            }
            case Op::Load:
            case Op::Store: return fmt::format("+{}", node->index);
            case Op::CallRuntime: return node->text.str();
            case Op::CallVirtual: return fmt::format("{} (slot {})", node->text.str(), node->index);
            case Op::Block:
            case Op::Loop:
            case Op::Branch: return fmt::format("{}#{}", function_.labels[node->id].str(), node->id);
            default: return {};
        }
    }

    const Module& module_;
    const Function& function_;
    std::string& text_;
};

void print_record(const Module& module, const Record& record, std::string& text) {
    text += "record " + record.name.str();
    if (record.class_id != no_id) text += fmt::format(", class id {}", record.class_id);
    text += '\n';
    for (const Field& field : record.fields) {
        text += fmt::format("  field {}: {}\n", field.name.str(), type_text(module, field.type));
    }
    for (const Method& method : record.methods) {
        if (method.function == no_id) continue;
        text += fmt::format("  method {} = {}#{}", method.name.str(),
                            module.functions[method.function].name.str(), method.function);
        text += method.slot == no_id ? "\n" : fmt::format(" (slot {})\n", method.slot);
    }
}

}  // namespace

std::string_view name_of(Kind kind) { return kind_names[static_cast<size_t>(kind)]; }
std::string_view name_of(Op op) { return op_names[static_cast<size_t>(op)]; }
std::string_view name_of(Primitive primitive) { return primitive_names[static_cast<size_t>(primitive)]; }

std::string print(const Module& module, const Function& function) {
    std::string text = fmt::format("{} {}(", function.import ? "import" : "function", function.name.str());
    for (LocalId id = 0; id < function.parameter_count; ++id) {
        const Local& parameter = function.locals[id];
        text += fmt::format("{}{}: {}", id > 0 ? ", " : "", parameter.name.str(),
                            type_text(module, parameter.type));
    }
    text += "): " + type_text(module, function.result) + "\n";
    for (const Symbol name : function.exports) text += fmt::format("  export {:?}\n", name.str());
    for (LocalId id = function.parameter_count; id < function.locals.size(); ++id) {
        const Local& local = function.locals[id];
        text += fmt::format("  local {}#{}: {}\n", local.name.str(), id, type_text(module, local.type));
    }
    if (function.body != nullptr) TreePrinter(module, function, text).print(function.body, 1);
    return text;
}

std::string print(const Module& module) {
    std::string text;
    for (const Record& record : module.records) print_record(module, record, text);
    for (const Static& object : module.statics) {
        text += fmt::format("static {}: {}\n", object.name.str(), module.records[object.record].name.str());
    }
    const Function outside;
    for (const Global& global : module.globals) {
        text += fmt::format("{} {}: {}\n", global.is_mutable ? "global" : "constant", global.name.str(),
                            type_text(module, global.type));
        if (global.initial != nullptr) TreePrinter(module, outside, text).print(global.initial, 1);
    }
    for (FunctionId id = 0; id < module.functions.size(); ++id) {
        text += fmt::format("\n#{} {}", id, print(module, module.functions[id]));
    }
    return text;
}

}  // namespace oop2wat::ir
