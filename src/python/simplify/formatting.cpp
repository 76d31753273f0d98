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

// The N of a specification that is the literal ".Nf".
std::optional<uint32_t> fixed_places(const Node& specification) {
    if (specification.op != Op::Str) return std::nullopt;
    const std::string_view text = specification.name.str();
    if (text.size() > 4 || !text.starts_with('.') || !text.ends_with('f')) return std::nullopt;
    return as_index(text.substr(1, text.size() - 2));
}

// `specification` is null when there is none.
Node* format_field(Simplifier& simplifier, Node* value, std::string_view conversion, Node* specification) {
    if (conversion.empty() && specification == nullptr) return simplifier.call_builtin("_to_text", {value});
    if (conversion == "r") value = simplifier.call_builtin("repr", {value});
    if (conversion == "s") value = simplifier.call_builtin("str", {value});
    if (conversion == "a") value = simplifier.call_builtin("ascii", {value});
    if (specification == nullptr) return value;
    if (const std::optional<uint32_t> places = fixed_places(*specification)) {
        return simplifier.call_builtin("_to_fixed", {value, simplifier.make.integer(*places), specification});
    }
    return simplifier.call_builtin("format", {value, specification});
}

Node* joined(Builder& make, const Nodes& pieces) {
    return pieces.empty() ? make.text("") : make.chain(Op::Binary, pieces);
}

// Reads the template of `str.format`. Each method gives null where the template is at fault.
class TemplateReader {
public:
    TemplateReader(Simplifier& simplifier, const Syntax& call)
        : simplifier_(simplifier), make_(simplifier.make), rest_((*call[0])[0]->name.str()) {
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
        while (!rest_.empty()) {
            plain += take_until("{}");
            if (depth == 0 && (rest_.starts_with("{{") || rest_.starts_with("}}"))) {
                plain += rest_.front();
                rest_.remove_prefix(2);
            } else if (accept('{')) {
                flush();
                if (depth > 1 || pieces.emplace_back(field(depth)) == nullptr) return nullptr;
            } else {
                break;
            }
        }
        flush();
        return depth > 0 || rest_.empty() ? joined(make_, pieces) : nullptr;
    }

    // The arguments are simplified only once the template has proved sound, so each use is a stand-in.
    void fill_in(size_t argument, const Node* value) {
        for (Node* use : uses_[argument]) *use = *value;
    }

private:
    enum class Numbering : uint8_t { Undecided, Automatic, Manual };

    bool accept(char wanted) {
        if (!rest_.starts_with(wanted)) return false;
        rest_.remove_prefix(1);
        return true;
    }

    std::string_view take_until(std::string_view stops) {
        const std::string_view taken = rest_.substr(0, rest_.find_first_of(stops));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    Node* field(int depth) {
        Node* value = accessed(argument(take_until(".[!:{}")));
        const bool is_converted = accept('!');
        const std::string_view conversion = is_converted ? take_until(":}") : "";
        if (is_converted && conversion != "r" && conversion != "s" && conversion != "a") return nullptr;
        const bool is_specified = accept(':') && !rest_.starts_with('}');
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
    std::string_view rest_;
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
    const auto is_starred = [](const Syntax* argument) {
        return argument->kind == Kind::Star || argument->kind == Kind::DoubleStar;
    };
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
        const Symbol name = written.kind == Kind::Attribute ? written.name : "argument";
        reader.fill_in(i, simplifier.keep(simplifier.expression(written), name, work));
    }
    return simplifier.make.then(work, text);
}

}  // namespace oop2wat::python::simplify
