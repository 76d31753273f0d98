#include "wat/linker.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <stdexcept>

namespace oop2wat::wat {
namespace {

using FormKind = RuntimeForm::Kind;

// Replaces each `opening ... closing` by an i32.const of what `value` makes of the text between them.
template <typename Value>
void expand_macro(std::string& code, std::string_view opening, std::string_view closing, const Value& value) {
    for (size_t at = code.find(opening); at != std::string::npos; at = code.find(opening, at + 1)) {
        const size_t inside = at + opening.size();
        const size_t end = code.find(closing, inside);
        const uint32_t number = value(code.substr(inside, end - inside));
        code.replace(at, end + closing.size() - at, fmt::format("(i32.const {})", number));
    }
}

std::string with_line_ends(std::string text) {
    for (size_t at = text.find("\\n"); at != std::string::npos; at = text.find("\\n", at))
        text.replace(at, 2, "\n");
    return text;
}

// The nth string between quotation marks.
std::string quoted_part(std::string_view code, int nth) {
    for (int skipped = 0; skipped < 2 * nth + 1; ++skipped) code.remove_prefix(code.find('"') + 1);
    return std::string(code.substr(0, code.find('"')));
}

}  // namespace

std::string signature_text(const ir::Signature& signature) {
    std::string text;
    for (const ir::Machine parameter : signature.parameters)
        text.append(text.empty() ? " (param " : " ").append(ir::name_of(parameter));
    if (!text.empty()) text += ')';
    if (signature.result != ir::Machine::None)
        text.append(" (result ").append(ir::name_of(signature.result)).append(")");
    return text;
}

Linker::Linker(const Options& options, const Sources& sources, StaticData& data)
    : options_(options), sources_(sources), data_(data), forms_(runtime_forms()), code_(forms_.size()) {
    for (uint32_t index = 0; index < forms_.size(); ++index) {
        if (holds(forms_[index].condition)) chosen_.emplace(forms_[index].name, index);
    }
}

bool Linker::holds(std::string_view condition) const {
    const std::string_view facts[] = {options_.host == Host::Wasi ? "wasi" : "env",
                                      options_.heap_pointer_in_memory ? "heap-in-memory" : "heap-in-global",
                                      options_.optimize ? "optimized" : "plain"};
    while (!condition.empty()) {
        const std::string_view word = condition.substr(0, condition.find(' '));
        if (std::find(std::begin(facts), std::end(facts), word) == std::end(facts)) return false;
        condition.remove_prefix(std::min(condition.size(), word.size() + 1));
    }
    return true;
}

void Linker::reserve_names(NameScope& functions, NameScope& globals) const {
    for (const RuntimeForm& form : forms_)
        (form.kind == FormKind::Global ? globals : functions).reserve(std::string(form.name));
}

uint32_t Linker::find(std::string_view name) const {
    const auto found = chosen_.find(name);
    if (found == chosen_.end()) throw std::logic_error(fmt::format("the runtime has no ${}", name));
    return found->second;
}

bool Linker::can_fail(Symbol name) {
    const auto [entry, is_new] = can_fail_.try_emplace(name);
    if (is_new) {
        std::vector<bool> seen(forms_.size());
        entry->second = reads_line(find(name.str()), seen);
    }
    return entry->second;
}

bool Linker::reads_line(uint32_t form, std::vector<bool>& seen) const {
    if (seen[form]) return false;
    seen[form] = true;
    const std::vector<std::string_view> names = forms_[form].references();
    return std::any_of(names.begin(), names.end(), [&](std::string_view name) {
        return name == "__line" || reads_line(find(name), seen);
    });
}

bool Linker::is_imported(const RuntimeForm& form) const {
    return form.kind == FormKind::Import || (form.kind == FormKind::Function && options_.brief);
}

void Linker::reach(std::string_view name) {
    const uint32_t index = find(name);
    if (!code_[index].empty()) return;
    const RuntimeForm& form = forms_[index];
    if (form.kind == FormKind::Function && options_.brief) {
        code_[index] =
            fmt::format(R"((import "runtime" "{0}" (func ${0}{1})))", name, signature_text(form.signature()));
        return;
    }
    code_[index] = with_addresses(form);
    for (const std::string_view needed : form.references()) reach(needed);
}

bool Linker::is_reached(std::string_view name) const { return !code_[find(name)].empty(); }

std::string Linker::with_addresses(const RuntimeForm& form) {
    std::string code(form.code);
    expand_macro(code, "(string \"", "\")",
                 [&](const std::string& text) { return data_.string(with_line_ends(text)); });
    expand_macro(code, "(space ", ")", [&](const std::string& size) {
        return data_.space(static_cast<uint32_t>(std::stoul(size)), fmt::format("${}", form.name));
    });
    expand_macro(code, "(source_files", ")", [&](const std::string&) {
        std::string paths;
        for (const SourceFile& file : sources_.files()) {
            if (file.is_library) continue;
            std::replace_copy(file.path.begin(), file.path.end(), std::back_inserter(paths), '\n', ' ');
            paths += '\n';
        }
        return data_.string(paths);
    });
    return code;
}

std::string Linker::finished_code(uint32_t form) const {
    std::string code = code_[form];
    expand_macro(code, "(heap_start", ")", [this](const std::string&) { return data_.heap_start(); });
    return code;
}

void Linker::write_form(uint32_t form, Text& text) const {
    const std::string code = finished_code(form);
    for (std::string_view rest = code; !rest.empty();) text.line(1, take_line(rest));
}

void Linker::write_imports(Text& text, std::vector<ImportedFunction>& imports) const {
    for (uint32_t index = 0; index < forms_.size(); ++index) {
        if (code_[index].empty() || !is_imported(forms_[index])) continue;
        write_form(index, text);
        imports.push_back({quoted_part(code_[index], 0), quoted_part(code_[index], 1),
                           forms_[index].signature(), ir::no_id});
    }
}

bool Linker::has_definitions() const {
    for (uint32_t index = 0; index < forms_.size(); ++index) {
        if (!code_[index].empty() && !is_imported(forms_[index])) return true;
    }
    return false;
}

void Linker::write_definitions(Text& text) const {
    for (const FormKind kind : {FormKind::Global, FormKind::Function}) {
        for (uint32_t index = 0; index < forms_.size(); ++index) {
            const RuntimeForm& form = forms_[index];
            if (code_[index].empty() || form.kind != kind || is_imported(form)) continue;
            if (kind == FormKind::Function) text.blank_line();
            for (std::string_view rest = form.comments; !rest.empty();) {
                const std::string_view line = take_line(rest);
                if (!line.starts_with(only_mark)) text.line(1, line);
            }
            write_form(index, text);
        }
    }
}

std::vector<std::string> Linker::global_resets() const {
    std::vector<std::string> resets;
    for (uint32_t index = 0; index < forms_.size(); ++index) {
        // The heap pointer is $reset_heap's to look after.
        if (code_[index].empty() || forms_[index].kind != FormKind::Global ||
            forms_[index].name == "__heap_ptr")
            continue;
        const std::string code = finished_code(index);
        const size_t type = code.find("(mut ");
        if (type == std::string::npos) continue;
        const size_t value = code.find('(', type + 1);
        resets.push_back(fmt::format("(global.set ${} {})", forms_[index].name,
                                     code.substr(value, code.find(')', value) + 1 - value)));
    }
    return resets;
}

}  // namespace oop2wat::wat
