// The fields of genes and tuples, and the variants of enums.

#include <fmt/format.h>

#include <set>

#include "dol/check/catalogue.hpp"

namespace oop2wat::dol {
namespace {

// From the text `= -4`.
std::optional<int64_t> read_tag(std::string_view text) {
    const size_t start = text.find_last_of("= \t\n-") + 1;
    const auto written = read_integer(text.substr(start));
    if (!written || written->magnitude > UINT32_MAX) return std::nullopt;
    return static_cast<int64_t>(written->magnitude) * (text[start - 1] == '-' ? -1 : 1);
}

}  // namespace

std::optional<uint32_t> Shape::find(Symbol name) const {
    for (const Shape* shape = this; shape != nullptr; shape = shape->inherited) {
        const auto found = shape->positions.find(name);
        if (found != shape->positions.end()) return found->second;
    }
    return std::nullopt;
}

const Shape& Catalogue::shape(Type type) {
    type = resolved(type);
    const auto known = shapes_.find(type);
    if (known != shapes_.end()) return *known->second;

    Shape made;
    if (type->is(Sort::Tuple)) {
        for (Type item : type->arguments) {
            const Symbol name = std::to_string(made.fields.size());
            made.positions.emplace(name, made.fields.size());
            made.fields.push_back({name, item, {}, type});
        }
    } else if (is_enum(type)) {
        std::set<int64_t> tags;
        for (const Syntax* variant : type->gene->variants->children) {
            if (!variant->is(Form::Variant)) continue;
            add_variant(made, *variant, scope_of(type));
            if (!tags.insert(made.variants.back().tag).second) {
                diagnostics_.error(variant->span,
                                   fmt::format("two variants have the tag {}", made.variants.back().tag));
            }
        }
    } else if (type->is(Sort::Gene)) {
        const TypeScope scope = scope_of(type);
        Type parent =
            type->gene->parent != nullptr ? type_of(*type->gene->parent, scope, diagnostics_) : nullptr;
        if (parent != nullptr && parent->is(Sort::Gene)) {
            made.inherited = &shape(parent);
            made.fields = made.inherited->fields;
            made.parent = parent;
        }
        for (const Syntax* member : type->gene->syntax->children) {
            if (member->is(Form::Field) || member->is(Form::EnumType)) add_field(made, type, *member, scope);
        }
    }
    made.fields.shrink_to_fit();
    return *shapes_.emplace(type, std::make_unique<Shape>(std::move(made))).first->second;
}

// An heir may declare an inherited field again, to give it another default.
void Catalogue::add_field(Shape& shape, Type type, const Syntax& member, const TypeScope& scope) {
    const bool is_named = member.is(Form::Field);
    const Syntax& written = is_named ? *member.inside(Form::Annotation) : member;
    const Field field{is_named ? member.name().text : Symbol("type"),
                      type_of(written, scope, diagnostics_),
                      written.span,
                      type,
                      member.inside(Form::Initializer),
                      type};
    const std::optional<uint32_t> position = shape.find(field.name);
    if (!position) {
        shape.positions.emplace(field.name, shape.fields.size());
        return shape.fields.push_back(field);
    }

    Field& earlier = shape.fields[*position];
    if (earlier.owner == type) {
        diagnostics_
            .error(is_named ? member.name().span : member.span,
                   fmt::format("the field '{}' is declared twice", field.name.str()))
            .note(earlier.type_span, "the first is here");
    } else if (!unify(earlier.type, field.type)) {
        diagnostics_.error(written.span,
                           fmt::format("'{}' is inherited as {}, and cannot become {}", field.name.str(),
                                       name_of(earlier.type), name_of(field.type)));
    } else if (field.initial != nullptr) {
        earlier.initial = field.initial;
        earlier.initial_owner = type;
    }
}

void Catalogue::add_variant(Shape& shape, const Syntax& syntax, const TypeScope& scope) {
    Variant variant{
        syntax.name().text, shape.variants.empty() ? 0 : shape.variants.back().tag + 1, {}, false};
    if (const Syntax* tag = syntax.find(Form::Tag))
        variant.tag = read_tag(tag->text.str()).value_or(INT64_MAX);
    if (variant.tag < INT32_MIN || variant.tag > INT32_MAX) {
        diagnostics_.error(syntax.span, "a variant's tag must fit in an i32");
        variant.tag = 0;
    }
    const auto add = [&](Symbol name, const Syntax& type) {
        variant.fields.push_back({name, type_of(type, scope, diagnostics_), type.span, scope.self});
    };
    if (const Syntax* items = syntax.find(Form::TupleType)) {
        for (const Syntax* item : items->children) add(std::to_string(variant.fields.size()), *item);
    }
    for (const Syntax* field : syntax.children) {
        if (!field->is(Form::Field)) continue;
        variant.has_names = true;
        add(field->name().text, *field->inside(Form::Annotation));
    }
    if (!shape.positions.emplace(variant.name, shape.variants.size()).second) {
        diagnostics_.error(syntax.name().span,
                           fmt::format("the variant '{}' is declared twice", variant.name.str()));
    }
    shape.variants.push_back(std::move(variant));
}

Type Catalogue::variant_field(Type type) {
    type = resolved(type);
    if (!type->is(Sort::Gene) || is_enum(type)) return nullptr;
    static const Symbol name = "type";
    const auto position = shape(type).find(name);
    Type field = position ? resolved(shape(type).fields[*position].type) : nullptr;
    return field != nullptr && is_enum(field) ? field : nullptr;
}

void Catalogue::check_containment(Type type) {
    if (!is_aggregate(type) || !is_contained_.emplace(type, false).second) return;
    if (Type parent = shape(type).parent) check_containment(parent);
    for (Field& field : shapes_.at(type)->fields) {
        const auto met = is_contained_.find(field.type);
        if (met == is_contained_.end()) {
            check_containment(field.type);
        } else if (!met->second) {
            const Span span = field.type_span.known() || field.type->gene == nullptr ? field.type_span
                                                                                     : field.type->gene->span;
            diagnostics_.error(
                span, fmt::format("{0} would contain itself without end; write '&{0}' to refer to one",
                                  name_of(field.type)));
            field.type = types_.unknown;
        }
    }
    is_contained_[type] = true;
}

Type Catalogue::ancestor(Type type, const Gene* gene) {
    type = resolved(type);
    while (type != nullptr && type->is(Sort::Gene) && type->gene != gene) type = shape(type).parent;
    return type != nullptr && type->gene == gene ? type : nullptr;
}

}  // namespace oop2wat::dol
