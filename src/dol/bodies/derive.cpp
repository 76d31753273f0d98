// What every type can do without declaring it. For genes, tuples and enums the function is written here as
// DOL text, generic over the one type that it is for, and then checked like any other.

#include <fmt/format.h>

#include <algorithm>

#include "dol/bodies/program.hpp"

namespace oop2wat::dol {
namespace {

// The fields of a gene, tuple or variant, as the derived function reaches them.
struct Parts {
    std::string title;  // empty for a tuple
    bool has_names = false;
    std::vector<std::string> names;
    std::string separator;  // "." for `a.x`, or "_" for the `a_x` that a pattern has bound

    // `form` once for each field, with {0} for its name, {1} for it in `a` and {2} for it in `b`.
    std::string each(std::string_view form, std::string_view between) const {
        std::vector<std::string> pieces;
        for (const std::string& name : names) {
            pieces.push_back(
                fmt::format(fmt::runtime(form), name, "a" + separator + name, "b" + separator + name));
        }
        return fmt::to_string(fmt::join(pieces, between));
    }

    std::string in_brackets(std::string_view named, std::string_view unnamed) const {
        if (names.empty()) return "";
        return has_names ? " { " + each(named, ", ") + " }"
                         : "(" + each(unnamed, ", ") + (title.empty() ? ",)" : ")");
    }
};

Parts parts_of(std::string title, const std::vector<Field>& fields, bool has_names, std::string separator) {
    Parts parts{std::move(title), has_names, {}, std::move(separator)};
    for (const Field& field : fields) parts.names.push_back(field.name.str());
    return parts;
}

std::string text_of(const Parts& parts) {
    if (parts.names.empty()) return '"' + parts.title + '"';
    const std::string fields =
        parts.each(parts.has_names ? R"({0}: " + {1}.inspect() + ")" : R"(" + {1}.inspect() + ")", ", ");
    return fmt::format(R"("{}{}{}{}")", parts.title, parts.has_names ? " { " : "(", fields,
                       parts.has_names ? " }" : ")");
}

// The statements that do a job on the parts of `a`, and of `b` if it takes two. `maker` starts a literal.
std::string steps_for(Symbol job, const Parts& parts, const std::string& maker) {
    if (job == "to_string") return text_of(parts);
    if (job == "equals") return parts.each("if {1} != {2} {{ return false }}\n", "") + "true";
    if (job == "compare")
        return parts.each("let order = {1}.compare({2})\nif order != 0 {{ return order }}\n", "") + "0";
    if (job == "hash")
        return "let hash: i32 = 17\n" + parts.each("hash = hash * 1000003 + {1}.hash()\n", "") + "hash";
    return maker + parts.in_brackets("{0}: {1}.clone()", "{1}.clone()");
}

std::string steps_for_enum(Symbol job, const Shape& shape) {
    std::string arms;
    for (const Variant& variant : shape.variants) {
        const Parts parts = parts_of(variant.name.str(), variant.fields, variant.has_names, "_");
        const std::string path = "T." + parts.title;
        std::string steps = steps_for(job, parts, path);
        if (job == "hash") steps += fmt::format(" + ({})", variant.tag);
        if (job == "equals" || job == "compare") {
            steps = fmt::format("if let {}{} = b {{ {} }} else {{ {} }}", path,
                                parts.in_brackets("{0}: {2}", "{2}"), steps,
                                job == "equals" ? "false" : "(a as i32).compare(b as i32)");
        }
        arms += fmt::format("{}{} => {{ {} }},\n", path, parts.in_brackets("{0}: {1}", "{1}"), steps);
    }
    return "match a {\n" + arms + "}";
}

std::string heading_for(Symbol job) {
    if (job == "default") return "fun default<T>() -> T";
    if (job == "equals") return "fun equals<T>(a: T, b: T) -> bool";
    if (job == "compare") return "fun compare<T>(a: T, b: T) -> i32";
    return fmt::format("fun {}<T>(a: T) -> {}", job.str(),
                       job == "clone"  ? "T"
                       : job == "hash" ? "i32"
                                       : "string");
}

// Empty if the type cannot do the job.
std::string body_for(Symbol job, Type type, const Shape& shape) {
    if (type->is(Sort::Reference)) {
        const std::string present = job == "inspect" ? '"' + name_of(type) + '"' : "(*a).to_string()";
        if (job == "to_string" || job == "inspect")
            return R"(if a == null { "null" } else { )" + present + " }";
        return job == "hash" ? "address_of(a).hash()" : "";
    }
    if (type->is(Sort::Function) || type->is(Sort::Unit)) {
        if (job == "to_string") return '"' + name_of(type) + '"';
        return type->is(Sort::Function) ? "" : job == "equals" ? "true" : "0";
    }
    if (is_enum(type)) return job == "default" ? "" : steps_for_enum(job, shape);

    const bool is_gene = type->is(Sort::Gene);
    const Parts parts = parts_of(is_gene ? type->gene->name.str() : "", shape.fields, is_gene, ".");
    if (job == "default") return is_gene ? "T {}" : parts.in_brackets("", "default()");
    return job == "compare" && is_gene ? "" : steps_for(job, parts, is_gene ? "T" : "");
}

}  // namespace

std::optional<Callee> Program::derived(Symbol job, Type type) {
    // A gene's own `equals` or `hash` is an ordinary method: `==` always compares the fields.
    std::optional<Callee> own = catalogue.method(type, job);
    std::string body;
    if (own && own->function->module->is_library()) return own;
    if (own && job == "compare" && own->function->parameters.size() == 1)
        body = "(T.compare(a, b) as f64).compare(0.0)";
    if (own && job == "to_string" && own->function->parameters.empty() &&
        catalogue.signature(*own).result == types.string) {
        if (catalogue.takes_receiver(*own)) return own;
        body = "T.to_string()";
    }
    if (job == "inspect" && !type->is(Sort::Reference)) return derived("to_string", type);

    if (body.empty()) body = body_for(job, type, catalogue.shape(type));
    if (body.empty()) return std::nullopt;
    Callee callee = catalogue.callee(modules.add_derived(heading_for(job) + " {\n" + body + "\n}"));
    callee.arguments = {type};
    return callee;
}

bool Program::defaults_to_zero(Type type) {
    if (is_plain_enum(type))
        return catalogue.shape(type).variants.empty() || catalogue.shape(type).variants[0].tag == 0;
    if (!is_aggregate(type))
        return is_scalar(type) || type->is(Sort::Reference) || type->is(Sort::Unit) ||
               is_library(type, "Option");
    const auto [known, is_new] = defaults_to_zero_.emplace(type, true);
    if (!is_new) return known->second;
    const std::vector<Field>& fields = catalogue.shape(type).fields;
    const bool is_zero = std::all_of(fields.begin(), fields.end(), [&](const Field& field) {
        return field.initial == nullptr && defaults_to_zero(field.type);
    });
    return defaults_to_zero_[type] = is_zero;
}

// Whether a copy of a value would still share something with it, leaving references aside.
bool Program::holds_collection(Type type) {
    if (type->is(Sort::Gene) && type->gene->is_shared) return true;
    // A type can lead back to itself through an enum; to be safe, that counts as holding one.
    const auto [known, is_new] = holds_collection_.emplace(type, true);
    if (!is_new) return known->second;
    const auto any_holds = [&](const std::vector<Field>& fields) {
        return std::any_of(fields.begin(), fields.end(),
                           [&](const Field& field) { return holds_collection(field.type); });
    };
    const Shape& shape = catalogue.shape(type);
    bool holds = any_holds(shape.fields);
    for (const Variant& variant : shape.variants) holds = holds || any_holds(variant.fields);
    return holds_collection_[type] = holds;
}

}  // namespace oop2wat::dol
