// `class`: its bases, its body, and the helpers that add to it.
#include "python/simplify/classes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "python/simplify/members.hpp"
#include "python/simplify/survey.hpp"

namespace oop2wat::python::simplify {
namespace {

const Syntax& without_arguments(const Syntax& decorator) {
    return decorator.kind == Kind::Call ? *decorator[0] : decorator;
}

class ClassWriter {
public:
    ClassWriter(Simplifier& simplifier, const Syntax& definition)
        : simplifier_(simplifier),
          make_(simplifier.make),
          definition_(definition),
          class_(simplifier.loader.classes.emplace_back()),
          facts_(simplifier.loader.class_facts.emplace_back()),
          frame_(simplifier.loader.class_frames.emplace_back(simplifier.inner_frame(Frame::Kind::Class))) {
        class_.name = definition.name;
        class_.qualified_name = simplifier.qualified(definition.name);
        class_.span = make_.span;
        class_.doc = docstring(*definition[3]);
        class_.scope.kind = core::Scope::Kind::Class;
        class_.scope.parent = simplifier.frame->scope;
        class_.scope.module = &simplifier.unit.module;
        class_.scope.owner_class = &class_;
        frame_.scope = &class_.scope;
        frame_.enclosing_class = &class_;
        frame_.qualifier = class_.qualified_name.str() + ".";
        facts_.frame = &frame_;
        if (core::Function* outer = simplifier.frame->host->owner_function) outer->defines_class = true;
    }

    ClassValue write() {
        const auto decorators = take_helpers(simplifier_.take_marks(definition_[0]->children, class_.marks));
        const Nodes wrappers = simplifier_.evaluate_decorators(decorators);
        Nodes operands = bases();
        if (facts_.derives_from("enum.Enum") && !simplifier_.unit.module.is_library) {
            helpers_.insert(helpers_.begin(), enum_helper(simplifier_, facts_));
        }
        operands.insert(operands.begin(), body());
        Node* value = make_.node(Op::Class, operands);
        value->definition = &class_;
        for (const auto& helper : helpers_) value = helper->finish_class(value);
        return {simplifier_.decorate(wrappers, value), &facts_};
    }

private:
    // Takes off the innermost decorators, as far as they are helpers.
    std::span<Syntax* const> take_helpers(std::span<Syntax* const> decorators) {
        for (; !decorators.empty(); decorators = decorators.first(decorators.size() - 1)) {
            const Syntax& decorator = *decorators.back();
            const std::string path = simplifier_.library_path(without_arguments(decorator));
            if (path == "dataclasses.dataclass") {
                const Syntax* options = decorator.kind == Kind::Call ? &decorator : nullptr;
                helpers_.push_back(dataclass_helper(simplifier_, facts_, options));
            } else if (path == "functools.total_ordering") {
                helpers_.push_back(ordering_helper(simplifier_, facts_));
            } else if (path == "typing.runtime_checkable") {
                is_structural_ = true;
            } else if (path != "typing.final") {
                break;
            }
        }
        return decorators;
    }

    Nodes bases() {
        std::vector<Syntax*> written;
        for (Syntax* argument : definition_[2]->children) {
            // What is in the brackets of `Generic[T]` or `Stack[int]` has no effect.
            if (argument->kind == Kind::Subscript && is_generic(simplifier_.meaning_of(*(*argument)[0]))) {
                argument = (*argument)[0];
            }
            if (simplifier_.library_path(*argument) == "typing.NamedTuple") {
                helpers_.insert(helpers_.begin(), named_tuple_helper(simplifier_, facts_));
                facts_.add_library_base("builtins.tuple");
                return {simplifier_.builtin("tuple")};
            }
            if (argument->kind != Kind::Keyword) note_base(*argument);
            written.push_back(argument);
        }
        return simplifier_.arguments(written);
    }

    static bool is_generic(const Meaning& base) {
        return base.definition != nullptr || (base.facts != nullptr && !base.facts->library_bases.empty() &&
                                              base.facts->owner_of("__class_getitem__") == nullptr &&
                                              !base.facts->derives_from("enum.Enum"));
    }

