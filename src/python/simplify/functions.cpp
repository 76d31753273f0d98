// `def` and `lambda`, with their parameters, decorators and annotations.
#include <algorithm>

#include "python/simplify/advice.hpp"
#include "python/simplify/simplifier.hpp"
#include "python/simplify/survey.hpp"

namespace oop2wat::python::simplify {
namespace {

core::Parameter::Kind core_kind(ast::ParameterKind written) {
    static_assert(static_cast<int>(ast::ParameterKind::KeywordRest) ==
                  static_cast<int>(core::Parameter::Kind::KeywordRest));
    return static_cast<core::Parameter::Kind>(written);
}

bool does_nothing(const Syntax* statement) {
    if (statement->kind != Kind::Expression) return statement->kind == Kind::Pass;
    return (*statement)[0]->kind == Kind::String || (*statement)[0]->kind == Kind::Ellipsis;
}

}  // namespace

Frame Simplifier::inner_frame(Frame::Kind kind) const {
    Frame inner;
    inner.kind = kind;
    inner.parent = frame;
    inner.scope = inner.host = frame->host;
    inner.enclosing_class = frame->enclosing_class;
    inner.qualifier = frame->qualifier;
    inner.is_generated = template_ != nullptr;
    return inner;
}

Symbol Simplifier::qualified(Symbol name) const {
    const Binding* binding = frame->find(frame->mangled(name));
    const bool is_global = binding != nullptr && binding->reach == Binding::Reach::Global;
    return is_global ? name : Symbol(frame->qualifier + name.str());
}

core::Function& Simplifier::open_function(Frame& inner, Symbol name) {
    core::Function& function = loader.functions.emplace_back();
    function.name = name;
    function.qualified_name = qualified(name);
    function.span = make.span;
    function.is_generated = template_ != nullptr;
    function.scope.kind = core::Scope::Kind::Function;
    function.scope.parent = frame->scope;
    function.scope.module = &unit.module;
    function.scope.owner_function = &function;
    inner.scope = inner.host = &function.scope;
    inner.qualifier = function.qualified_name.str() + ".<locals>.";
    return function;
}

std::span<Syntax* const> Simplifier::take_marks(std::span<Syntax* const> decorators,
                                                std::vector<Symbol>& marks) const {
    while (unit.module.is_library && !decorators.empty() && decorators.back()->kind == Kind::Name &&
           decorators.back()->name.str().starts_with('_')) {
        marks.emplace_back(decorators.back()->name.str().substr(1));
        decorators = decorators.first(decorators.size() - 1);
    }
    return decorators;
}

Nodes Simplifier::evaluate_decorators(std::span<Syntax* const> decorators) {
    const auto deeper = nest(decorators.size(), "decorators");
    return is_too_deep() ? Nodes{} : expressions(decorators);
}

Node* Simplifier::decorate(const Nodes& decorators, Node* value) {
    for (auto at = decorators.rbegin(); at != decorators.rend(); ++at) {
        const Setting here(make.span, (*at)->span);
        value = make.call(*at, {value});
    }
    return value;
}

Node* Simplifier::function_value(const Syntax& definition, std::span<Syntax* const> decorators) {
    Frame inner = inner_frame(Frame::Kind::Function);
    core::Function& function = open_function(inner, definition.name);
    function.method_of = frame->scope->owner_class;
    function.result_annotation = annotation_text(definition[3]);
    const Syntax& body = *definition[4];
    function.doc = docstring(body);

    decorators = take_marks(decorators, function.marks);
    if (!decorators.empty() && library_path(*decorators.back()) == "wasm.extern") {
        decorators = decorators.first(decorators.size() - 1);
        function.is_extern = true;
        if (frame->kind != Frame::Kind::Module ||
            !std::all_of(body.children.begin(), body.children.end(), does_nothing)) {
            refuse(definition.head(), "an @extern function stands at the top level, with '...' for its body");
        }
    }
    const Nodes wrappers = evaluate_decorators(decorators);
    Nodes work;
    if (!function.is_extern) {
        for (const Syntax* parameter : definition[2]->children) check_annotation((*parameter)[0], work);
        check_annotation(definition[3], work);
    }
    return decorate(wrappers, make.then(work, make_function(function, inner, *definition[2], body)));
}

Node* Simplifier::lambda(const Syntax& node) {
    Frame inner = inner_frame(Frame::Kind::Function);
    return make_function(open_function(inner, "<lambda>"), inner, *node[0], *node[1]);
}

Node* Simplifier::make_function(core::Function& function, Frame& inner, const Syntax& parameters,
                                const Syntax& body) {
    Nodes defaults;
    for (const Syntax* written : parameters.children) {
        Binding& binding = inner.declare(inner.mangled(written->name), written->span);
        core::Parameter& parameter = function.parameters.emplace_back();
        parameter.variable = inner.variable_of(binding);
        parameter.variable->binding_count = 1;
        binding.has_been_bound = true;
        parameter.kind = core_kind(written->parameter_kind);
        parameter.annotation = annotation_text((*written)[0]);
        if ((*written)[1] != nullptr)
            parameter.default_value = defaults.emplace_back(expression(*(*written)[1]));
    }
    // Only a decorator could call the function before its name is bound, so it need not look for a builtin.
    Binding* own = frame->kind == Frame::Kind::Module ? frame->find(function.name) : nullptr;
    if (own != nullptr && own->places == 1) own->is_surely_bound |= frame->open_branches == 0;

    const Setting inside(frame, &inner);
    survey_scope(body, inner, unit, loader);
    function.body = function_body(body);
    unbind_caught_exceptions();
    Node* value = make.node(Op::Function, defaults);
    value->function = &function;
    return value;
}

Node* Simplifier::function_body(const Syntax& body) {
    Nodes work;
    if (body.kind == Kind::Block) {
        statements(body.children, work);
    } else {
        const Setting here(make.span, body.span);
        quote(body.span, {make.node(Op::Return, {expression(body)})}, work);
    }
    return make.sequence(work);
}

Symbol Simplifier::annotation_text(const Syntax* annotation) const {
    if (annotation == nullptr) return {};
    return annotation->kind == Kind::String ? annotation->name
                                            : Symbol(loader.sources.text(annotation->span));
}

// An annotation has no effect, except that naming something not yet defined is a NameError.
void Simplifier::check_annotation(const Syntax* annotation, Nodes& out) {
    if (annotation == nullptr || unit.postpones_annotations || !is_users_text()) return;
    const Kind kind = annotation->kind;
    if (kind == Kind::Subscript || kind == Kind::Attribute || kind == Kind::Tuple || kind == Kind::List ||
        kind == Kind::Binary) {
        for (const Syntax* part : annotation->children) check_annotation(part, out);
    }
    if (kind != Kind::Name || is_cpython_builtin(annotation->name)) return;
    const auto [owner, binding] = look_up(frame->mangled(annotation->name));
    const bool is_defined = binding != nullptr ? binding->has_been_bound || owner->host != frame->host
                                               : outside_meaning(annotation->name).is_import();
    if (!is_defined) out.push_back(expression(*annotation));
}

}  // namespace oop2wat::python::simplify
