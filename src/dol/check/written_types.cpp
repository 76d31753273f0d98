// From a type as it is written to the type that it means.

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

#include "dol/check/catalogue.hpp"
#include "source/limits.hpp"

namespace oop2wat::dol {

std::optional<WrittenInteger> read_integer(std::string_view text) {
    const std::string_view prefix = text.substr(0, 2);
    const int base = prefix == "0x" ? 16 : prefix == "0o" ? 8 : prefix == "0b" ? 2 : 10;
    if (base != 10) text.remove_prefix(2);

    WrittenInteger written;
    const size_t end = std::min(text.find_first_of(base == 16 ? "iu" : "iuf"), text.size());
    written.suffix = text.substr(end);
    std::string digits(text.substr(0, end));
    std::erase(digits, '_');
    const char* last = digits.data() + digits.size();
    const auto result = std::from_chars(digits.data(), last, written.magnitude, base);
    if (result.ec != std::errc() || result.ptr != last) return std::nullopt;
    return written;
}

Type TypeScope::generic(Symbol name) const {
    for (auto entry = generics.rbegin(); entry != generics.rend(); ++entry) {
        if (entry->first.name == name) return entry->second;
    }
    return nullptr;
}

TypeScope Catalogue::scope_of(Type gene) const {
    TypeScope scope{gene->gene->module, gene, {}};
    for (size_t i = 0; i < gene->arguments.size(); ++i)
        scope.generics.emplace_back(gene->gene->generics[i], gene->arguments[i]);
    return scope;
}

Type Catalogue::library_type(std::string_view topic, Symbol name, TypeList arguments) {
    return types_.gene(static_cast<Gene&>(*modules_.library(topic).names.at(name)), std::move(arguments));
}

Type Catalogue::type_of(const Syntax& syntax, const TypeScope& scope, Diagnostics& diagnostics,
                        Missing missing) {
    const auto part = [&](const Syntax& inner) { return type_of(inner, scope, diagnostics, missing); };
    const auto parts = [&](const Syntax& list) {
        TypeList types;
        for (const Syntax* inner : list.children) types.push_back(part(*inner));
        return types;
    };
    switch (syntax.form) {
        case Form::NamedType: return named_type(syntax, scope, diagnostics, missing);
        case Form::ReferenceType: return types_.reference(part(syntax[0]));
        case Form::TupleType: return syntax.size() == 1 ? part(syntax[0]) : types_.tuple(parts(syntax));
        case Form::FunctionType:
            return types_.function(parts(syntax[0]), syntax.size() > 1 ? part(syntax[1]) : types_.unit);
        case Form::Result: return part(syntax[0]);
        case Form::ListType: return list_of(part(syntax[0]));
        case Form::NeverType: return types_.never;
        case Form::Integer:
            if (const auto count = read_integer(syntax.text.str()))
                return types_.count(static_cast<int64_t>(count->magnitude));
            diagnostics.error(syntax.span, "this is not a whole number that fits in 64 bits");
            return types_.unknown;
        default: break;
    }
    if (Gene* gene = modules_.inline_enum(syntax)) return types_.gene(*gene, scope.self->arguments);
    diagnostics.error(syntax.span, "an enum needs a name here; declare it as 'enum Name { ... }'");
    return types_.unknown;
}

Type Catalogue::built_in_type(Symbol name, const TypeScope& scope) const {
    if (Type generic = scope.generic(name)) return generic;
    if (name == "Self") return scope.self;
    // The library's words for an index that may be any integer, and a count that suits its use.
    if (scope.module->is_library() && (name == "Index" || name == "Count")) return types_.i64;
    return scope.module->names.count(name) == 0 ? types_.primitive(name) : nullptr;
}

Type Catalogue::named_type(const Syntax& syntax, const TypeScope& scope, Diagnostics& diagnostics,
                           Missing missing) {
    for (const auto& [generic, type] : scope.generics) {
        if (generic.syntax == &syntax) return type;
    }
    const Symbol name = syntax[0].text;
    TypeList arguments;
    if (syntax.size() > 1) {
        for (const Syntax* argument : syntax[1].children)
            arguments.push_back(type_of(*argument, scope, diagnostics, missing));
    }
    if (Type type = built_in_type(name, scope)) {
        if (!arguments.empty())
            diagnostics.error(syntax.span, fmt::format("'{}' takes no type arguments", name.str()));
        return type;
    }
    if (Declaration* declaration = modules_.find_path(*scope.module, syntax[0])) {
        return type_named(*declaration, std::move(arguments), syntax.span, diagnostics, missing);
    }

    if (name == "_" && missing == Missing::Infer) return types_.variable();
    if (name == "Tuple") return types_.tuple(std::move(arguments));
    if (name == "Ptr") return types_.u32;
    if (name == "Box" && arguments.size() == 1) {
        return is_aggregate(resolved(arguments[0])) ? types_.reference(arguments[0]) : arguments[0];
    }
    std::vector<std::string> names = modules_.visible_names(*scope.module);
    for (const std::string& primitive : types_.primitive_names()) names.push_back(primitive);
    diagnostics.error(syntax[0].span,
                      fmt::format("there is no type '{}'{}", name.str(), did_you_mean(name.str(), names)));
    return types_.unknown;
}

Type Catalogue::type_named(Declaration& declaration, TypeList arguments, Span span, Diagnostics& diagnostics,
                           Missing missing) {
    const std::string& name = declaration.name.str();
    if (declaration.what == Declares::Trait) {
        diagnostics.error(span, fmt::format("'{}' is a trait, which only a parameter can have as its type; "
                                            "use a gene, or an enum of the genes",
                                            name));
    } else if (declaration.what != Declares::Gene && declaration.what != Declares::Alias &&
               declaration.what != Declares::Broken) {
        diagnostics.error(span, fmt::format("'{}' is not a type", name))
            .note(declaration.span, "it is declared here");
    }
    if (declaration.what != Declares::Gene && declaration.what != Declares::Alias) return types_.unknown;

    const Generics generics = generics_of(*declaration.syntax);
    const size_t given = arguments.size();
    TypeScope scope{declaration.module, nullptr, {}};
    for (const Generic& generic : generics) {
        const size_t index = scope.generics.size();
        const Syntax* fallback = generic.syntax->inside(Form::Initializer);
        if (index >= given && missing == Missing::Infer && given == 0) {
            arguments.push_back(types_.variable());
        } else if (index >= given && fallback != nullptr) {
            open_aliases_.push_back(&declaration);
            if (open_aliases_.size() > limits::nesting) throw EndlessGenerics();
            arguments.push_back(type_of(*fallback, scope, diagnostics_));
            open_aliases_.pop_back();
        }
        if (index < arguments.size()) scope.generics.emplace_back(generic, arguments[index]);
    }
    if (arguments.size() != generics.size()) {
        diagnostics.error(span, fmt::format("'{}' takes {} type argument{}, not {}", name, generics.size(),
                                            generics.size() == 1 ? "" : "s", given));
        return types_.unknown;
    }
    if (declaration.what == Declares::Alias) return aliased_type(declaration, scope);
    return types_.gene(static_cast<Gene&>(declaration), std::move(arguments));
}

Type Catalogue::aliased_type(Declaration& alias, const TypeScope& scope) {
    if (std::count(open_aliases_.begin(), open_aliases_.end(), &alias) > 0) {
        diagnostics_.error(alias.span, fmt::format("the type '{}' is defined by itself", alias.name.str()));
        return types_.unknown;
    }
    open_aliases_.push_back(&alias);
    if (open_aliases_.size() > limits::nesting) throw EndlessGenerics();
    Type type = type_of(alias.syntax->last(), scope, diagnostics_);
    open_aliases_.pop_back();
    return type;
}

}  // namespace oop2wat::dol
