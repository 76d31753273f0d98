#include "python/simplify/formatting.hpp"

#include <algorithm>
#include <charconv>

namespace oop2wat::python::simplify {
namespace {

std::optional<uint32_t> as_index(std::string_view text) {
    uint32_t index = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), index);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(index) : std::nullopt;
}

// Takes a text apart from its front.
class Scanner {
public:
    explicit Scanner(std::string_view text) : rest_(text) {}

    bool is_done() const { return rest_.empty(); }
    std::string_view rest() const { return rest_; }

    std::string_view take(size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    bool accept(char wanted) { return rest_.starts_with(wanted) && !take(1).empty(); }
    std::string_view take_until(std::string_view stops) { return take(rest_.find_first_of(stops)); }

    std::string_view take_one_of(std::string_view choices) {
        return take(!rest_.empty() && choices.find(rest_.front()) != std::string_view::npos ? 1 : 0);
    }

    // At most three digits: a longer number is left for the library.
    std::optional<uint32_t> take_number() {
        return as_index(take(std::min<size_t>(rest_.find_first_not_of("0123456789"), 3)));
    }

private:
    std::string_view rest_;
};

// The part of the mini-language that library/builtins/format_field.py carries out.
struct PlainField {
    std::string_view fill = " ";
    std::string_view align = {};
    std::string_view separator = {};
    std::string_view type = {};
    std::optional<uint32_t> width = {};
    std::optional<uint32_t> places = {};

    Nodes with_layout(Builder& make, Nodes arguments) const {
        arguments.insert(arguments.end(),
                         {separator.empty() ? make.none() : make.text(separator),
                          width ? make.integer(*width) : make.none(), make.text(fill), make.text(align)});
        return arguments;
    }
};

// [[fill]align | 0][width][,][d | s | .Nf]
std::optional<PlainField> read_plain_field(const Node& specification) {
    if (specification.op != Op::Str || specification.name.empty()) return std::nullopt;
    constexpr std::string_view aligns = "<>^";
    Scanner scanner(specification.name.str());
    PlainField field;
    if (scanner.rest().find_first_of(aligns, 1) == 1) field.fill = scanner.take(1);
    field.align = scanner.take_one_of(aligns);
    if (scanner.accept('0')) {
        if (!field.align.empty()) return std::nullopt;
        field.fill = "0";
        field.align = "=";
    }
    field.width = scanner.take_number();
    if (field.align != "=") field.separator = scanner.take_one_of(",_");
    if (scanner.accept('.') && !(field.places = scanner.take_number())) return std::nullopt;
    field.type = scanner.take_one_of(field.places ? "f" : "ds");
    return scanner.is_done() && !(field.places && field.type.empty()) ? std::optional(field) : std::nullopt;
}

Node* specified_field(Simplifier& simplifier, Node* value, Node* specification) {
    const std::optional<PlainField> field = read_plain_field(*specification);
    if (!field) return simplifier.call_builtin("format", {value, specification});
    Builder& make = simplifier.make;
    if (!field->places) {
        const char* name = field->type == "d"   ? "_int_field"
                           : field->type == "s" ? "_text_field"
                                                : "_untyped_field";
        return simplifier.call_builtin(name, field->with_layout(make, {value, specification}));
    }
    const Nodes arguments{value, make.integer(*field->places), specification};
    if (!field->width && field->separator.empty()) return simplifier.call_builtin("_to_fixed", arguments);
    return simplifier.call_builtin("_fixed_field", field->with_layout(make, arguments));
}

// `specification` is null when there is none.
Node* format_field(Simplifier& simplifier, Node* value, std::string_view conversion, Node* specification) {
    if (conversion.empty() && specification == nullptr) return simplifier.call_builtin("_to_text", {value});
    if (conversion == "r") value = simplifier.call_builtin("repr", {value});
    if (conversion == "s") value = simplifier.call_builtin("str", {value});
    if (conversion == "a") value = simplifier.call_builtin("ascii", {value});
    return specification == nullptr ? value : specified_field(simplifier, value, specification);
}

Node* joined(Builder& make, const Nodes& pieces) {
    return pieces.empty() ? make.text("") : make.chain(Op::Binary, pieces);
}

// What follows a `%`: [- | 0][width][d | s | r | f | .Nf]
std::optional<PlainField> read_directive(Scanner& scanner) {
    PlainField field{.align = ">"};
    const std::string_view flag = scanner.take_one_of("-0");
    if (scanner.accept('0')) return std::nullopt;
    field.width = scanner.take_number();
    if (scanner.accept('.') && !(field.places = scanner.take_number())) return std::nullopt;
    field.type = scanner.take_one_of(field.places ? "f" : "dsrf");
    if (flag == "-") field.align = "<";
    if (flag == "0" && (field.type == "d" || field.type == "f")) {
        field.fill = "0";
        field.align = "=";
    }
    return field.type.empty() ? std::nullopt : std::optional(field);
}

Node* apply_directive(Simplifier& simplifier, const PlainField& field, Node* value) {
    constexpr uint32_t usual_places = 6;
    Builder& make = simplifier.make;
    Node* text = field.type == "f"
                     ? simplifier.call_builtin("_percent_fixed",
                                               {value, make.integer(field.places.value_or(usual_places))})
                     : simplifier.call_builtin(field.type == "d"   ? "_percent_decimal"
                                               : field.type == "s" ? "_text_of"
                                                                   : "repr",
                                               {value});
    if (!field.width) return text;
    if (field.align == "=") return simplifier.call_builtin("_number_field", field.with_layout(make, {text}));
    return simplifier.call_builtin(
        "_pad", {text, make.integer(*field.width), make.text(field.fill), make.text(field.align)});
}

// The directives of a template for `%`, with the texts before, between and after them.
struct PercentTemplate {
    std::vector<PlainField> directives;
    std::vector<std::string> texts{""};
};

std::optional<PercentTemplate> read_percent_template(std::string_view text) {
    PercentTemplate result;
    for (Scanner scanner(text); !scanner.is_done();) {
        result.texts.back() += scanner.take_until("%");
        if (!scanner.accept('%')) break;
        if (scanner.accept('%')) {
            result.texts.back() += '%';
        } else if (const std::optional<PlainField> directive = read_directive(scanner)) {
            result.directives.push_back(*directive);
            result.texts.emplace_back();
        } else {
            return std::nullopt;
        }
    }
    return result;
}

bool is_starred(const Syntax* argument) {
    return argument->kind == Kind::Star || argument->kind == Kind::DoubleStar;
}

// All arguments are worked out before any is turned into text.
Node* kept_argument(Simplifier& simplifier, const Syntax& written, Nodes& work) {
    const Symbol name = written.kind == Kind::Attribute ? written.name : "argument";
    return simplifier.keep(simplifier.expression(written), name, work);
}

// Reads the template of `str.format`. Each method gives null where the template is at fault.
class TemplateReader : Scanner {
public:
    TemplateReader(Simplifier& simplifier, const Syntax& call)
        : Scanner((*call[0])[0]->name.str()), simplifier_(simplifier), make_(simplifier.make) {
        for (const Syntax* argument : call.children.subspan(1)) {
            if (argument->kind == Kind::Keyword) keywords_[argument->name] = uses_.size();
            uses_.emplace_back();
        }
    }

