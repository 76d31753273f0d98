// Ties parents, impl blocks and functions with a `self` to their types, and holds each to its traits.

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "dol/check/catalogue.hpp"

namespace oop2wat::dol {

namespace {

Symbol qualified_name(const Gene& trait, Symbol method) { return trait.name.str() + "." + method.str(); }

}  // namespace

void Catalogue::attach_methods() {
    const std::vector<Gene*> heirs = std::exchange(modules_.unattached_genes, {});
    const size_t first_impl = impls_.size();
    for (Gene* gene : heirs) attach_parents(*gene);
    for (Gene* gene : heirs) check_ancestry(*gene);
    auto blocks = std::exchange(modules_.unattached_impls, {});
    std::stable_partition(blocks.begin(), blocks.end(),
                          [](const auto& block) { return block.second->find(Form::Parents) == nullptr; });
    for (const auto& [module, syntax] : blocks) attach_impl(*module, *syntax);
    for (Function* function : std::exchange(modules_.unattached_functions, {})) {
        if (function->owner->is(Form::ReferenceType)) function->owner = function->owner->children[0];
        Impl impl;
        impl.module = function->module;
        impl.generics = function->generics;
        if (aim(impl, *function->owner)) modules_.add_method(*impl.methods, *function);
    }
    for (size_t i = first_impl; i < impls_.size(); ++i) add_defaults(impls_[i], *impls_[i].trait);
}

Gene* Catalogue::trait_named(const Syntax& type, Module& module) {
    if (!type.is(Form::NamedType) || types_.primitive(type[0].text) != nullptr) return nullptr;
    Declaration* found = modules_.find_path(module, type[0]);
    return found != nullptr && found->what == Declares::Trait ? static_cast<Gene*>(found) : nullptr;
}

// After `extends` or `is` come at most one gene and any traits.
void Catalogue::attach_parents(Gene& gene) {
    for (const Syntax* parent : gene.syntax->find(Form::Parents)->children) {
        if (Gene* trait = trait_named(*parent, *gene.module)) {
            if (gene.what == Declares::Gene)
                impls_.push_back({trait, parent, gene.module, &gene, nullptr, gene.generics, &gene.methods});
            continue;
        }
        TypeScope scope{gene.module, nullptr, {}};
        for (const Generic& generic : gene.generics) scope.generics.emplace_back(generic, types_.unknown);
        Type type = type_of(*parent, scope, diagnostics_);
        if (type->is(Sort::Unknown)) continue;
        if (!type->is(Sort::Gene) || !is_aggregate(type) || gene.what != Declares::Gene ||
            gene.variants != nullptr) {
            diagnostics_.error(
                parent->span, fmt::format("'{}' cannot extend {}: only a gene extends, and only another gene",
                                          gene.name.str(), name_of(type)));
        } else if (gene.parent != nullptr) {
            diagnostics_.error(parent->span, "a gene has only one parent");
        } else {
            gene.parent = parent;
            gene.parent_gene = type->gene;
        }
    }
}

// Finds the table that takes the methods. `impl Pair` and `impl Pair<A, B>` both mean every Pair.
bool Catalogue::aim(Impl& impl, const Syntax& target) {
    const bool is_named = target.is(Form::NamedType) && types_.primitive(target[0].text) == nullptr;
    Declaration* named = is_named ? modules_.find_path(*impl.module, target[0]) : nullptr;
    if (named != nullptr && named->what == Declares::Gene && impl.generics.empty()) {
        impl.generics = static_cast<Gene*>(named)->generics;
        if (target.size() == 1) {
            impl.gene = static_cast<Gene*>(named);
            impl.methods = &impl.gene->methods;
            return true;
        }
    }
    TypeScope scope{impl.module, nullptr, {}};
    for (const Generic& generic : impl.generics) scope.generics.emplace_back(generic, types_.unknown);
    Type type = type_of(target, scope, diagnostics_);
    impl.target = &target;
    impl.methods = type->is(Sort::Gene) ? &type->gene->methods : &added_methods_[type];
    return !type->is(Sort::Unknown);
}

void Catalogue::attach_impl(Module& module, const Syntax& syntax) {
    Impl impl;
    impl.module = &module;
    impl.generics = generics_of(syntax);
    impl.trait_use = syntax.inside(Form::Parents);
    const size_t target = (impl.generics.empty() ? 0 : 1) + (impl.trait_use == nullptr ? 0 : 1);
    if (!aim(impl, syntax[target])) return;
    if (impl.trait_use != nullptr) impl.trait = trait_named(*impl.trait_use, module);

    for (const Syntax* member : syntax.children.subspan(target + 1)) {
        if (member->is(Form::Function)) {
            Function& method = modules_.declare_function(module, *member, impl.generics, true);
            method.gene = impl.gene;
            method.owner = impl.target;
            method.is_public = method.is_public || impl.trait_use != nullptr;
            // The gene's own method keeps the plain name, and may be what the trait's calls.
            const Function* own = impl.methods->find(method.name);
            const bool is_in_this_impl = own != nullptr && own->span.file == syntax.span.file &&
                                         own->span.begin > syntax.span.begin &&
                                         own->span.end < syntax.span.end;
            if (own != nullptr && impl.trait != nullptr && !is_in_this_impl)
                method.name = qualified_name(*impl.trait, method.name);
            modules_.add_method(*impl.methods, method);
            modules_.impl_methods.push_back(&method);
        } else if (member->is(Form::Field) || member->is(Form::Constant) || member->is(Form::Rule)) {
            diagnostics_.error(member->span, "an impl holds only methods; declare this in the gene");
        }
    }
    if (impl.trait_use == nullptr) return;
    if (impl.trait != nullptr) return impls_.push_back(impl);
    const Declaration* other = modules_.find_path(module, (*impl.trait_use)[0]);
    if (other == nullptr || other->what != Declares::Broken) {
        const std::string& name = (*impl.trait_use)[0].text.str();
        diagnostics_.error(impl.trait_use->span,
                           fmt::format("there is no trait '{}'{}", name,
                                       did_you_mean(name, modules_.visible_names(module))));
    }
}

// A trait's method as one type has it.
Function Catalogue::for_impl(const Function& method, const Impl& impl) const {
    Function copy = method;
    copy.gene = impl.gene;
    copy.owner = impl.target;
    copy.owner_module = impl.module;
    copy.is_public = true;
    copy.trait = impl.trait;
    copy.is_prepared = false;
    copy.generics = impl.generics;
    for (const Generic& own : generics_of(*method.syntax)) copy.generics.push_back(own);
    const Syntax* arguments = impl.trait_use->find(Form::TypeArguments);
    for (size_t i = 0; i < impl.trait->generics.size(); ++i) {
        const bool is_given = arguments != nullptr && i < arguments->size();
        copy.trait_arguments.push_back(
            {impl.trait->generics[i].name, is_given ? arguments->children[i] : nullptr});
    }
    return copy;
}

void Catalogue::add_defaults(const Impl& impl, const Gene& trait) {
    for (const Function* method : trait.methods.list) {
        bool is_given = impl.methods->find(method->name) != nullptr;
        for (const Gene* gene = impl.gene; gene != nullptr; gene = gene->parent_gene) {
            is_given = is_given || gene->methods.find(method->name) != nullptr;
        }
        if (method->body != nullptr && !is_given)
            modules_.add_method(*impl.methods, modules_.copy_function(for_impl(*method, impl)));
    }
}

void Catalogue::check_impls() {
    for (size_t i = 0; i < impls_.size(); ++i) {
        if (impls_[i].module->is_root) check_impl(Impl(impls_[i]));
    }
}

void Catalogue::check_impl(const Impl& impl) {
    TypeScope scope{impl.module, nullptr, {}};
    for (const Generic& generic : impl.generics) scope.generics.emplace_back(generic, types_.unknown);
    Type type = impl.gene != nullptr
                    ? types_.gene(*impl.gene, TypeList(impl.gene->generics.size(), types_.unknown))
                    : type_of(*impl.target, scope, diagnostics_);
    for (Function* required : impl.trait->methods.list) {
        const auto qualified = method(type, qualified_name(*impl.trait, required->name));
        if (const auto given = qualified ? qualified : method(type, required->name)) {
            check_signature(impl, *required, *given->function, type);
            continue;
        }
        diagnostics_
            .error(impl.trait_use->span,
                   fmt::format("{} lacks the method '{}' of the trait '{}'", name_of(type),
                               required->name.str(), impl.trait->name.str()))
            .note(required->span, "the trait asks for it here");
    }
}

void Catalogue::check_signature(const Impl& impl, Function& required, Function& given, Type type) {
    const Signature wanted = signature(callee(modules_.copy_function(for_impl(required, impl)), type));
    const Signature found = signature(callee(given, type));
    Type wanted_type = types_.function(wanted.parameters, wanted.result);
    Type found_type = types_.function(found.parameters, found.result);
    if (unify(wanted_type, found_type)) return;
    diagnostics_
        .error(given.span, fmt::format("'{}' is {}, but the trait '{}' asks for {}", given.name.str(),
                                       name_of(found_type), impl.trait->name.str(), name_of(wanted_type)))
        .note(required.span, "the trait declares it here");
}

Symbol Catalogue::name_within(const Callee& caller, Type receiver, Symbol name) {
    const Function& function = *caller.function;
    std::vector<const Gene*> traits;
    if (function.trait != nullptr && receiver == resolved(caller.receiver)) traits.push_back(function.trait);
    for (size_t i = 0; i < function.generics.size(); ++i) {
        if (resolved(caller.arguments[i]) != receiver) continue;
        const Syntax& syntax = *function.generics[i].syntax;
        if (syntax.is(Form::NamedType)) traits.push_back(trait_named(syntax, *function.module));
        if (const Syntax* bounds = syntax.find(Form::Bound)) {
            for (const Syntax* bound : bounds->children)
                traits.push_back(trait_named(*bound, *function.module));
        }
    }
    for (const Gene* trait : traits) {
        if (trait != nullptr && method(receiver, qualified_name(*trait, name)))
            return qualified_name(*trait, name);
    }
    return name;
}

void Catalogue::check_bounds(const Callee& callee, Span span) {
    Function& function = *callee.function;
    const auto require = [&](Type type, const Syntax& bound) {
        const Gene* trait = trait_named(bound, *function.module);
        if (trait == nullptr) return void(type_of(bound, scope_of(callee), diagnostics_));
        for (const Function* required : trait->methods.list) {
            if (type->is(Sort::Unknown) ||
                method(type->is(Sort::Reference) ? type->arguments[0] : type, required->name))
                continue;
            diagnostics_
                .error(span, fmt::format("{} lacks the method '{}' of the trait '{}'", name_of(type),
                                         required->name.str(), trait->name.str()))
                .note(bound.span, fmt::format("'{}' asks for that trait here", function.name.str()));
        }
    };
    for (size_t i = 0; i < function.generics.size(); ++i) {
        const Syntax& syntax = *function.generics[i].syntax;
        if (syntax.is(Form::NamedType)) require(callee.arguments[i], syntax);
        if (const Syntax* bounds = syntax.find(Form::Bound)) {
            for (const Syntax* bound : bounds->children) require(callee.arguments[i], *bound);
        }
    }
}

}  // namespace oop2wat::dol
