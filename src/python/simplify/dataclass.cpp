// `@dataclass`: reads its options and the fields, and decides which methods the class gets.
#include <fmt/format.h>

#include <map>

#include "python/simplify/classes.hpp"
#include "python/simplify/dataclass_methods.hpp"

namespace oop2wat::python::simplify {
namespace {

class Dataclass : public ClassHelper {
public:
    Dataclass(Simplifier& simplifier, ClassFacts& facts, const Syntax* call)
        : ClassHelper(simplifier, facts) {
        if (call == nullptr) return;
        for (const Syntax* argument : call->children.subspan(1)) {
            const auto option = options_.find(argument->name.str());
            if (argument->kind == Kind::Keyword && option != options_.end()) {
                option->second = flag(*argument);
            } else {
                simplifier.refuse(argument->span, "dataclass() takes only its own options, by keyword");
            }
        }
    }

    bool take(const Syntax& statement, Nodes& out) override {
        if (statement.kind != Kind::AnnotatedAssign || statement[0]->kind != Kind::Name) return false;
        const std::string marker = marker_of(*statement[1]);
        if (marker == "ClassVar") return false;
        if (marker == "KW_ONLY") {
            options_["kw_only"] = true;
            return true;
        }
        DataField field;
        field.name = simplifier_.frame->mangled(statement[0]->name);
        field.is_init_only = marker == "InitVar";
        field.is_keyword_only = options_["kw_only"];
        Nodes work;
        if (const Syntax* value = statement[2]) read_value(*value, field, work);
        simplifier_.check_annotation(statement[1], work);
        simplifier_.quote(statement.span, work, out);
        own_.push_back({field, statement[2] != nullptr, statement[0]->span});
        return true;
    }

    void finish_body(Nodes& out) override {
        if (facts_.has_unknown_base) {
            simplifier_.refuse(make_.span, "a dataclass needs base classes that are named directly");
        }
        const std::string mistake = inheritance_mistake();
        gather_fields();
        facts_.is_frozen = options_["frozen"];
        if (!mistake.empty()) return out.push_back(simplifier_.raise("TypeError", mistake));
        if (Node* failure = option_mistake()) return out.push_back(failure);
        Template code;
        write_methods(code);
        write_listed_names(code);
        simplifier_.expand(code, out);
    }

private:
    struct OwnField {
        DataField field;
        bool has_value = false;
        Span span;
    };

    bool flag(const Syntax& keyword) {
        const Kind kind = keyword[0]->kind;
        if (kind != Kind::True && kind != Kind::False) {
            simplifier_.refuse(keyword.span,
                               fmt::format("'{}' must be written as True or False", keyword.name.str()));
        }
        return kind == Kind::True;
    }

    // "ClassVar" for `ClassVar[int]`, `typing.ClassVar` or `"ClassVar[int]"`.
    std::string marker_of(const Syntax& annotation) {
        const Syntax& head = annotation.kind == Kind::Subscript ? *annotation[0] : annotation;
        std::string path = head.kind == Kind::String ? head.name.str() : simplifier_.library_path(head);
        path = path.substr(0, path.find('['));
        return path.substr(path.rfind('.') + 1);
    }

    // Subclasses need a default too, later and perhaps in another module, so it is kept outside the class.
    Node* keep_for_subclasses(Node* value, const DataField& field, Nodes& out) {
        const bool is_fixed = value->op == Op::Name && value->variable->scope->module->is_library;
        if (is_constant(*value) || is_fixed) return value;
        const Frame& frame = *simplifier_.frame;
        Variable* variable =
            add_variable(*frame.host, frame.enclosing_class->name.str() + "_" + field.name.str(), make_.span);
        out.push_back(make_.assign(variable, value));
        return make_.read(variable);
    }

    void read_default(const Syntax& written, DataField& field, Nodes& out) {
        Node* value = simplifier_.expression(written);
        if (!is_constant(*value) && !field.is_init_only) {
            value = make_.call(simplifier_.library_name("dataclasses", "_checked_default"),
                               {value, make_.text(field.name)});
        }
        field.default_value = keep_for_subclasses(value, field, out);
        if (!options_["slots"])
            out.push_back(simplifier_.store(field.name, make_.again(field.default_value)));
    }

    void read_value(const Syntax& value, DataField& field, Nodes& out) {
        if (value.kind != Kind::Call || simplifier_.library_path(*value[0]) != "dataclasses.field") {
            return read_default(value, field, out);
        }
        for (const Syntax* argument : value.children.subspan(1)) read_field_option(*argument, field, out);
        if (field.default_value != nullptr && field.factory != nullptr) {
            out.push_back(simplifier_.raise("ValueError", "cannot specify both default and default_factory"));
            field.factory = nullptr;
        }
    }

    void read_field_option(const Syntax& argument, DataField& field, Nodes& out) {
        const Symbol option = argument.kind == Kind::Keyword ? argument.name : Symbol();
        if (option == "default") {
            read_default(*argument[0], field, out);
        } else if (option == "default_factory" || option == "metadata") {
            Node* kept = keep_for_subclasses(simplifier_.expression(*argument[0]), field, out);
            (option == "metadata" ? field.metadata : field.factory) = kept;
        } else if (option == "hash") {
            if (argument[0]->kind != Kind::None) field.in_hash = flag(argument);
        } else if (option == "init") {
            field.in_init = flag(argument);
        } else if (option == "repr") {
            field.in_repr = flag(argument);
        } else if (option == "compare") {
            field.in_compare = flag(argument);
        } else if (option == "kw_only") {
            field.is_keyword_only = flag(argument);
        } else {
            simplifier_.refuse(argument.span, "field() takes only its own options, by keyword");
        }
    }

