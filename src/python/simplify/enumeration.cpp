// Subclasses of `Enum`. In the body a member's name stands for its plain value, held in a temporary. Once
// the class exists, library/enum.py makes the members, and each becomes a class attribute.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "python/simplify/classes.hpp"
#include "python/simplify/survey.hpp"

namespace oop2wat::python::simplify {
namespace {

class Enumeration : public ClassHelper {
public:
    using ClassHelper::ClassHelper;

    bool take(const Syntax& statement, Nodes& out) override {
        if (statement.kind == Kind::For || statement.kind == Kind::While || statement.kind == Kind::If) {
            simplifier_.refuse(statement.head(), "in an enum, write out each member as NAME = value");
        }
        if (statement.kind != Kind::Assign && statement.kind != Kind::AnnotatedAssign) return false;
        const Syntax* value = statement.children.back();
        if (value == nullptr || is_descriptor(*value)) return false;
        const auto targets =
            statement.children.first(statement.kind == Kind::Assign ? statement.children.size() - 1 : 1);
        std::vector<const Syntax*> names;
        for (const Syntax* target : targets) collect_target_names(*target, names);
        if (names.empty() || !is_member_name(names.front()->name)) return false;

        Nodes work;
        Node* plain = plain_value(*value, names.front()->name);
        if (targets.size() > 1) plain = simplifier_.keep(plain, "value", work);
        for (const Syntax* name : names) add_member(*name, work);
        for (const Syntax* target : targets) simplifier_.assign(*target, make_.again(plain), work);
        simplifier_.quote(statement.span, work, out);
        return true;
    }

    void finish_body(Nodes& out) override {
        for (const ClassFacts* base : facts_.bases) {
            if (base->enum_members.empty()) continue;
            const std::string message =
                fmt::format("<enum '{}'> cannot extend <enum '{}'>", class_name(facts_), class_name(*base));
            out.push_back(simplifier_.raise("TypeError", message));
        }
        Template code{"_enum_table_ = _Table()\n", "enum", {}};
        // A mixed-in type such as `str` comes first among the bases, but does not decide how a member shows.
        if (!facts_.value_type().empty()) {
            const char* family = facts_.derives_from("enum.Flag") ? "Flag" : "Enum";
            for (const char* method : {"__repr__", "__str__"}) {
                if (facts_.owner_of(method) != nullptr) continue;
                code.text += fmt::format("def {0}(self):\n    return {1}.{0}(self)\n", method, family);
            }
            if (facts_.owner_of("__format__") == nullptr) {
                code.text += "def __format__(self, spec):\n    return format(str(self), spec)\n";
            }
        }
        simplifier_.expand(code, out);
    }

    Node* finish_class(Node* made) override {
        if (members_.empty()) return made;
        Variable* cls = simplifier_.temporary(class_name(facts_));
        Nodes work{make_.assign(cls, made)};
        const Symbol maker = facts_.owner_of("__new__") != nullptr ? "_new_own_member" : "_new_member";
        for (Variable* value : members_) {
            const Setting here(make_.span, value->span);
            Node* member =
                make_.call(simplifier_.library_name("enum", maker), {make_.read(cls), make_.read(value)});
            member = make_.call(simplifier_.library_name("enum", "_add_member"),
                                {make_.read(cls), member, make_.text(value->name), make_.read(value)});
            work.push_back(make_.named(Op::SetAttribute, value->name, {make_.read(cls), member}));
        }
        return make_.then(work, make_.read(cls));
    }

private:
    static const std::string& class_name(const ClassFacts& facts) {
        return facts.frame->enclosing_class->name.str();
    }

    static bool is_member_name(Symbol name) {
        const std::string& text = name.str();
        return !text.starts_with("__") && !(text.size() > 2 && text.starts_with('_') && text.ends_with('_'));
    }

    bool is_descriptor(const Syntax& value) {
        if (value.kind == Kind::Name) {
            return facts_.binds(value.name) && !facts_.enum_members.contains(value.name) &&
                   is_member_name(value.name);
        }
        const std::string callee = value.kind == Kind::Call ? simplifier_.library_path(*value[0]) : "";
        return value.kind == Kind::Lambda || callee == "builtins.property" ||
               callee == "builtins.staticmethod" || callee == "builtins.classmethod";
    }

    void add_member(const Syntax& name, Nodes& out) {
        const Setting here(make_.span, name.span);
        if (name.name == "name" || name.name == "value") {
            simplifier_.refuse(
                name.span,
                fmt::format("an enum member called '{}' is not supported; rename it", name.name.str()));
        }
        if (facts_.enum_members.insert(name.name).second) {
            facts_.frame->find(name.name)->variable = members_.emplace_back(simplifier_.temporary(name.name));
            return;
        }
        Node* before = simplifier_.read(name.name);
        out.push_back(
            make_.call(simplifier_.library_name("enum", "_defined_twice"), {make_.text(name.name), before}));
    }

    Node* plain_value(const Syntax& written, Symbol name) {
        const bool is_auto =
            written.kind == Kind::Call && simplifier_.library_path(*written[0]) == "enum.auto";
        Node* value = is_auto ? automatic_value(name) : simplifier_.expression(written);
        are_all_int_literals_ &= value->op == Op::Int;
        if (are_all_int_literals_) highest_ = std::max(highest_.value_or(value->number), value->number);
        return value;
    }

    Node* automatic_value(Symbol name) {
        const Symbol hook = "_generate_next_value_";
        const ClassFacts* owner = facts_.owner_of(hook);
        if (owner == nullptr && facts_.derives_from("enum.StrEnum"))
            return make_.call_method(make_.text(name), "lower", {});
        const bool is_flag = facts_.derives_from("enum.Flag");
        if (owner == nullptr && are_all_int_literals_ &&
            (!is_flag || highest_.value_or(0) < largest_plain_flag)) {
            if (!is_flag || !highest_) return make_.number(Op::Int, highest_.value_or(0) + 1);
            return make_.number(Op::Int, *highest_ < 1 ? 1 : std::exp2(std::ilogb(*highest_) + 1));
        }
        if (members_.size() > most_computed_values) {
            return simplifier_.refuse(
                make_.span, fmt::format("auto() can follow at most {} members that are not int literals",
                                        most_computed_values));
        }
        Nodes before;
        for (Variable* member : members_) before.push_back(make_.read(member));
        Node* generator = simplifier_.library_name("enum", is_flag ? "_next_flag" : "_next_number");
        if (owner == &facts_) {
            generator = simplifier_.read(hook);
        } else if (owner != nullptr) {
            Node* base = make_.node(Op::ClassValue);
            base->definition = owner->frame->enclosing_class;
            generator = make_.named(Op::GetAttribute, hook, {base});
        }
        return make_.call(generator, {make_.text(name), make_.integer(1), make_.integer(members_.size()),
                                      make_.node(Op::List, before)});
    }

    static constexpr double largest_plain_flag = 0x1p52;
    static constexpr size_t most_computed_values = 500;  // each is passed all those before it

    std::vector<Variable*> members_;
    bool are_all_int_literals_ = true;
    std::optional<double> highest_;
};

}  // namespace

std::unique_ptr<ClassHelper> enum_helper(Simplifier& simplifier, ClassFacts& facts) {
    return std::make_unique<Enumeration>(simplifier, facts);
}

}  // namespace oop2wat::python::simplify
