// Each such call is written out as the `class` statement that it stands for, so its names must be literals.
#include "python/simplify/class_calls.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "python/simplify/classes.hpp"

namespace oop2wat::python::simplify {
namespace {

constexpr std::string_view python_keywords =
    " False None True and as assert async await break class continue def del elif else except finally for "
    "from"
    " global if import in is lambda nonlocal not or pass raise return try while with yield ";

bool is_identifier(const std::string& text) {
    const auto is_letter = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c >= 0x80; };
    return !text.empty() && std::isdigit(static_cast<unsigned char>(text.front())) == 0 &&
           std::all_of(text.begin(), text.end(), is_letter) &&
           python_keywords.find(" " + text + " ") == std::string_view::npos;
}

std::vector<Symbol> split_names(const std::string& text) {
    constexpr const char* separators = ", \t\n";
    std::vector<Symbol> names;
    for (size_t at = text.find_first_not_of(separators); at != std::string::npos;) {
        const size_t end = text.find_first_of(separators, at);
        names.emplace_back(text.substr(at, end - at));
        at = text.find_first_not_of(separators, end);
    }
    return names;
}

class ClassCall {
public:
    ClassCall(Simplifier& simplifier, const std::string& callee, const Syntax& call)
        : simplifier_(simplifier), call_(call), maker_(callee.substr(callee.find('.') + 1)) {}

    Node* named_tuple() {
        const bool is_typed = maker_ == "NamedTuple";
        const Syntax* renames = argument("rename");
        const Syntax* defaults = argument("defaults");
        if (defaults != nullptr && defaults->kind == Kind::None) defaults = nullptr;
        if (!read_names("typename", is_typed ? "fields" : "field_names")) return refuse();
        if (defaults != nullptr && defaults->kind != Kind::Tuple && defaults->kind != Kind::List)
            return refuse();
        const size_t default_count = defaults != nullptr ? defaults->children.size() : 0;
        if (default_count > names_.size())
            return simplifier_.raise("TypeError", "Got more default values than field names");
        if (Node* failure = check_field_names(renames != nullptr && renames->kind == Kind::True))
            return failure;

        code_.library_module = "typing";
        code_.text = fmt::format("class {}(NamedTuple):\n    pass\n", class_name_.str());
        const size_t required = names_.size() - default_count;
        for (size_t i = 0; i < names_.size(); ++i) {
            const std::string value = i < required ? "" : " = " + give(*(*defaults)[i - required]);
            code_.text += fmt::format("    {}: object{}\n", names_[i].str(), value);
        }
        return finish();
    }

    Node* enumeration() {
        const Syntax* start = argument("start");
        if (!read_names("value", "names") || (start != nullptr && start->kind != Kind::Int)) return refuse();
        code_.library_module = "enum";
        code_.text = fmt::format("class {}({}):\n    pass\n", class_name_.str(), maker_);
        for (size_t i = 0; i < names_.size(); ++i) {
            if (!is_identifier(names_[i].str())) return refuse();
            const Syntax* value = i < values_.size() ? values_[i] : (i == 0 ? start : nullptr);
            code_.text +=
                fmt::format("    {} = {}\n", names_[i].str(), value != nullptr ? give(*value) : "auto()");
        }
        return finish();
    }

private:
    const Syntax* argument(Symbol keyword, size_t position = 0) {
        for (size_t i = 1; i < call_.children.size(); ++i) {
            const Syntax& given = *call_[i];
            if (given.kind == Kind::Keyword ? given.name != keyword : i != position) continue;
            ++arguments_read_;
            return given.kind == Kind::Keyword ? given[0] : &given;
        }
        return nullptr;
    }

    // From "x y", ["x", "y"], [("x", value), ("y", value)] or {"x": value, "y": value}.
    bool read_names(Symbol name_keyword, Symbol list_keyword) {
        const Syntax* name = argument(name_keyword, 1);
        const Syntax* list = argument(list_keyword, 2);
        if (name == nullptr || list == nullptr || arguments_read_ + 1 != call_.children.size()) return false;
        if (name->kind != Kind::String || !is_identifier(name->name.str())) return false;
        class_name_ = name->name;
        if (list->kind == Kind::String) {
            names_ = split_names(list->name.str());
            return true;
        }
        if (list->kind != Kind::List && list->kind != Kind::Tuple && list->kind != Kind::Dict) return false;
        for (const Syntax* item : list->children) {
            if ((item->kind == Kind::Tuple || item->kind == Kind::Pair) && item->children.size() == 2) {
                values_.push_back((*item)[1]);
                item = (*item)[0];
            }
            if (item->kind != Kind::String) return false;
            names_.push_back(item->name);
        }
        return values_.empty() || values_.size() == names_.size();
    }

    Node* check_field_names(bool renames) {
        std::unordered_set<Symbol> seen;
        for (size_t i = 0; i < names_.size(); ++i) {
            const std::string& name = names_[i].str();
            const char* problem = nullptr;
            if (!seen.insert(names_[i]).second) problem = "Encountered duplicate field name";
            if (name.starts_with('_')) problem = "Field names cannot start with an underscore";
            if (!is_identifier(name)) problem = "Type names and field names must be valid identifiers";
            if (python_keywords.find(" " + name + " ") != std::string_view::npos) {
                problem = "Type names and field names cannot be a keyword";
            }
            if (problem == nullptr) continue;
            if (!renames) return simplifier_.raise("ValueError", fmt::format("{}: '{}'", problem, name));
            names_[i] = fmt::format("_{}", i);
        }
        return nullptr;
    }

    // The name by which the template can use the value of one of the user's expressions.
    std::string give(const Syntax& value) {
        std::string name = fmt::format("_given_{}", code_.given.size());
        code_.given[name] = simplifier_.keep(simplifier_.expression(value), "value", work_);
        return name;
    }

    Node* finish() {
        // Such a class is not named after the function that makes it.
        const Setting unqualified(simplifier_.frame->qualifier, "");
        return simplifier_.make.then(work_, simplifier_.expand_class(code_));
    }

    Node* refuse() {
        return simplifier_.refuse(call_.span,
                                  fmt::format("{}() is supported with its names written as literals, as in "
                                              "{}(\"Name\", [\"a\", \"b\"]); or write a 'class' statement",
                                              maker_, maker_));
    }

    Simplifier& simplifier_;
    const Syntax& call_;
    std::string maker_;
    size_t arguments_read_ = 0;
    Symbol class_name_;
    std::vector<Symbol> names_;
    std::vector<const Syntax*> values_;
    Template code_;
    Nodes work_;
};

}  // namespace

Node* class_from_call(Simplifier& simplifier, const std::string& callee, const Syntax& call) {
    if (callee == "collections.namedtuple" || callee == "typing.NamedTuple") {
        return ClassCall(simplifier, callee, call).named_tuple();
    }
    const bool is_enum =
        callee.starts_with("enum.") && (callee.ends_with("Enum") || callee.ends_with("Flag"));
    return is_enum ? ClassCall(simplifier, callee, call).enumeration() : nullptr;
}

}  // namespace oop2wat::python::simplify
