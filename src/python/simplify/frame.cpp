#include "python/simplify/frame.hpp"

namespace oop2wat::python::simplify {

Binding* Frame::find(Symbol name) {
    const auto found = names.find(name);
    return found == names.end() ? nullptr : &found->second;
}

Binding& Frame::declare(Symbol name, Span span, Symbol origin) {
    Binding& binding = names[name];
    if (binding.name.empty()) {
        binding.name = name;
        binding.span = span;
    }
    binding.origin = binding.places == 0 || binding.origin == origin ? origin : Symbol();
    ++binding.places;
    return binding;
}

Variable* Frame::variable_of(Binding& binding) {
    if (binding.variable == nullptr) {
        binding.variable = add_variable(*scope, binding.name, binding.span);
        binding.variable->is_temporary = kind == Kind::Comprehension;
    }
    return binding.variable;
}

Symbol Frame::mangled(Symbol name) const {
    return enclosing_class == nullptr ? name : mangle(name, enclosing_class->name);
}

Variable* add_variable(core::Scope& scope, Symbol name, Span span) {
    Variable& variable = scope.variables.emplace_back();
    variable.name = name;
    variable.scope = &scope;
    variable.span = span;
    variable.index = static_cast<uint32_t>(scope.variables.size() - 1);
    return &variable;
}

Symbol mangle(Symbol name, Symbol class_name) {
    if (!name.str().starts_with("__") || name.str().ends_with("__")) return name;
    const size_t start = class_name.str().find_first_not_of('_');
    if (start == std::string::npos) return name;
    return "_" + class_name.str().substr(start) + name.str();
}

bool is_special_name(std::string_view name) {
    return name.size() > 4 && name.starts_with("__") && name.ends_with("__");
}

}  // namespace oop2wat::python::simplify