    void note_base(const Syntax& base) {
        const Meaning meaning = simplifier_.meaning_of(base);
        const std::string path = path_of(meaning);
        if (meaning.facts != nullptr) {
            facts_.inherit(*meaning.facts);
        } else if (!path.empty()) {
            facts_.add_library_base(path);
            if (path.starts_with("enum.")) facts_.add_library_base("enum.Enum");
            if (path == "enum.IntFlag") facts_.add_library_base("enum.Flag");
        } else if (base.kind == Kind::Call &&
                   simplifier_.library_path(*base[0]) == "collections.namedtuple") {
            facts_.add_library_base("builtins.tuple");
        } else {
            facts_.has_unknown_base = true;
        }
    }

    Node* body() {
        const Setting inside(simplifier_.frame, &frame_);
        const Syntax& block = *definition_[3];
        survey_scope(block, frame_, simplifier_.unit, simplifier_.loader);
        if (frame_.find("__match_args__") != nullptr) facts_.match_arguments.reset();
        Members members(simplifier_, class_);
        const Setting writing(frame_.members, &members);
        Nodes work;
        write_statements(block, members, work);
        for (const auto& helper : helpers_) helper->finish_body(work);
        if (facts_.binds("__eq__") && !facts_.binds("__hash__")) {
            frame_.declare("__hash__", class_.span);
            work.push_back(simplifier_.store("__hash__", make_.none()));
        }
        simplifier_.unbind_caught_exceptions();
        members.finish();
        if (is_structural_) make_structural();
        return make_.sequence(work);
    }

    void write_statements(const Syntax& block, Members& members, Nodes& out) {
        members.plan(block.children);
        for (const Syntax* statement : block.children) {
            const Setting here(make_.span, statement->head());
            note_listed_names(*statement);
            const auto takes = [&](const auto& helper) { return helper->take(*statement, out); };
            if (std::none_of(helpers_.begin(), helpers_.end(), takes)) members.write(*statement, out);
        }
        if (const Binding* slots = frame_.find("__slots__");
            slots != nullptr && (!class_.slots || slots->places > 1)) {
            simplifier_.refuse(slots->span, "'__slots__' is supported as one literal tuple or list of names");
        }
    }

    void note_listed_names(const Syntax& statement) {
        if (statement.kind != Kind::Assign && statement.kind != Kind::AnnotatedAssign) return;
        class_.has_annotations |= statement.kind == Kind::AnnotatedAssign;
        const Syntax* value = statement.children.back();
        if (statement[0]->kind != Kind::Name || value == nullptr) return;
        if (statement[0]->name == "__match_args__" && value->kind == Kind::Tuple) {
            facts_.match_arguments = literal_strings(*value);
        }
        if (statement[0]->name != "__slots__") return;
        class_.slots = value->kind == Kind::String ? std::vector{value->name} : literal_strings(*value);
        if (!class_.slots) return;
        for (Symbol& name : *class_.slots) name = frame_.mangled(name);
    }

    // `isinstance` with a checkable Protocol asks for its methods, as it does with the library's interfaces.
    void make_structural() {
        class_.marks.emplace_back("structural");
        for (core::Member& member : class_.members) member.is_abstract = true;
    }

    Simplifier& simplifier_;
    Builder& make_;
    const Syntax& definition_;
    core::Class& class_;
    ClassFacts& facts_;
    Frame& frame_;
    std::vector<std::unique_ptr<ClassHelper>> helpers_;
    bool is_structural_ = false;
};

}  // namespace

ClassValue class_value(Simplifier& simplifier, const Syntax& definition) {
    return ClassWriter(simplifier, definition).write();
}

std::optional<std::vector<Symbol>> literal_strings(const Syntax& node) {
    if (node.kind != Kind::Tuple && node.kind != Kind::List && node.kind != Kind::Set &&
        node.kind != Kind::Dict) {
        return std::nullopt;
    }
    std::vector<Symbol> texts;
    for (const Syntax* item : node.children) {
        if (item->kind == Kind::Pair) item = (*item)[0];
        if (item->kind != Kind::String) return std::nullopt;
        texts.push_back(item->name);
    }
    return texts;
}

std::string tuple_text(const std::vector<Symbol>& names, std::string_view pattern) {
    std::string text = "(";
    for (const Symbol name : names) text += fmt::format(fmt::runtime(pattern), name.str()) + ", ";
    return text + ")";
}

}  // namespace oop2wat::python::simplify
