#include "python/lower/host/annotations.hpp"

namespace oop2wat::python {
namespace {

constexpr int deepest_annotation = 8;

// Splits at a mark that stands outside all brackets.
std::vector<std::string_view> parts_between(std::string_view text, char mark) {
    std::vector<std::string_view> parts;
    size_t start = 0;
    int depth = 0;
    for (size_t at = 0; at < text.size(); ++at) {
        depth += text[at] == '[' ? 1 : text[at] == ']' ? -1 : 0;
        if (depth != 0 || text[at] != mark) continue;
        parts.push_back(text.substr(start, at - start));
        start = at + 1;
    }
    parts.push_back(text.substr(start));
    return parts;
}

std::string_view bare_text(std::string_view text) {
    constexpr std::string_view padding = " \t\r\n\\'\"()";
    text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
    return text.substr(0, text.find_last_not_of(padding) + 1);
}

std::vector<Annotation> read_union(std::string_view text, int depth);

Annotation read_generic(std::string_view text, int depth) {
    const size_t bracket = text.find('[');
    std::string_view name = bare_text(text.substr(0, bracket));
    if (name != "...") name.remove_prefix(name.rfind('.') + 1);
    Annotation read{std::string(name), {}};
    if (bracket == std::string_view::npos) return read;
    if (!text.ends_with(']') || depth == deepest_annotation) return {};
    for (const std::string_view part :
         parts_between(text.substr(bracket + 1, text.size() - bracket - 2), ',')) {
        if (!bare_text(part).empty()) read.arguments.push_back(read_union(part, depth + 1));
    }
    return read;
}

std::vector<Annotation> read_union(std::string_view text, int depth) {
    std::vector<Annotation> members;
    for (const std::string_view part : parts_between(text, '|')) {
        Annotation member = read_generic(bare_text(part), depth);
        if ((member.name != "Union" && member.name != "Optional") || member.arguments.empty()) {
            members.push_back(std::move(member));
            continue;
        }
        for (const std::vector<Annotation>& inner : member.arguments)
            members.insert(members.end(), inner.begin(), inner.end());
        if (member.name == "Optional") members.push_back({"None", {}});
    }
    return members;
}

}  // namespace

std::vector<Annotation> read_annotation(std::string_view text) { return read_union(text, 0); }

}  // namespace oop2wat::python
