// `class Point(NamedTuple)`: a subclass of tuple with a constructor, and a property for each field.
#include <fmt/format.h>

#include "python/simplify/classes.hpp"

namespace oop2wat::python::simplify {
namespace {

class NamedTuple : public ClassHelper {
public:
    using ClassHelper::ClassHelper;

    bool take(const Syntax& statement, Nodes& out) override {
        if (statement.kind != Kind::AnnotatedAssign || statement[0]->kind != Kind::Name) return false;
        const Symbol name = fields_.emplace_back(statement[0]->name);
        parameters_ += ", " + name.str();
        Nodes work;
        if (const Syntax* value = statement[2]) {
            const std::string given = "_default_of_" + name.str();
            code_.given[given] = simplifier_.keep(simplifier_.expression(*value), name, work);
            parameters_ += "=" + given;
            defaults_ += fmt::format("'{}': {}, ", name.str(), given);
            --facts_.frame->find(name)->places;  // the name goes to the property instead
        } else if (!defaults_.empty()) {
            simplifier_.refuse(
                statement.span,
                fmt::format("field '{}' has no default, but follows one that has", name.str()));
        }
        simplifier_.check_annotation(statement[1], work);
        simplifier_.quote(statement.span, work, out);
        return true;
    }

    void finish_body(Nodes& out) override {
        core::Class& definition = *facts_.frame->enclosing_class;
        definition.slots.emplace();
        facts_.match_arguments = fields_;
        std::vector<std::string> names;
        for (const Symbol field : fields_) names.push_back(field.str());
        if (!definition.doc) {
            definition.doc = fmt::format("{}({}{})", definition.name.str(), fmt::join(names, ", "),
                                         names.size() == 1 ? "," : "");
        }
        code_.library_module = "collections";
        write_tuple_methods();
        if (!facts_.binds("__repr__")) write_repr();
        for (size_t i = 0; i < names.size(); ++i) {
            code_.text += fmt::format(
                "@property\n"
                "def {0}(self):\n"
                "    return _plain(self)[{1}]\n"
                "@{0}.setter\n"
                "def {0}(self, value):\n"
                "    raise AttributeError(\"can't set attribute\")\n",
                names[i], i);
        }
        simplifier_.expand(code_, out);
    }

private:
    void write_tuple_methods() {
        code_.text += fmt::format(
            "__slots__ = ()\n"
            "_fields = {0}\n"
            "__match_args__ = {0}\n"
            "_field_defaults = _FieldDefaults(lambda: {{{6}}})\n"
            "def __new__(_cls{1}):\n"
            "    return _wrap(_cls, {2})\n"
            "@classmethod\n"
            "def _make(_cls, _iterable):\n"
            "    {2} = _counted_items(_iterable, {3})\n"
            "    return _wrap(_cls, {2})\n"
            "def _replace(self, /, **changes):\n"
            "    return _wrap(type(self), _without_leftovers({4}, changes))\n"
            "def _asdict(self):\n"
            "    return dict({5})\n",
            tuple_text(fields_, "'{}'"), parameters_, tuple_text(fields_, "{}"), fields_.size(),
            tuple_text(fields_, "changes.pop('{0}', self.{0})"), tuple_text(fields_, "('{0}', self.{0})"),
            defaults_);
    }

    void write_repr() {
        std::vector<std::string> shown;
        for (size_t i = 0; i < fields_.size(); ++i)
            shown.push_back(fmt::format("{}={{items[{}]!r}}", fields_[i].str(), i));
        code_.text += fmt::format(
            "def __repr__(self):\n"
            "    items = _plain(self)\n"
            "    return type(self).__name__ + f'({})'\n",
            fmt::join(shown, ", "));
    }

    std::vector<Symbol> fields_;
    std::string parameters_;
    std::string defaults_;
    Template code_;
};

}  // namespace

std::unique_ptr<ClassHelper> named_tuple_helper(Simplifier& simplifier, ClassFacts& facts) {
    return std::make_unique<NamedTuple>(simplifier, facts);
}

}  // namespace oop2wat::python::simplify
