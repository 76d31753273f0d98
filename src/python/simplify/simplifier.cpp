#include "python/simplify/simplifier.hpp"

#include <fmt/format.h>

#include "python/simplify/classes.hpp"
#include "python/simplify/members.hpp"
#include "python/simplify/survey.hpp"
#include "python/syntax/parse.hpp"
#include "source/limits.hpp"

namespace oop2wat::python::simplify {

Simplifier::Simplifier(Loader& program, Unit& module)
    : loader(program), unit(module), make(program.arena), frame(&module.frame) {}

Node* Simplifier::module_body() {
    Nodes body;
    make.span = {unit.module.file, 0, 0};
    if (unit.tree != nullptr) statements(unit.tree->children, body);
    unbind_caught_exceptions();
    if (unit.package != nullptr) {
        // A module becomes an attribute of its package once it has run.
        const std::string& name = unit.module.name.str();
        Binding& binding = *unit.package->frame.find(name.substr(name.rfind('.') + 1));
        Variable* variable = unit.package->frame.variable_of(binding);
        variable->is_shared = variable->is_set_from_outside = true;
        binding.has_been_bound = true;
        binding.latest = {.module = &unit};
        body.push_back(make.assign(variable, make.module(Op::Module, unit.module)));
    }
    return make.sequence(body);
}

Node* Simplifier::library_definition(const Syntax& definition) {
    make.span = definition.head();
    if (definition.kind == Kind::Function) return function_value(definition, definition[0]->children);
    if (definition.kind == Kind::Class) return class_value(*this, definition).value;
    return expression(*definition.children.back());
}

const Syntax* Simplifier::parse_template(const Template& code) {
    return parse_generated(code.text, make.span, loader.arena, loader.diagnostics);
}

void Simplifier::expand(const Template& code, Nodes& out) {
    const Syntax* tree = parse_template(code);
    if (tree == nullptr) return;
    const Setting expanding(template_, &code);
    survey_scope(*tree, *frame, unit, loader);
    frame->members->plan(tree->children);
    for (const Syntax* member : tree->children) frame->members->write(*member, out);
}

Node* Simplifier::expand_class(const Template& code) {
    const Syntax* tree = parse_template(code);
    if (tree == nullptr) return make.none();
    const Setting expanding(template_, &code);
    return class_value(*this, *(*tree)[0]).value;
}

Node* Simplifier::refuse(Span span, std::string text) {
    loader.diagnostics.error(span, std::move(text));
    return make.none();
}

Node* Simplifier::library_name(const std::string& module, Symbol name) {
    Unit* source = loader.library.open(module);
    Variable* variable = source != nullptr ? loader.library.find(*source, name).definition : nullptr;
    return variable != nullptr ? make.read(variable) : make.named(Op::Unbound, name, {make.text("")});
}

Node* Simplifier::raise(Symbol exception, const std::string& message) {
    return make.node(Op::Raise, {call_builtin(exception, {make.text(message)})});
}

Setting<size_t> Simplifier::nest(size_t levels, const char* pieces) {
    if (!is_too_deep() && added_depth_ + levels > limits::chain_length) {
        refuse(make.span, fmt::format("there are more than {} {} here", limits::chain_length, pieces));
    }
    return {added_depth_, added_depth_ + levels};
}

bool Simplifier::is_too_deep() const { return added_depth_ > limits::chain_length; }

std::optional<Symbol> docstring(const Syntax& block) {
    if (block.children.empty() || block[0]->kind != Kind::Expression) return std::nullopt;
    const Syntax& value = *(*block[0])[0];
    return value.kind == Kind::String ? std::optional(value.name) : std::nullopt;
}

std::string path_of(const Meaning& meaning) {
    if (meaning.definition == nullptr || !meaning.definition->scope->module->is_library) return {};
    return meaning.definition->scope->module->name.str() + "." + meaning.definition->name.str();
}

}  // namespace oop2wat::python::simplify
