#include "explain/hints.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "layout/layout.hpp"

namespace oop2wat::explain {

using ir::Kind;
using ir::Node;
using ir::Op;

namespace {

constexpr size_t longest_quoted_string = 40;

// One node may become several instructions, so a hint depends on both.
class Hinter {
public:
    Hinter(const host::Program& program, const Site& site, std::string_view code)
        : program_(program),
          module_(program.module),
          function_(module_.functions[site.function]),
          names_(program.output.functions[site.function]),
          node_(site.node),
          parent_(site.parent),
          name_(code.substr(0, code.find_first_of(" ()"))),
          rest_(code.substr(name_.size())) {}

    std::string hint() const {
        if (name_ == "drop") return "nothing uses " + subject(node_) + ", so it is taken off the stack";
        if (name_ == "unreachable") return {};
        std::string text = with_purpose(operation());
        const std::string_view note = node_.note.str();
        const bool is_principal = node_.op != Op::CallVirtual || name_ == "call_indirect";
        if (note.empty() || !is_principal || node_.op == Op::GlobalSet) return text;
        // A call's note is its kind, which the text has said, and then the reason.
        const size_t colon = is("call") ? note.find("call: ") : std::string_view::npos;
        if (colon != std::string_view::npos) return fmt::format("{}{}", text, note.substr(colon + 4));
        return text.empty() ? std::string(note) : fmt::format("{} ({})", text, note);
    }

private:
    bool is(std::string_view part) const { return name_.find(part) != std::string_view::npos; }
    const Node& operand(size_t index) const { return *node_.operands[index]; }
    const std::string& local_name(ir::LocalId id) const { return names_.locals[id]; }
    const ir::Record& record() const { return module_.records[node_.id]; }

    // Adds where the value goes, if this is the instruction that leaves it on the stack.
    std::string with_purpose(const std::string& text) const {
        const bool is_leaf = is("const") && node_.op != Op::New && node_.op != Op::CallVirtual &&
                             node_.op != Op::ClassOf && node_.op != Op::CopyRecord;
        const std::string purpose =
            parent_ != nullptr && (is_leaf || node_.op == Op::LocalGet) ? use_by(*parent_) : "";
        if (purpose.empty()) return text;
        return fmt::format("{}, {}", text.empty() ? subject(node_) : text, purpose);
    }

    std::string use_by(const Node& user) const {
        const auto position =
            static_cast<size_t>(std::ranges::find(user.operands, &node_) - user.operands.begin());
        const bool ends_body = &user == function_.body && position + 1 == user.operands.size();
        if (user.op == Op::Return || ends_body) return "as the function's result";
        if (user.op == Op::FieldSet && position == 1) {
            return fmt::format("to be stored in field `{}`",
                               module_.records[user.id].fields[user.index].name.str());
        }
        if (user.op == Op::GlobalSet && program_.output.globals[user.id] == "__line")
            return "the number of this line in the source";
        if (user.op != Op::Call || module_.functions[user.id].is_library) return {};
        return fmt::format("to be passed as `{}`", module_.functions[user.id].locals[position].name.str());
    }

    std::string operation() const {
        switch (node_.op) {
            case Op::LocalGet: return variable(function_.locals[node_.id]);
            case Op::LocalSet:
                return fmt::format("keeps {} in `{}`{}", subject(operand(0)), local_name(node_.id),
                                   is("tee") ? ", and on the stack too" : "");
            case Op::GlobalGet: return read_global();
            case Op::GlobalSet: return assigned_global();
            case Op::New: return allocation();
            case Op::FieldGet:
            case Op::FieldSet:
            case Op::FieldAddress: return field();
            case Op::CopyRecord:
                return fmt::format("a `{}` is a value, so its {} bytes are copied", record().name.str(),
                                   record().size);
            case Op::ClassOf: return header_step(operand(0));
            case Op::Convert:
                return is("const") ? constant(operand(0), node_.type) : conversion(operand(0), node_.type);
            case Op::Tag:
                return fmt::format("{} as a tagged value: a NaN whose spare bits say its type",
                                   subject(operand(0)));
            case Op::Untag:
                return fmt::format("takes the tag off {}, whose type is known here", subject(operand(0)));
            case Op::TagOf: return fmt::format("the class id in the tag of {}", subject(operand(0)));
            case Op::Call: return direct_call();
            case Op::CallVirtual: return virtual_call();
            case Op::CallIndirect:
                return "calls a function that is a value: its index in the table is on the stack";
            case Op::Binary: return arithmetic();
            case Op::Return:
                return node_.operands.empty() ? "" : "leaves the function with " + subject(operand(0));
            default: return constant(node_, node_.type);
        }
    }