    // Up to the end, or inside a specification up to its closing brace.
    Node* text(int depth = 0) {
        Nodes pieces;
        std::string plain;
        const auto flush = [&] {
            if (!plain.empty()) pieces.push_back(make_.text(std::exchange(plain, {})));
        };
        while (!is_done()) {
            plain += take_until("{}");
            if (depth == 0 && (rest().starts_with("{{") || rest().starts_with("}}"))) {
                plain += take(2).front();
            } else if (accept('{')) {
                flush();
                if (depth > 1 || pieces.emplace_back(field(depth)) == nullptr) return nullptr;
            } else {
                break;
            }
        }
        flush();
        return depth > 0 || is_done() ? joined(make_, pieces) : nullptr;
    }

    // The arguments are simplified only once the template has proved sound, so each use is a stand-in.
    void fill_in(size_t argument, const Node* value) {
        for (Node* use : uses_[argument]) *use = *value;
    }

private:
    enum class Numbering : uint8_t { Undecided, Automatic, Manual };

    Node* field(int depth) {
        Node* value = accessed(argument(take_until(".[!:{}")));
        const bool is_converted = accept('!');
        const std::string_view conversion = is_converted ? take_until(":}") : "";
        if (is_converted && conversion != "r" && conversion != "s" && conversion != "a") return nullptr;
        const bool is_specified = accept(':') && !rest().starts_with('}');
        Node* specification = is_specified ? text(depth + 1) : nullptr;
        if (value == nullptr || (is_specified && specification == nullptr) || !accept('}')) return nullptr;
        return format_field(simplifier_, value, conversion, specification);
    }

