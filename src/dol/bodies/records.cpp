// Making genes and variants, and taking variants apart.

#include "dol/bodies/checker.hpp"
#include "source/limits.hpp"

namespace oop2wat::dol {

Term* Checker::check_gene_literal(const Syntax& syntax, Type hint) {
    const Meaning meaning = meaning_of_literal(syntax[0], hint);
    const Syntaxes entries = syntax.children.subspan(1);
    Type type = meaning.type != nullptr ? resolved(meaning.type) : types_.unknown;
    take_hint(type, hint);
    if (meaning.is == Meaning::Is::Variant) {
        const Variant& variant = catalogue_.shape(type).variants[meaning.variant];
        Term* made = make(Does::Variant, type, syntax.span);
        made->variant = meaning.variant;
        return fill(made, variant.fields, entries, variant.name.str());
    }
    if (is_enum(type) && entries.size() == 1 && entries[0]->is(Form::Entry) &&
        entries[0]->name().text == "type") {
        return expect(entries[0]->last(), type);
    }
    if (is_aggregate(type) || (type->is(Sort::Gene) && type->gene->is_shared && in_library()))
        return fill(make(Does::Record, type, syntax.span), catalogue_.shape(type).fields, entries,
                    name_of(type));

    if (type->is(Sort::Unknown)) return failed(syntax.span);
    if (entries.empty() && type->is(Sort::Gene) && type->gene->is_shared)
        return derive("default", type, syntax.span);
    return refuse(syntax[0].span, "{} is not a gene with fields{}", name_of(type),
                  is_enum(type) ? "; name one of its variants" : "");
}

// The gene or variant that the braces of a literal or a pattern follow. `type` starts with its Name.
Checker::Meaning Checker::meaning_of_literal(const Syntax& type, Type hint) {
    const Syntax& name = type[0];
    const std::vector<Symbol> path = split_path(name.text.str());
    if (hint != nullptr && resolved(hint)->is(Sort::Reference)) hint = resolved(hint)->arguments[0];
    if (const auto hinted = hint != nullptr && path.size() == 1 ? variant_of(hint, path[0]) : std::nullopt)
        return *hinted;

    size_t used = 1;
    Meaning meaning;
    if (Type built_in = catalogue_.built_in_type(path[0], scope_)) {
        meaning = {.is = Meaning::Is::Type, .type = resolved(built_in)};
    } else if (Declaration* found = modules_.find(*scope_.module, path, name.span, used)) {
        meaning = meaning_of(*found, name.span);
    }
    if (path.size() == 1 && (meaning.is != Meaning::Is::Type || !meaning.type->is(Sort::Gene))) {
        if (const auto variant = visible_variant(path[0], name.span)) return *variant;
    }
    if (meaning.is == Meaning::Is::Type && used + 1 == path.size()) {
        meaning = member_of_type(meaning.type, path.back(), name.span);
        if (meaning.is != Meaning::Is::Member) return meaning;
        return {Meaning::Is::Term,
                refuse(name.span, "{} has no variant '{}'", name_of(meaning.type), path.back().str())};
    }
    if (meaning.is == Meaning::Is::Term && (type.is(Form::NamedPattern) || is_unknown(meaning.term)))
        return meaning;
    if (meaning.is != Meaning::Is::Type || used < path.size()) {
        return {Meaning::Is::Term,
                refuse(name.span, "there is no gene or variant '{}'{}", name.text.str(),
                       did_you_mean(name.text.str(), modules_.visible_names(*scope_.module)))};
    }
    if (type.find(Form::TypeArguments) != nullptr) meaning.type = written_type(type);
    return meaning;
}

Term* Checker::fill(Term* record, const std::vector<Field>& fields, Syntaxes entries,
                    const std::string& title) {
    std::unordered_map<Symbol, uint32_t> positions;
    for (const Field& known : fields) positions.emplace(known.name, positions.size());
    std::vector<bool> is_given(fields.size());
    Term* source = nullptr;
    bool is_sound = true;
    for (const Syntax* written : entries) {
        if (written->is(Form::Spread)) {
            if (source != nullptr) refuse(written->span, "a literal takes only one '...'");
            source = hold("source", followed(check((*written)[0], record->type)), record->operands);
            continue;
        }
        const Syntax& name = (*written)[0];
        const auto position = positions.find(name.text);
        if (position == positions.end()) {
            std::vector<std::string> names;
            for (const Field& known : fields) names.push_back(known.name.str());
            refuse(name.span, "{} has no field '{}'{}", title, name.text.str(),
                   did_you_mean(name.text.str(), names));
            is_sound = false;
            continue;
        }
        if (is_given[position->second]) refuse(name.span, "the field '{}' is given twice", name.text.str());
        is_given[position->second] = true;
        record->operands.push_back(
            entry(position->second, expect(written->last(), fields[position->second].type)));
    }

    // The spread gives each remaining field that it has under the same name.
    Type spread = source != nullptr ? known_type(source) : types_.unit;
    if (spread->is(Sort::Unknown) || !is_sound) return record;
    if (source != nullptr && !is_aggregate(spread))
        return refuse(source->span, "'...' takes the fields of a gene, not of {}", name_of(spread));
    for (uint32_t index = 0; source != nullptr && index < fields.size(); ++index) {
        const auto theirs = catalogue_.shape(spread).find(fields[index].name);
        if (is_given[index] || !theirs) continue;
        is_given[index] = true;
        record->operands.push_back(
            entry(index, coerce(field(source, *theirs, source->span), fields[index].type)));
    }
    fill_omitted(record, fields, is_given, title);
    return record;
}

// An empty title asks for no warning.
void Checker::fill_omitted(Term* record, const std::vector<Field>& fields, const std::vector<bool>& is_given,
                           const std::string& title) {
    std::vector<std::string> missing;
    for (uint32_t index = 0; index < fields.size(); ++index) {
        if (is_given[index]) continue;
        if (fields[index].initial == nullptr) missing.push_back("'" + fields[index].name.str() + "'");
        record->operands.push_back(entry(index, default_for(fields[index], record->span)));
    }
    if (missing.empty() || title.empty()) return;
    constexpr size_t most_named = 5;
    const bool is_one = missing.size() == 1;
    if (missing.size() > most_named)
        missing.erase(missing.insert(missing.begin() + most_named, "...") + 1, missing.end());
    diagnostics_->warning(record->span,
                          fmt::format("{} is given no {}, so {} as zero or empty", title,
                                      fmt::join(missing, ", "), is_one ? "it starts" : "they start"));
}

// A default is read where its gene is declared, and runs anew for each object.
Term* Checker::default_for(const Field& field, Span span) {
    if (field.initial == nullptr) return derive("default", field.type, span);
    if (std::count(open_defaults_.begin(), open_defaults_.end(), field.initial) > 0) {
        return refuse(field.initial->span, "the default of '{}' needs itself", field.name.str());
    }
    if (open_defaults_.size() > limits::nesting) throw EndlessGenerics();
    Checker inner(program_, instance_, learned_, *diagnostics_);
    inner.scope_ = catalogue_.scope_of(field.initial_owner);
    inner.body_ = body_;
    inner.open_defaults_ = open_defaults_;
    inner.open_defaults_.push_back(field.initial);
    return inner.expect(*field.initial, field.type);
}

// `Gene::new(...)` takes the fields in order, and may leave out the last ones if they have defaults.
Term* Checker::construct(Type gene, Arguments arguments, const Site& site) {
    take_hint(gene, site.hint);
    const std::vector<Field>& fields = catalogue_.shape(gene).fields;
    size_t count = fields.size();
    while (count > arguments.size() && fields[count - 1].initial != nullptr) --count;
    if (!has_count(arguments, count, name_of(gene) + "::new", site, gene->gene->span))
        return failed(site.span);

    TypeList types;
    std::vector<Symbol> names;
    for (const Field& given : std::span(fields).first(count)) {
        types.push_back(given.type);
        names.push_back(given.name);
    }
    check_labels(arguments, names);
    Term* record = make(Does::Record, gene, site.span);
    for (Term* value : pass(std::move(arguments), types))
        record->operands.push_back(entry(static_cast<uint32_t>(record->operands.size()), value));
    std::vector<bool> is_given(count, true);
    is_given.resize(fields.size());
    fill_omitted(record, fields, is_given, "");
    return record;
}

Term* Checker::construct_variant(Type type, uint32_t variant, Arguments arguments, const Site& site) {
    take_hint(type, site.hint);
    const Variant& declared = catalogue_.shape(type).variants[variant];
    if (!has_count(arguments, declared.fields.size(), declared.name.str(), site)) return failed(site.span);
    TypeList types;
    std::vector<Symbol> names;
    for (const Field& given : declared.fields) {
        types.push_back(given.type);
        names.push_back(given.name);
    }
    check_labels(arguments, names);
    Term* made = make(Does::Variant, type, site.span);
    made->variant = variant;
    for (Term* value : pass(std::move(arguments), types))
        made->operands.push_back(entry(static_cast<uint32_t>(made->operands.size()), value));
    return made;
}

Term* Checker::entry(uint32_t index, Term* value) {
    Term* term = make(Does::Entry, types_.unit, value->span, {value});
    term->index = index;
    return term;
}

Term* Checker::derive(Symbol job, Type type, Span span, Terms operands) {
    Term* term = make(Does::Derive, type, span, std::move(operands));
    term->text = job;
    return term;
}

Term* Checker::is_variant(Term* subject, uint32_t variant) {
    Term* term = make(Does::Is, types_.boolean, subject->span, {subject});
    term->variant = variant;
    return term;
}

Term* Checker::payload(Term* subject, uint32_t variant, uint32_t index) {
    Term* term = make(Does::Payload, catalogue_.shape(subject->type).variants[variant].fields[index].type,
                      subject->span, {subject});
    term->variant = variant;
    term->index = index;
    return term;
}

}  // namespace oop2wat::dol