    // A field that is declared again keeps its place.
    void gather_fields() {
        std::vector<DataField> all;
        std::unordered_map<Symbol, size_t> places;
        const auto add = [&](const DataField& field) {
            const auto [place, is_new] = places.emplace(field.name, all.size());
            if (is_new) all.emplace_back();
            all[place->second] = field;
        };
        for (auto base = facts_.bases.rbegin(); base != facts_.bases.rend(); ++base) {
            for (const DataField& field : (*base)->fields.value_or(std::vector<DataField>())) add(field);
        }
        for (OwnField& own : own_) {
            const auto before = places.find(own.field.name);
            const ClassFacts* owner = own.has_value ? nullptr : facts_.owner_of(own.field.name);
            const Binding* binding = facts_.frame->find(own.field.name);
            if (owner != nullptr && owner != &facts_ && before != places.end()) {
                own.field.default_value = all[before->second].default_value;
            } else if (owner != nullptr || (binding != nullptr && binding->places > 1)) {
                simplifier_.refuse(own.span,
                                   fmt::format("a dataclass field whose default is bound elsewhere is not "
                                               "supported; give '{}' its default here, or another name",
                                               own.field.name.str()));
            }
            add(own.field);
        }
        facts_.fields = std::move(all);
    }

    std::string inheritance_mistake() const {
        if (!facts_.fields || facts_.is_frozen == options_.at("frozen")) return {};
        return facts_.is_frozen ? "cannot inherit non-frozen dataclass from a frozen one"
                                : "cannot inherit frozen dataclass from a non-frozen one";
    }

    Node* option_mistake() {
        bool has_seen_default = false;
        for (const DataField& field : *facts_.fields) {
            if (!options_["init"] || !field.in_init || field.is_keyword_only) continue;
            const bool has_default = field.default_value != nullptr || field.factory != nullptr;
            if (has_seen_default && !has_default) {
                return simplifier_.raise(
                    "TypeError",
                    fmt::format("non-default argument '{}' follows default argument", field.name.str()));
            }
            has_seen_default |= has_default;
        }
        if (options_["order"] && !options_["eq"])
            return simplifier_.raise("ValueError", "eq must be true if order is true");
        for (const auto& [option, method] : exclusive_methods) {
            if (!options_[option] || !facts_.binds(method)) continue;
            const char* hint =
                std::string_view(option) == "order" ? ". Consider using functools.total_ordering" : "";
            return simplifier_.raise("TypeError",
                                     fmt::format("Cannot overwrite attribute {} in class {}{}", method,
                                                 facts_.frame->enclosing_class->name.str(), hint));
        }
        return nullptr;
    }

    void write_methods(Template& code) {
        DataclassMethods methods(*facts_.fields, code);
        const auto wants = [&](const char* option, Symbol method) {
            return options_[option] && !facts_.binds(method);
        };
        if (wants("init", "__init__"))
            methods.init(options_["frozen"], facts_.owner_of("__post_init__") != nullptr);
        if (wants("repr", "__repr__")) methods.repr();
        if (wants("eq", "__eq__")) methods.comparison("__eq__", "==");
        if (options_["order"]) {
            methods.comparison("__lt__", "<");
            methods.comparison("__le__", "<=");
            methods.comparison("__gt__", ">");
            methods.comparison("__ge__", ">=");
        }
        if (options_["frozen"]) methods.frozen();
        if (options_["unsafe_hash"] || (options_["frozen"] && wants("eq", "__hash__"))) methods.hash();
        methods.description();
    }

    void write_listed_names(Template& code) {
        std::vector<Symbol> positional;
        std::vector<Symbol> stored;
        for (const DataField& field : *facts_.fields) {
            if (field.in_init && !field.is_keyword_only) positional.push_back(field.name);
            if (!field.is_init_only) stored.push_back(field.name);
        }
        if (options_["match_args"] && !facts_.binds("__match_args__")) {
            code.text += "__match_args__ = " + tuple_text(positional, "'{}'") + "\n";
            facts_.match_arguments = positional;
        }
        if (!options_["slots"]) return;
        for (const ClassFacts* base : facts_.bases) {
            if (!base->fields || !base->frame->enclosing_class->slots) continue;
            for (const DataField& field : *base->fields) std::erase(stored, field.name);
        }
        code.text += "__slots__ = " + tuple_text(stored, "'{}'") + "\n";
        facts_.frame->enclosing_class->slots = stored;
    }

    // With the option on, the class may not define the method itself.
    static constexpr std::pair<const char*, const char*> exclusive_methods[] = {
        {"order", "__lt__"},       {"order", "__le__"},       {"order", "__gt__"},        {"order", "__ge__"},
        {"frozen", "__setattr__"}, {"frozen", "__delattr__"}, {"unsafe_hash", "__hash__"}};

    std::map<std::string, bool> options_ = {{"init", true},       {"repr", true},         {"eq", true},
                                            {"order", false},     {"unsafe_hash", false}, {"frozen", false},
                                            {"match_args", true}, {"kw_only", false},     {"slots", false}};
    std::vector<OwnField> own_;
};

}  // namespace

std::unique_ptr<ClassHelper> dataclass_helper(Simplifier& simplifier, ClassFacts& facts,
                                              const Syntax* options) {
    return std::make_unique<Dataclass>(simplifier, facts, options);
}

}  // namespace oop2wat::python::simplify