    std::string subject(const Node& value) const {
        switch (value.op) {
            case Op::LocalGet: return fmt::format("`{}`", local_name(value.id));
            case Op::GlobalGet: return fmt::format("`{}`", module_.globals[value.id].name.str());
            case Op::FieldGet:
            case Op::FieldAddress:
                return fmt::format("field `{}`", module_.records[value.id].fields[value.index].name.str());
            case Op::Convert:
            case Op::Tag:
            case Op::Untag: return subject(*value.operands[0]);
            case Op::New: return fmt::format("the new `{}`", module_.records[value.id].name.str());
            case Op::Call:
                return fmt::format("the result of `${}`", program_.output.functions[value.id].name);
            case Op::CallVirtual: return fmt::format("the result of `{}`", value.text.str());
            case Op::String: return fmt::format("\"{:.{}}\"", value.text.str(), longest_quoted_string);
            case Op::Integer: return fmt::to_string(value.integer);
            case Op::Real:
                return value.type.kind == Kind::F64 ? fmt::format("{:#}", value.real)
                                                    : fmt::to_string(value.real);
            case Op::Sequence: return value.operands.empty() ? "the value" : subject(*value.operands.back());
            default: return "the value";
        }
    }

    std::string holding(ir::Type type) const {
        if (type.kind == Kind::Tagged) return ": a tagged value, since its type varies";
        if (type.kind == Kind::UnitInF64) return ": always 0, since there is only one thing that it could be";
        if (type.kind == Kind::WholeInF64) return ": an int, held exactly in an f64";
        if (!ir::holds_address(type.kind)) return {};
        const std::string target = type.pointee == ir::Pointee::String ? " of a string"
                                   : type.record != ir::no_id
                                       ? fmt::format(" of a `{}`", module_.records[type.record].name.str())
                                       : "";
        return fmt::format(": the address{}{}", target, type.kind == Kind::AddressInF64 ? ", as an f64" : "");
    }

    std::string variable(const ir::Local& local) const {
        const char* role = node_.id < function_.parameter_count ? "parameter"
                           : local.is_temporary                 ? "compiler's own local"
                                                                : "local";
        return fmt::format("the {} `{}`{}", role, local_name(node_.id), holding(local.type));
    }

    std::string read_global() const {
        const std::string& name = program_.output.globals[node_.id];
        if (name == "__raised") return "1 if the call before this raised an exception";
        if (name == "__exception") return "the exception that was raised, as a tagged value";
        return "the global " + subject(node_) + holding(node_.type);
    }

    std::string assigned_global() const {
        const std::string& name = program_.output.globals[node_.id];
        if (name == "__line") return "remembers the source line, in case what follows fails";
        if (name == "__started") return "notes that the top level has run, so that no export runs it again";
        if (name == "__exception") return "keeps the exception where a handler will find it";
        if (name == "__raised") {
            return operand(0).integer == 0 ? "lowers the flag: the exception is caught"
                                           : "raises the flag that each caller tests";
        }
        return fmt::format("keeps {} in the global `{}`", subject(operand(0)),
                           module_.globals[node_.id].name.str());
    }

    std::string constant(const Node& value, ir::Type type) const {
        switch (value.op) {
            case Op::String:
                return fmt::format("the address of the string {} in static data", subject(value));
            case Op::Static:
                return fmt::format("the address of `{}` in static data",
                                   module_.statics[value.id].name.str());
            case Op::FunctionIndex:
                return fmt::format("the index of `${}` in the table",
                                   program_.output.functions[value.id].name);
            case Op::Integer:
            case Op::Real:
                if (type.kind == Kind::UnitInF64) return "None, or an object that needs no storage";
                if (type.kind == Kind::WholeInF64)
                    return fmt::format("the int {}, held in an f64", subject(value));
                return ir::holds_address(type.kind) && value.integer == 0 ? "no object: the address 0" : "";
            default: return {};
        }
    }

