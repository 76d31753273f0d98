// Enters each declaration of a file under its name.

#include <fmt/format.h>

#include "dol/check/modules.hpp"

namespace oop2wat::dol {
namespace {

void fill(Declaration& declaration, Declares what, Module& module, const Syntax& syntax) {
    declaration.what = what;
    declaration.name = syntax.name().text;
    declaration.span = syntax.name().span;
    declaration.is_public = syntax.is_public();
    declaration.module = &module;
    declaration.syntax = &syntax;
}

bool names_receiver(const Syntax& node) {
    return node.is(Form::Name) && (node.text == "this" || node.text == "self");
}

template <typename Test>
bool any_syntax(const Syntax& root, const Test& test) {
    bool found = false;
    for_each_syntax(root, [&](const Syntax& node) { found = found || test(node); });
    return found;
}

bool assigns_own_variant(const Syntax& node) {
    return node.is(Form::Assignment) && node[0].is(Form::Member) && names_receiver(node[0][0]) &&
           node[0][1].text == "type";
}

// The variants of a gene that is an enum and nothing more. One whose methods change `this.type` needs an
// address, so it stays a gene with one field.
const Syntax* only_variants(const Syntax& gene) {
    const Syntax* variants = nullptr;
    for (const Syntax* member : gene.children) {
        if (!member->is(Form::Field) && !member->is(Form::EnumType)) continue;
        const Syntax* type = member->is(Form::Field) ? member->inside(Form::Annotation) : member;
        const bool is_variants =
            type->is(Form::EnumType) && (type == member || member->name().text == "type");
        if (variants != nullptr || !is_variants || member->find(Form::Initializer) != nullptr) return nullptr;
        variants = type;
    }
    return variants != nullptr && any_syntax(gene, assigns_own_variant) ? nullptr : variants;
}

Symbol attribute_before(Syntaxes list, size_t index) {
    return index > 0 && list[index - 1]->is(Form::Attribute) ? list[index - 1]->text : Symbol();
}

}  // namespace

Generics generics_of(const Syntax& declaration) {
    Generics generics;
    if (const Syntax* list = declaration.find(Form::TypeParameters)) {
        for (const Syntax* parameter : list->children)
            generics.push_back({parameter->name().text, parameter});
    }
    return generics;
}

Module& Modules::add_module(const SourceFile& file, Module* outer) {
    Module& module = modules_.emplace_back();
    module.what = Declares::Module;
    module.is_public = true;
    module.file = &file;
    module.outer = outer;
    module.module = outer != nullptr ? outer : &module;
    if (outer != nullptr) {
        module.import_name = outer->import_name;
        module.is_root = outer->is_root;
        module.depth = outer->depth;
    }
    return module;
}

Module& Modules::block_scope(const Syntax& block, Module& outer, Symbol function) {
    Module*& scope = block_scopes_[&block];
    if (scope == nullptr) {
        scope = &add_module(*outer.file, &outer);
        scope->prefix = function.str() + ".";
        for (const Syntax* statement : block.children) {
            if (statement->is(Form::Function)) declare(*scope, *statement, {});
        }
    }
    return *scope;
}

void Modules::declare_all(Module& module, Syntaxes declarations) {
    for (size_t i = 0; i < declarations.size(); ++i) {
        const Symbol attribute = attribute_before(declarations, i);
        if (attribute != Symbol("#[test]")) declare(module, *declarations[i], attribute);
    }
}

void Modules::declare(Module& module, const Syntax& syntax, Symbol attribute) {
    switch (syntax.form) {
        case Form::Function: {
            Function& function = declare_function(module, syntax, {}, false);
            function.is_public = function.is_public || attribute == "#[wasm_export]";
            function.lends_result = module.is_library() && attribute == "#[lends]";
            function.keeps_arguments = module.is_library() && attribute == "#[keeps]";
            return bind(module, function);
        }
        case Form::Constant:
        case Form::Global: bind(module, declare_value(module, syntax)); break;
        case Form::Gene:
        case Form::Trait:
            declare_gene(module, syntax).is_shared = module.is_library() && attribute == "#[shared]";
            break;
        case Form::Alias:
            if (syntax.last().is(Form::EnumType)) {
                declare_gene(module, syntax);
            } else {
                fill(aliases_.emplace_back(), Declares::Alias, module, syntax);
                bind(module, aliases_.back());
            }
            break;
        case Form::Implementation: unattached_impls.emplace_back(&module, &syntax); break;
        case Form::Use: unloaded_uses_.emplace_back(&module, &syntax); break;
        case Form::Module: declare_module(module, syntax); break;
        default: note_remark(module, syntax);
    }
}

void Modules::note_remark(const Module& module, const Syntax& syntax) {
    if (module.exports && (syntax.is(Form::Docs) || syntax.is(Form::Prose))) remarks.push_back(syntax.span);
}

// `module a.b` names this file, `mod a { ... }` is a module inside it, and a later `mod a` is a `use a`.
void Modules::declare_module(Module& module, const Syntax& syntax) {
    if (const Syntax* body = syntax.find(Form::Declarations)) {
        Module& inner = add_module(*module.file, &module);
        fill(inner, Declares::Module, module, syntax);
        inner.prefix = module.prefix + inner.name.str() + ".";
        inner.exports = module.exports;
        bind(module, inner);
        declare_all(inner, body->children);
    } else if (module.declared_name.empty() && module.declarations.empty() && !syntax.is_public()) {
        module.declared_name = syntax.name().text.str();
    } else {
        unloaded_uses_.emplace_back(&module, &syntax);
    }
}

void Modules::bind(Module& module, Declaration& declaration) {
    const auto [entry, is_new] = module.names.emplace(declaration.name, &declaration);
    if (!is_new) {
        diagnostics_.error(declaration.span, fmt::format("'{}' is declared twice", declaration.name.str()))
            .note(entry->second->span, "the first is here");
        return;
    }
    module.declarations.push_back(&declaration);
    const size_t dot = declaration.name.str().rfind('.');
    if (dot != std::string::npos)
        module.short_names.emplace(declaration.name.str().substr(dot + 1), &declaration);
}

Value& Modules::declare_value(Module& module, const Syntax& syntax) {
    Value& value = values_.emplace_back();
    fill(value, syntax.is(Form::Constant) ? Declares::Constant : Declares::Global, module, syntax);
    return value;
}

Function& Modules::declare_function(Module& module, const Syntax& syntax, const Generics& outer,
                                    bool is_member) {
    Function& function = functions_.emplace_back();
    fill(function, Declares::Function, module, syntax);
    function.generics = outer;
    for (const Generic& own : generics_of(syntax)) function.generics.push_back(own);
    function.body = syntax.find(Form::Block);
    function.is_method = is_member;
    function.is_top_level = !is_member;
    function.owner_module = &module;

    for (const Syntax* parameter : syntax.find(Form::Parameters)->children) {
        const bool is_first = function.parameters.empty() && !function.declares_receiver;
        if (parameter->is(Form::Parameter) && !(is_first && names_receiver(parameter->name()))) {
            function.parameters.push_back(parameter);
        } else if (parameter->is(Form::Variadic)) {
            diagnostics_.warning(parameter->span,
                                 "WebAssembly has no variadic functions, so '...' takes nothing");
        } else if (!is_first || (!is_member && parameter->is(Form::Receiver))) {
            diagnostics_.error(parameter->span, "'self' must come first, and outside a gene it needs a type");
        } else {
            function.declares_receiver = function.is_method = true;
            if (!is_member) function.owner = parameter->inside(Form::Annotation);
        }
    }
    if (function.owner != nullptr) unattached_functions.push_back(&function);

    const bool is_factory = is_member && function.name == "new" && syntax.find(Form::Result) != nullptr &&
                            !any_syntax(syntax, names_receiver);
    function.is_static = !function.declares_receiver && (is_factory || syntax.find(Form::Static) != nullptr);
    if (function.is_import() && syntax.find(Form::Effectful) == nullptr &&
        syntax.find(Form::External) == nullptr) {
        diagnostics_.error(
            function.span,
            fmt::format("'{}' has no body; write 'extern fun' if the host supplies it", function.name.str()));
    }
    return function;
}

bool Modules::add_method(Methods& methods, Function& function) {
    const auto [entry, is_new] = methods.by_name.emplace(function.name, &function);
    if (is_new) {
        methods.list.push_back(&function);
    } else {
        diagnostics_
            .error(function.span, fmt::format("the method '{}' is declared twice", function.name.str()))
            .note(entry->second->span, "the first is here");
    }
    return is_new;
}

Gene& Modules::declare_gene(Module& module, const Syntax& syntax) {
    Gene& gene = genes_.emplace_back();
    fill(gene, syntax.is(Form::Trait) ? Declares::Trait : Declares::Gene, module, syntax);
    gene.generics = generics_of(syntax);
    bind(module, gene);
    if (const Syntax* variants = only_variants(syntax)) declare_enum(gene, *variants);
    declare_members(gene);
    if (syntax.find(Form::Parents) != nullptr) unattached_genes.push_back(&gene);
    return gene;
}

void Modules::declare_members(Gene& gene) {
    Module& module = *gene.module;
    const Syntaxes members = gene.syntax->children;
    for (size_t i = 0; i < members.size(); ++i) {
        const Syntax& member = *members[i];
        if (member.is(Form::Function)) {
            Function& method = declare_function(module, member, gene.generics, true);
            method.gene = gene.what == Declares::Gene ? &gene : nullptr;
            method.lends_result = module.is_library() && attribute_before(members, i) == "#[lends]";
            method.keeps_arguments = module.is_library() && attribute_before(members, i) == "#[keeps]";
            add_method(gene.methods, method);
        } else if (member.is(Form::Constant)) {
            Value& constant = declare_value(module, member);
            constant.gene = &gene;
            if (!gene.constants.emplace(constant.name, &constant).second) {
                diagnostics_.error(constant.span, fmt::format("'{}' is declared twice", constant.name.str()));
            }
        } else if (member.is(Form::Field) || member.is(Form::EnumType)) {
            if (gene.variants == nullptr) declare_inline_enums(gene, member);
        } else {
            note_remark(module, member);
        }
    }
}

void Modules::declare_enum(Gene& gene, const Syntax& variants) {
    gene.variants = &variants;
    for (const Syntax* variant : variants.children) {
        gene.has_payloads = gene.has_payloads || variant->find(Form::TupleType) != nullptr ||
                            variant->find(Form::Field) != nullptr;
    }
    inline_enums_[&variants] = &gene;
    gene.module->enums.push_back(&gene);
}

// `has kind: enum { A, B }` declares the enum `Gene.kind`.
void Modules::declare_inline_enums(Gene& gene, const Syntax& member) {
    const Syntax& type = member.is(Form::Field) ? *member.inside(Form::Annotation) : member;
    if (!type.is(Form::EnumType)) return;
    Gene& inner = genes_.emplace_back();
    static_cast<Declaration&>(inner) = gene;
    inner.name = gene.name.str() + "." + (member.is(Form::Field) ? member.name().text.str() : "type");
    inner.syntax = &type;
    inner.generics = gene.generics;
    declare_enum(inner, type);
}

Gene* Modules::inline_enum(const Syntax& type) const {
    const auto found = inline_enums_.find(&type);
    return found != inline_enums_.end() ? found->second : nullptr;
}

}  // namespace oop2wat::dol