    Node* argument(std::string_view name) {
        const std::optional<uint32_t> written = as_index(name);
        if (!name.empty() && !written) {
            const auto found = keywords_.find(name);
            return found != keywords_.end() ? uses_[found->second].emplace_back(make_.none()) : nullptr;
        }
        const Numbering used = written ? Numbering::Manual : Numbering::Automatic;
        const Numbering before = std::exchange(numbering_, used);
        const size_t index = written ? *written : next_index_++;
        if (before != Numbering::Undecided && before != used) return nullptr;
        return index < uses_.size() - keywords_.size() ? uses_[index].emplace_back(make_.none()) : nullptr;
    }

    // Applies each `.name` and `[key]`.
    Node* accessed(Node* value) {
        constexpr int most_steps = 100;
        for (int step = 0; value != nullptr && step < most_steps; ++step) {
            if (accept('.')) {
                const std::string_view name = take_until(".[!:{}");
                value = name.empty() ? nullptr : make_.named(Op::GetAttribute, name, {value});
            } else if (accept('[')) {
                const std::string_view key = take_until("]");
                const std::optional<uint32_t> index = as_index(key);
                if (key.empty() || !accept(']')) return nullptr;
                value = make_.node(Op::GetItem, {value, index ? make_.integer(*index) : make_.text(key)});
            } else {
                return value;
            }
        }
        return nullptr;
    }

    Simplifier& simplifier_;
    Builder& make_;
    std::vector<Nodes> uses_;  // of each argument
    std::unordered_map<Symbol, size_t> keywords_;
    Numbering numbering_ = Numbering::Undecided;
    size_t next_index_ = 0;
};

}  // namespace

Node* formatted_string(Simplifier& simplifier, const Syntax& node) {
    Nodes pieces;
    for (const Syntax* piece : node.children) {
        if (piece->kind != Kind::Field) {
            pieces.push_back(simplifier.make.text(piece->name));
            continue;
        }
        const Setting here(simplifier.make.span, piece->span);
        Node* value = simplifier.expression(*(*piece)[0]);
        const Syntax* written = (*piece)[1];
        const bool is_specified = written != nullptr && !written->children.empty();
        Node* specification = is_specified ? formatted_string(simplifier, *written) : nullptr;
        pieces.push_back(format_field(simplifier, value, piece->name.str(), specification));
    }
    return joined(simplifier.make, pieces);
}

Node* literal_format_call(Simplifier& simplifier, const Syntax& call) {
    const Syntax& callee = *call[0];
    const auto arguments = call.children.subspan(1);
    if (callee.kind != Kind::Attribute || callee.name != "format" || callee[0]->kind != Kind::String ||
        std::any_of(arguments.begin(), arguments.end(), is_starred)) {
        return nullptr;
    }
    TemplateReader reader(simplifier, call);
    Node* text = reader.text();
    if (text == nullptr) return nullptr;
    Nodes work;
    for (size_t i = 0; i < arguments.size(); ++i) {
        const Syntax& written = arguments[i]->kind == Kind::Keyword ? *(*arguments[i])[0] : *arguments[i];
        reader.fill_in(i, kept_argument(simplifier, written, work));
    }
    return simplifier.make.then(work, text);
}

Node* literal_percent(Simplifier& simplifier, const Syntax& node) {
    if (node.operation != Operator::Modulo || node[0]->kind != Kind::String) return nullptr;
    const std::optional<PercentTemplate> written = read_percent_template(node[0]->name.str());
    if (!written || written->directives.empty()) return nullptr;
    Builder& make = simplifier.make;
    const size_t count = written->directives.size();
    const auto items = node[1]->children;
    const bool is_listed = node[1]->kind == Kind::Tuple && items.size() == count &&
                           std::none_of(items.begin(), items.end(), is_starred);
    Nodes work;
    Nodes pieces;
    Node* values = is_listed ? nullptr : kept_argument(simplifier, *node[1], work);
    for (size_t i = 0; i <= count; ++i) {
        if (!written->texts[i].empty()) pieces.push_back(make.text(written->texts[i]));
        if (i == count) break;
        Node* value =
            is_listed ? kept_argument(simplifier, *items[i], work)
                      : simplifier.call_builtin("_percent_argument", {make.again(values), make.integer(i)});
        pieces.push_back(apply_directive(simplifier, written->directives[i], value));
    }
    Node* text = joined(make, pieces);
    return make.then(
        work,
        is_listed ? text : simplifier.call_builtin("_if_all_used", {text, values, make.integer(count)}));
}

}  // namespace oop2wat::python::simplify
