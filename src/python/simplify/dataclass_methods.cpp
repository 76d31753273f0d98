#include "python/simplify/dataclass_methods.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "python/simplify/classes.hpp"

namespace oop2wat::python::simplify {
namespace {

std::string given_name(const char* role, const DataField& field) {
    return fmt::format("_{}_of_{}", role, field.name.str());
}

const char* truth_text(bool value) { return value ? "True" : "False"; }

// Empty for a field that `__init__` leaves unset.
std::string initial_value(const DataField& field) {
    const std::string& name = field.name.str();
    if (field.factory == nullptr) {
        if (field.in_init) return name;
        return field.default_value != nullptr ? given_name("default", field) : "";
    }
    const std::string fresh = given_name("factory", field) + "()";
    return field.in_init ? fmt::format("{} if {} is _missing else {}", fresh, name, name) : fresh;
}

}  // namespace

DataclassMethods::DataclassMethods(const std::vector<DataField>& fields, Template& code)
    : fields_(fields), text_(code.text) {
    code.library_module = "dataclasses";
    for (const DataField& field : fields) {
        if (field.default_value != nullptr) code.given[given_name("default", field)] = field.default_value;
        if (field.factory != nullptr) code.given[given_name("factory", field)] = field.factory;
        if (field.metadata != nullptr) code.given[given_name("metadata", field)] = field.metadata;
    }
}

template <typename Test>
std::vector<Symbol> DataclassMethods::stored_fields(Test is_wanted) const {
    std::vector<Symbol> names;
    for (const DataField& field : fields_) {
        if (!field.is_init_only && is_wanted(field)) names.push_back(field.name);
    }
    return names;
}

std::string DataclassMethods::parameters() const {
    std::string positional;
    std::string keyword_only;
    for (const DataField& field : fields_) {
        if (!field.in_init) continue;
        std::string& list = field.is_keyword_only ? keyword_only : positional;
        list += ", " + field.name.str();
        if (field.default_value != nullptr) list += "=" + given_name("default", field);
        if (field.factory != nullptr) list += "=_missing";
    }
    return keyword_only.empty() ? positional : positional + ", *" + keyword_only;
}

void DataclassMethods::init(bool is_frozen, bool has_post_init) {
    const auto takes_the_name = [](const DataField& field) { return field.name == "self"; };
    const char* self =
        std::any_of(fields_.begin(), fields_.end(), takes_the_name) ? "__dataclass_self__" : "self";
    text_ += fmt::format("def __init__({}{}):\n    pass\n", self, parameters());
    std::vector<std::string> passed_on;
    for (const DataField& field : fields_) {
        const std::string value = initial_value(field);
        if (field.is_init_only) {
            passed_on.push_back(field.name.str());
        } else if (!value.empty()) {
            const char* pattern = is_frozen ? "    _object.__setattr__({}, '{}', {})\n" : "    {}.{} = {}\n";
            text_ += fmt::format(fmt::runtime(pattern), self, field.name.str(), value);
        }
    }
    if (has_post_init) text_ += fmt::format("    {}.__post_init__({})\n", self, fmt::join(passed_on, ", "));
}

void DataclassMethods::repr() {
    std::vector<std::string> shown;
    for (const Symbol name : stored_fields([](const DataField& field) { return field.in_repr; })) {
        shown.push_back(fmt::format("{0}={{self.{0}!r}}", name.str()));
    }
    text_ += fmt::format(
        "def __repr__(self):\n"
        "    if not _begin_repr(self):\n"
        "        return '...'\n"
        "    try:\n"
        "        return type(self).__qualname__ + f'({})'\n"
        "    finally:\n"
        "        _end_repr()\n",
        fmt::join(shown, ", "));
}

void DataclassMethods::comparison(std::string_view name, std::string_view operation) {
    const std::vector<Symbol> compared =
        stored_fields([](const DataField& field) { return field.in_compare; });
    text_ += fmt::format(
        "def {}(self, other):\n"
        "    if isinstance(other, __class__) and type(other) is type(self):\n"
        "        return {} {} {}\n"
        "    return NotImplemented\n",
        name, tuple_text(compared, "self.{}"), operation, tuple_text(compared, "other.{}"));
}

void DataclassMethods::hash() {
    const auto is_hashed = [](const DataField& field) { return field.in_hash.value_or(field.in_compare); };
    text_ += fmt::format("def __hash__(self):\n    return hash({})\n",
                         tuple_text(stored_fields(is_hashed), "self.{}"));
}

void DataclassMethods::frozen() {
    text_ += fmt::format(
        "def __setattr__(self, name, value):\n"
        "    if type(self) is __class__ or name in {0}:\n"
        "        raise FrozenInstanceError(\"cannot assign to field '\" + name + \"'\")\n"
        "    super().__setattr__(name, value)\n"
        "def __delattr__(self, name):\n"
        "    if type(self) is __class__ or name in {0}:\n"
        "        raise FrozenInstanceError(\"cannot delete field '\" + name + \"'\")\n"
        "    super().__delattr__(name)\n",
        tuple_text(stored_fields([](const DataField&) { return true; }), "'{}'"));
}

void DataclassMethods::description() {
    std::string described;
    std::string carried_over;
    for (const DataField& field : fields_) {
        const std::string& name = field.name.str();
        if (field.is_init_only) {
            if (field.default_value == nullptr)
                carried_over += fmt::format("    _require(changes, '{}')\n", name);
            continue;
        }
        described += fmt::format(
            "Field('{}', {}, {}, {}, {}, {}, {}, {}, {}), ", name,
            field.default_value != nullptr ? given_name("default", field) : "MISSING",
            field.factory != nullptr ? given_name("factory", field) : "MISSING", truth_text(field.in_init),
            truth_text(field.in_repr), field.in_hash ? truth_text(*field.in_hash) : "None",
            truth_text(field.in_compare), field.metadata != nullptr ? given_name("metadata", field) : "{}",
            truth_text(field.is_keyword_only));
        const char* pattern = field.in_init
                                  ? "    if '{0}' not in changes:\n        changes['{0}'] = self.{0}\n"
                                  : "    _forbid(changes, '{0}')\n";
        carried_over += fmt::format(fmt::runtime(pattern), name);
    }
    text_ += fmt::format(
        "@staticmethod\n"
        "def _dataclass_fields():\n"
        "    return ({})\n"
        "def _dataclass_items(self):\n"
        "    return {}\n"
        "def _dataclass_replace(self, changes):\n"
        "{}"
        "    return type(self)(**changes)\n",
        described, tuple_text(stored_fields([](const DataField&) { return true; }), "('{0}', self.{0})"),
        carried_over);
}

}  // namespace oop2wat::python::simplify