    std::string conversion(const Node& value, ir::Type to) const {
        if (value.type.kind == Kind::AddressInF64 && to.kind == Kind::Address) {
            return fmt::format("the address of {}, back from f64", subject(value));
        }
        if (to.kind == Kind::AddressInF64)
            return fmt::format("the address of {} as an f64, like every value", subject(value));
        if (to.kind == Kind::Bool)
            return fmt::format("the truth of {}, as an i32 for a branch", subject(value));
        return to.kind == Kind::BoolInF64 ? "a truth value as an f64: 0 or 1" : "";
    }

    std::string allocation() const {
        const std::string& name = record().name.str();
        if (is("call")) {
            return fmt::format("takes {} zeroed bytes from the heap for a new `{}`{}", record().size, name,
                               record().has_header ? ", and writes its class id before them" : "");
        }
        const uint32_t size = record().has_header ? record().size : std::max(record().size, 1U);
        const bool is_size = std::strtoul(std::string(rest_).c_str(), nullptr, 10) == size;
        if (is_size && record().has_header && record().class_id == size)
            return fmt::format("the size of a `{}`, and its class id too", name);
        return fmt::format(fmt::runtime(is_size ? "the size of a `{}` in bytes" : "the class id of `{}`"),
                           name);
    }

    std::string field() const {
        uint32_t offset = 0;
        std::string path;
        const Node* outermost = &node_;
        for (const Node* step = &node_; step == &node_ || step->op == Op::FieldAddress;
             step = step->operands[0]) {
            const ir::Field& field = module_.records[step->id].fields[step->index];
            offset += field.offset;
            path = path.empty() ? field.name.str() : field.name.str() + "." + path;
            outermost = step;
        }
        const ir::Record& owner = module_.records[outermost->id];
        const Symbol base = owner.fields[outermost->index].inherited_from;
        return fmt::format(
            "{} field `{}` at offset {} of a `{}`{}{}",
            node_.op == Op::FieldGet   ? "reads"
            : node_.op == Op::FieldSet ? "writes"
                                       : "finds the inline",
            path, offset, owner.name.str(),
            base.empty() ? "" : fmt::format(", which has it from `{}`", base.str()),
            outermost == &node_ ? "" : "; the offsets of inline fields are added when compiling");
    }

    std::string header_step(const Node& object) const {
        if (is("load")) return fmt::format("the class id of {}, from its header", subject(object));
        return fmt::format("the header lies {} bytes before the address of {}", layout::header_size,
                           subject(object));
    }

    std::string direct_call() const {
        if (!is("call")) return "an import takes a string as the address of its bytes and their count";
        const ir::Function& callee = module_.functions[node_.id];
        const char* kind = callee.import       ? "calls the host's"
                           : callee.is_library ? "calls the library's"
                                               : "direct call to";
        return fmt::format("{} `${}`", kind, program_.output.functions[node_.id].name);
    }

    std::string virtual_call() const {
        const std::string& method = node_.text.str();
        if (is("call_indirect")) {
            return fmt::format("the class of {} decides which `{}` runs, through the table",
                               subject(operand(0)), method);
        }
        if (is("local."))
            return fmt::format("{} is needed twice: as the receiver, and to find its class",
                               subject(operand(0)));
        if (is("trunc")) return conversion(operand(0), Kind::Address);
        const bool is_slot =
            is("const") && std::strtoul(std::string(rest_).c_str(), nullptr, 10) != layout::header_size;
        if (is("add") || is_slot)
            return fmt::format("`{}` is in slot {}: class id + slot is its index in the table", method,
                               node_.index);
        return header_step(operand(0));
    }

    std::string arithmetic() const {
        const auto symbol = [this]() -> std::string_view {
            switch (node_.primitive) {
                case ir::Primitive::Add: return "plus";
                case ir::Primitive::Subtract: return "minus";
                case ir::Primitive::Multiply: return "times";
                case ir::Primitive::Divide: return "divided by";
                default: return {};
            }
        }();
        const bool is_plain = is(".add") || is(".sub") || is(".mul") || is(".div");
        if (symbol.empty() || !is_plain) return {};
        return fmt::format("{} {} {}", subject(operand(0)), symbol, subject(operand(1)));
    }

    const host::Program& program_;
    const ir::Module& module_;
    const ir::Function& function_;
    const wat::FunctionNames& names_;
    const Node& node_;
    const Node* parent_;
    std::string_view name_;
    std::string_view rest_;
};

}  // namespace

std::string hint_for(const host::Program& program, const Site& site, std::string_view code) {
    return Hinter(program, site, code).hint();
}

}  // namespace oop2wat::explain
