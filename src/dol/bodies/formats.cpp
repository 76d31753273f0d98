// Printing, `format!` and the other macros: all become strings joined with `+`.

#include <charconv>
#include <utility>

#include "dol/bodies/checker.hpp"

namespace oop2wat::dol {
namespace {

// What follows the colon of `{:>8.2}`.
struct Spec {
    std::string fill = " ";
    char alignment = 0;
    bool shows_plus = false;
    bool pads_with_zeros = false;
    int width = 0;
    std::optional<int> decimals;
    std::string_view style;
};

int take_number(std::string_view& text) {
    int number = 0;
    text.remove_prefix(static_cast<size_t>(
        std::from_chars(text.data(), text.data() + text.size(), number).ptr - text.data()));
    return number;
}

bool take(std::string_view& text, char wanted) {
    if (!text.starts_with(wanted)) return false;
    text.remove_prefix(1);
    return true;
}

Spec read_spec(std::string_view text) {
    Spec spec;
    if (const size_t sign = text.find_first_of("<^>"); sign != std::string_view::npos) {
        if (sign > 0) spec.fill = text.substr(0, sign);
        spec.alignment = text[sign];
        text.remove_prefix(sign + 1);
    }
    spec.shows_plus = take(text, '+');
    spec.pads_with_zeros = take(text, '0');
    spec.width = take_number(text);
    if (take(text, '.')) spec.decimals = take_number(text);
    spec.style = text;
    return spec;
}

}  // namespace

// Null if the name is none of these.
Term* Checker::call_printing(Symbol name, Arguments arguments, const Site& site, bool is_macro) {
    const Span span = site.span;
    if (name == "format") return formatted(std::move(arguments), span, is_macro);
    if (name == "print" || name == "println" || name == "eprint" || name == "eprintln") {
        const char* printer = name == "print"     ? "print_text"
                              : name == "println" ? "print_line"
                              : name == "eprint"  ? "print_error_text"
                                                  : "print_error_line";
        return call_library("functions", printer, {formatted(std::move(arguments), span, is_macro)}, span);
    }
    const auto failure = [&](Symbol error, Symbol otherwise) {
        Term* message = arguments.empty() ? text(otherwise, span) : formatted(arguments, span, is_macro);
        return call_library("runtime", "fail", {text(error, span), message}, span);
    };
    if (name == "panic" || name == "unreachable")
        return failure("Panic", "this code was not meant to be reached");
    if (name == "todo" || name == "unimplemented") return failure("Panic", "this is not written yet");

    const size_t operands = name == "assert" ? 1 : name == "assert_eq" || name == "assert_ne" ? 2 : 0;
    if (operands == 0) return nullptr;
    if (arguments.size() < operands && !has_count(arguments, operands, name.str(), site)) return failed(span);
    Term* claim = checked(arguments[0]);
    if (operands == 2)
        claim = comparison(name == "assert_eq" ? "==" : "!=", claim, checked(arguments[1]), span);
    arguments.erase(arguments.begin(), arguments.begin() + static_cast<ptrdiff_t>(operands));
    return choice(
        "if",
        {negation(coerce(claim, types_.boolean)), failure("AssertionError", "the assertion does not hold")},
        span);
}

Term* Checker::check_macro(const Syntax& syntax, Type hint) {
    const Symbol name = syntax[0].text;
    if (name == "vec") return check_list(syntax.children.subspan(1), syntax.span, hint);
    Arguments arguments;
    for (const Syntax* argument : syntax.children.subspan(1)) arguments.push_back({argument});
    if (Term* known = call_printing(name, arguments, {syntax.span, syntax[0].span}, true)) return known;
    return refuse(syntax[0].span, "there is no macro '{}!'", name.str());
}

// A first argument that is a literal with braces is a format. Without one, the values are parted by spaces.
Term* Checker::formatted(Arguments arguments, Span span, bool is_macro) {
    const Syntax* first = arguments.empty() ? nullptr : arguments[0].syntax;
    const bool has_format =
        first != nullptr && first->is(Form::String) &&
        (is_macro || (arguments.size() > 1 && first->text.str().find('{') != std::string::npos));
    Terms values;
    for (Argument& argument : std::span(arguments).subspan(has_format ? 1 : 0))
        values.push_back(checked(argument));
    if (has_format) return fill_format(*first, values);

    Term* whole = nullptr;
    for (Term* value : values)
        whole =
            joined(whole != nullptr ? joined(whole, text(" ", span)) : nullptr, apply_spec(value, "", span));
    return whole != nullptr ? whole : text({}, span);
}

Term* Checker::fill_format(const Syntax& format, Terms values) {
    const Span span = format.span;
    const std::string& pattern = format.text.str();
    // Numbered places may take the values twice or out of order, so then each is worked out first.
    Terms steps;
    bool is_numbered = false;
    for (size_t i = 0; i + 1 < pattern.size(); ++i)
        is_numbered = is_numbered || (pattern[i] == '{' && pattern[i + 1] >= '0' && pattern[i + 1] <= '9');
    for (Term*& value : values) value = is_numbered ? hold("value", value, steps) : value;

    Term* whole = nullptr;
    std::string plain;
    size_t next = 0;
    for (size_t i = 0; i < pattern.size(); ++i) {
        const bool is_doubled = (pattern[i] == '{' || pattern[i] == '}') && pattern[i + 1] == pattern[i];
        if (pattern[i] != '{' || is_doubled) {
            plain += pattern[is_doubled ? i++ : i];
            continue;
        }
        const size_t end = pattern.find('}', i);
        if (end == std::string::npos)
            return refuse(span, "this format has a '{{' that is never closed; write '{{{{' for a brace");
        const std::string_view place = std::string_view(pattern).substr(i + 1, end - i - 1);
        std::string_view name = place.substr(0, place.find(':'));
        const std::string_view spec = place.substr(std::min(name.size() + 1, place.size()));
        i = end;

        Term* value = nullptr;
        if (name.empty() || (name[0] >= '0' && name[0] <= '9')) {
            const size_t position = name.empty() ? next++ : static_cast<size_t>(take_number(name));
            if (position >= values.size())
                return refuse(span, "this format has more places than there are values");
            value = values[position];
        } else {
            value = check(Syntax{Form::Name, 1, span, name, {}});
        }
        if (!plain.empty()) whole = joined(whole, text(std::exchange(plain, {}), span));
        whole = joined(whole, apply_spec(value, spec, span));
    }
    if (!is_numbered && next < values.size())
        return refuse(values[next]->span, "the format has no place for this value");
    steps.push_back(plain.empty() && whole != nullptr ? whole : joined(whole, text(plain, span)));
    return sequence(steps, span);
}

Term* Checker::apply_spec(Term* value, std::string_view written, Span span) {
    const Spec spec = read_spec(written);
    const bool is_numeric = is_number(value->type);
    const int base = spec.style == "x" || spec.style == "X" ? 16
                     : spec.style == "b"                    ? 2
                     : spec.style == "o"                    ? 8
                                                            : 0;
    Term* shown = nullptr;
    if (base != 0 && narrow(value->type, Allows::Integer)) {
        shown = send(value, "in_base", {integer(types_.i32, base, span)}, span);
        if (spec.style == "X") shown = send(shown, "to_uppercase", {}, span);
    } else if (!spec.style.empty() && spec.style != "?" && spec.style != "#?") {
        return refuse(span, "'{{:{}}}' is not a format for {}", written, name_of(value->type));
    } else if (spec.decimals) {
        shown = call_library("real", "with_decimals",
                             {followed(value), integer(types_.i32, *spec.decimals, span)}, span);
    } else {
        shown = derive(spec.style.empty() ? "to_string" : "inspect", types_.string, value->span, {value});
    }
    if (spec.shows_plus) shown = send(shown, "with_sign", {}, span);
    if (spec.width == 0) return shown;
    Term* width = integer(types_.i64, spec.width, span);
    if (spec.pads_with_zeros) return send(shown, "pad_with_zeros", {width}, span);
    const char alignment = spec.alignment != 0 ? spec.alignment : is_numeric ? '>' : '<';
    return send(shown,
                alignment == '>'   ? "pad_start"
                : alignment == '<' ? "pad_end"
                                   : "pad_around",
                {width, text(spec.fill, span)}, span);
}

// `left` may be null.
Term* Checker::joined(Term* left, Term* right) {
    return left == nullptr ? right : binary(ir::Primitive::Add, types_.string, left, right, right->span);
}

}  // namespace oop2wat::dol
