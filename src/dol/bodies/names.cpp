// What a name or a dotted path stands for: a local, then a field of the receiver, then an enum's variant,
// then a declaration.

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

#include "dol/bodies/checker.hpp"
#include "source/limits.hpp"

namespace oop2wat::dol {
namespace {

bool is_receiver_word(Symbol name) { return name == "this" || name == "self"; }

std::optional<double> float_limit(Symbol name, bool is_single) {
    const double largest = is_single ? FLT_MAX : DBL_MAX;
    if (name == "MAX" || name == "MIN") return name == "MAX" ? largest : -largest;
    if (name == "INFINITY" || name == "NEG_INFINITY") return name == "INFINITY" ? HUGE_VAL : -HUGE_VAL;
    if (name == "EPSILON") return is_single ? FLT_EPSILON : DBL_EPSILON;
    if (name == "MIN_POSITIVE") return is_single ? FLT_MIN : DBL_MIN;
    return name == "NAN" ? std::optional<double>(NAN) : std::nullopt;
}

std::vector<std::string> part_names(const Shape& shape) {
    std::vector<std::string> names;
    for (const Field& field : shape.fields) names.push_back(field.name.str());
    for (const Variant& variant : shape.variants) names.push_back(variant.name.str());
    return names;
}

}  // namespace

Checker::Meaning Checker::meaning_of(const Syntax& syntax, Type hint, bool is_object) {
    if (syntax.is(Form::Name)) return meaning_of_name(syntax, hint, is_object);
    if (syntax.is(Form::Member)) return meaning_of_member(syntax);
    if (!syntax.is(Form::Instantiation)) return {Meaning::Is::Term, check(syntax, hint)};

    Meaning meaning = meaning_of(syntax[0], hint, true);
    for (const Syntax* argument : syntax[1].children)
        meaning.type_arguments.push_back(written_type(*argument));
    if (meaning.is == Meaning::Is::Type && meaning.type->is(Sort::Gene)) {
        meaning.type = catalogue_.type_named(*meaning.type->gene, std::exchange(meaning.type_arguments, {}),
                                             syntax.span, *diagnostics_, Catalogue::Missing::Infer);
    }
    return meaning;
}

// Before a dot (`is_object`), a type comes ahead of a variant with the same name.
Checker::Meaning Checker::meaning_of_name(const Syntax& syntax, Type hint, bool is_object) {
    const Symbol name = syntax.text;
    if (Variable* variable = find_variable(name)) return {Meaning::Is::Term, read(variable, syntax.span)};
    if (is_receiver_word(name)) return {Meaning::Is::Term, receiver(syntax.span)};
    if (receiver_type_ != nullptr && !is_static_ && receiver_type_->is(Sort::Gene) &&
        !is_enum(receiver_type_)) {
        if (const auto index = catalogue_.shape(receiver_type_).find(name))
            return {Meaning::Is::Term, field(receiver(syntax.span), *index, syntax.span)};
    }
    for (const Gene* gene = scope_.self != nullptr ? scope_.self->gene : nullptr; gene != nullptr;
         gene = gene->parent_gene) {
        if (gene->constants.contains(name)) return meaning_of(*gene->constants.at(name), syntax.span);
    }
    if (hint != nullptr) {
        if (const auto variant = variant_of(hint->is(Sort::Reference) ? hint->arguments[0] : hint, name))
            return *variant;
    }
    if (Type generic = scope_.generic(name)) return {.is = Meaning::Is::Type, .type = resolved(generic)};
    if (const auto variant = is_object ? std::nullopt : visible_variant(name, syntax.span)) return *variant;
    if (Type type = catalogue_.built_in_type(name, scope_)) {
        if (is_object) return {.is = Meaning::Is::Type, .type = type};
    }
    if (name == "Self" && scope_.self != nullptr) return {.is = Meaning::Is::Type, .type = scope_.self};
    if (Declaration* declaration = modules_.find(*scope_.module, name))
        return meaning_of(*declaration, syntax.span);
    if (const auto variant = is_object ? visible_variant(name, syntax.span) : std::nullopt) return *variant;
    return {.name = name};
}

Checker::Meaning Checker::meaning_of_member(const Syntax& syntax) {
    if (const auto whole = meaning_of_path(syntax)) return *whole;
    const Meaning object = meaning_of(syntax[0], nullptr, true);
    if (object.is == Meaning::Is::Type) return member_of_type(object.type, syntax[1].text, syntax[1].span);
    return {Meaning::Is::Term, member_of_value(value_of(object, syntax[0], nullptr), syntax[1], syntax.span)};
}

// `farm.pump` or `units.label`: a declaration with dots in its name, or one inside a module.
std::optional<Checker::Meaning> Checker::meaning_of_path(const Syntax& syntax) {
    constexpr size_t longest_path = 8;
    std::vector<Symbol> path;
    const Syntax* root = &syntax;
    for (; root->is(Form::Member) && path.size() < longest_path; root = root->children[0])
        path.push_back(root->last().text);
    if (!root->is(Form::Name) || find_variable(root->text) != nullptr || is_receiver_word(root->text))
        return std::nullopt;
    if (receiver_type_ != nullptr && catalogue_.shape(receiver_type_).find(root->text)) return std::nullopt;
    path.push_back(root->text);
    std::reverse(path.begin(), path.end());

    size_t used = 0;
    Declaration* found = modules_.find(*scope_.module, path, syntax.span, used);
    if (found == nullptr || (used < path.size() && found->what != Declares::Broken)) return std::nullopt;
    return meaning_of(*found, syntax.span);
}

Checker::Meaning Checker::meaning_of(Declaration& declaration, Span span) {
    switch (declaration.what) {
        case Declares::Function:
            return {.is = Meaning::Is::Function, .function = static_cast<Function*>(&declaration)};
        case Declares::Constant:
        case Declares::Global: return {Meaning::Is::Term, read_value(static_cast<Value&>(declaration), span)};
        case Declares::Module:
            return {Meaning::Is::Term, refuse(span, "'{}' is a module, not a value", declaration.name.str())};
        case Declares::Broken: return {Meaning::Is::Term, failed(span)};
        default:
            return {.is = Meaning::Is::Type,
                    .type = catalogue_.type_named(declaration, {}, span, *diagnostics_,
                                                  Catalogue::Missing::Infer)};
    }
}

Checker::Meaning Checker::member_of_type(Type type, Symbol name, Span span) {
    if (type->is(Sort::Unknown)) return {Meaning::Is::Term, failed(span)};
    if (const auto variant = variant_of(type, name)) return *variant;
    for (const Gene* gene = type->gene; gene != nullptr; gene = gene->parent_gene) {
        if (gene->constants.contains(name)) return meaning_of(*gene->constants.at(name), span);
    }
    if (type->is(Sort::Integer) && (name == "MAX" || name == "MIN")) {
        const uint64_t largest = UINT64_MAX >> (64 - bits_of(type) + (is_signed(type) ? 1 : 0));
        Term* limit = integer(type,
                              static_cast<int64_t>(name == "MAX"     ? largest
                                                   : is_signed(type) ? ~largest
                                                                     : 0),
                              span);
        limit->is_negative = is_signed(type) && name == "MIN";
        return {Meaning::Is::Term, limit};
    }
    if (const auto limit = type->is(Sort::Float) ? float_limit(name, bits_of(type) == 32) : std::nullopt) {
        Term* term = make(Does::Float, type, span);
        term->real = *limit;
        return {Meaning::Is::Term, term};
    }
    return {.is = Meaning::Is::Member, .type = type, .name = name};
}

std::optional<Checker::Meaning> Checker::variant_of(Type type, Symbol name) {
    type = resolved(type);
    if (!is_enum(type)) type = catalogue_.variant_field(type);
    const auto index = type != nullptr ? catalogue_.shape(type).find(name) : std::nullopt;
    if (!index) return std::nullopt;
    return Meaning{.is = Meaning::Is::Variant, .type = type, .variant = *index};
}

std::optional<Checker::Meaning> Checker::visible_variant(Symbol name, Span span) {
    const std::vector<Gene*>* owners = modules_.enums_with_variant(*scope_.module, name);
    if (owners == nullptr) return std::nullopt;
    if (scope_.self != nullptr) {
        if (auto own = variant_of(scope_.self, name)) return own;
    }
    Gene& gene = *owners->front();
    if (owners->size() > 1) {
        return Meaning{Meaning::Is::Term,
                       refuse(span, "'{0}' is a variant of both {1} and {2}; write '{1}.{0}' or '{2}.{0}'",
                              name.str(), gene.name.str(), owners->back()->name.str())};
    }
    TypeList arguments(gene.generics.size());
    for (Type& argument : arguments) argument = types_.variable();
    return variant_of(types_.gene(gene, arguments), name);
}

Term* Checker::value_of(const Meaning& meaning, const Syntax& syntax, Type hint) {
    switch (meaning.is) {
        case Meaning::Is::Term: return meaning.term;
        case Meaning::Is::Function: return function_as_value(meaning, syntax, hint);
        case Meaning::Is::Variant:
            if (!catalogue_.shape(meaning.type).variants[meaning.variant].fields.empty() && hint != nullptr &&
                hint->is(Sort::Function)) {
                return function_as_value(meaning, syntax, hint);
            }
            return construct_variant(meaning.type, meaning.variant, {}, {syntax.span, syntax.span, hint});
        case Meaning::Is::Unbound:
            return hint != nullptr && hint->is(Sort::Function) ? function_as_value(meaning, syntax, hint)
                                                               : unbound(meaning.name, syntax.span);
        case Meaning::Is::Member:
            if (visible_method(meaning.type, meaning.name) || (hint != nullptr && hint->is(Sort::Function)))
                return function_as_value(meaning, syntax, hint);
            if (catalogue_.shape(meaning.type).find(meaning.name)) {
                return refuse(syntax.span, "'{}' is a field, so it needs a value of {}, not the gene itself",
                              meaning.name.str(), name_of(meaning.type));
            }
            return refuse(syntax.last().span, "{} has no {} '{}'{}", name_of(meaning.type),
                          is_enum(meaning.type) ? "variant" : "constant", meaning.name.str(),
                          did_you_mean(meaning.name.str(), part_names(catalogue_.shape(meaning.type))));
        case Meaning::Is::Type: break;
    }
    if (meaning.type->is(Sort::Unknown)) return failed(syntax.span);
    if (meaning.type->is(Sort::Count)) {
        Term* count = integer(types_.variable(Allows::Integer), meaning.type->count, syntax.span);
        count->is_literal = true;
        return count;
    }
    if (is_aggregate(meaning.type) && catalogue_.shape(meaning.type).fields.empty())
        return make(Does::Record, meaning.type, syntax.span);
    return refuse(syntax.span, "{} is a type, not a value", name_of(meaning.type));
}

Term* Checker::read_value(Value& value, Span span) {
    program_.check_value(value);
    if (value.what == Declares::Global && program_.options.link_separately && !value.module->is_root &&
        !value.module->is_library()) {
        return refuse(
            span,
            "the variable '{}' belongs to a module that is linked separately; reach it through a function",
            value.name.str());
    }
    Term* term = make(Does::Value, value.type, span);
    term->value = &value;
    return term;
}

Term* Checker::receiver(Span span) {
    if (receiver_ != nullptr) return read(receiver_, span);
    if (receiver_type_ != nullptr && !is_static_) return make(Does::Zero, receiver_type_, span);
    return refuse(span, "there is no '{}' here: only a method that is not static has one",
                  program_.sources.text(span));
}

Term* Checker::field(Term* object, uint32_t index, Span span) {
    Term* term = make(Does::Field, catalogue_.shape(object->type).fields[index].type, span, {object});
    term->index = index;
    return term;
}

Term* Checker::member_of_value(Term* object, const Syntax& name, Span span) {
    object = unwrapped(object);
    Type type = known_type(object);
    if (type->is(Sort::Unknown)) return failed(span);
    if (is_enum(type) && name.text == "type") return object;

    const bool is_built_in =
        !type->is(Sort::Tuple) && (!type->is(Sort::Gene) || type->gene->module->is_library());
    const Shape& shape = catalogue_.shape(type);
    if (const auto index =
            is_enum(type) || (is_built_in && !in_library()) ? std::nullopt : shape.find(name.text))
        return field(object, *index, span);
    if (visible_method(type, name.text)) {
        if (is_built_in && (name.text == "length" || name.text == "len"))
            return call_method(object, name.text, {}, {span, name.span});
        return refuse(name.span, "'{0}' is a method of {1}; call it as '{0}()'", name.text.str(),
                      name_of(type));
    }
    const std::string advice = is_library(type, "Option") ? "; take the value out with 'match' or 'unwrap()'"
                               : is_built_in || is_enum(type)
                                   ? ""
                                   : did_you_mean(name.text.str(), part_names(shape));
    return refuse(name.span, "{} has no field '{}'{}", name_of(type), name.text.str(), advice);
}

Term* Checker::unbound(Symbol name, Span span) {
    std::vector<std::string> names;
    // Looking costs as much as the module is large, and few messages are shown.
    if (program_.diagnostics.error_count() + diagnostics_->error_count() < limits::shown_diagnostics) {
        for (auto bound = bound_.rbegin(); bound != bound_.rend(); ++bound) names.push_back(bound->str());
        if (receiver_type_ != nullptr) {
            for (const std::string& part : part_names(catalogue_.shape(receiver_type_)))
                names.push_back(part);
        }
        for (const std::string& visible : modules_.visible_names(*scope_.module)) names.push_back(visible);
    }
    return refuse(span, "'{}' is not declared{}", name.str(), did_you_mean(name.str(), names));
}

}  // namespace oop2wat::dol
