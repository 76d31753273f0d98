#include "wat/runtime.hpp"

#include <algorithm>
#include <unordered_map>

#include "support/embedded.hpp"
#include "wat/emit.hpp"

namespace oop2wat::wat {
namespace {

std::string_view name_at(std::string_view text, size_t dollar) {
    return text.substr(dollar + 1, text.find_first_of(" )\n", dollar) - dollar - 1);
}

std::string_view between(const char* begin, const char* end) {
    return {begin, static_cast<size_t>(end - begin)};
}

ir::Machine machine_named(std::string_view name) {
    for (const ir::Machine machine :
         {ir::Machine::I32, ir::Machine::I64, ir::Machine::F32, ir::Machine::F64}) {
        if (ir::name_of(machine) == name) return machine;
    }
    return ir::Machine::None;
}

// A form starts in column 0 and takes in the indented lines that follow.
void add_forms(std::string_view text, std::vector<RuntimeForm>& forms) {
    RuntimeForm next;
    while (!text.empty()) {
        const std::string_view line = take_line(text);
        if (line.empty()) {
            next = {};
        } else if (line[0] == ';') {
            next.comments = between(next.comments.empty() ? line.data() : next.comments.data(),
                                    line.data() + line.size());
            if (line.starts_with(only_mark)) next.condition = line.substr(only_mark.size());
        } else if (line[0] == '(') {
            if (line.starts_with("(import")) next.kind = RuntimeForm::Kind::Import;
            if (line.starts_with("(global")) next.kind = RuntimeForm::Kind::Global;
            next.code = line;
            forms.push_back(next);
            next = {};
        } else if (!forms.empty()) {
            forms.back().code = between(forms.back().code.data(), line.data() + line.size());
        }
    }
}

std::vector<RuntimeForm> read_forms() {
    std::vector<RuntimeForm> forms;
    for (const EmbeddedFile& file : embedded_files()) {
        if (file.path.starts_with("runtime-wat/") && file.path.ends_with(".wat")) add_forms(file.text, forms);
    }
    for (RuntimeForm& form : forms) form.name = name_at(form.code, form.code.find('$'));
    return forms;
}

}  // namespace

std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    return line;
}

ir::Signature RuntimeForm::signature() const {
    ir::Signature signature;
    for (size_t open = code.find('(', code.find('$')); open != std::string_view::npos;
         open = code.find('(', open + 1)) {
        const std::string_view part = code.substr(open, code.find(')', open) - open);
        const ir::Machine type = machine_named(part.substr(part.rfind(' ') + 1));
        if (!part.starts_with("(param ")) {
            if (part.starts_with("(result ")) signature.result = type;
            break;
        }
        signature.parameters.push_back(type);
    }
    return signature;
}

std::vector<std::string_view> RuntimeForm::references() const {
    std::vector<std::string_view> names;
    for (std::string_view rest = code; !rest.empty();) {
        std::string_view line = take_line(rest);
        line = line.substr(0, line.find(";;"));
        for (size_t dollar = line.find('$'); dollar != std::string_view::npos;
             dollar = line.find('$', dollar + 1)) {
            const std::string_view before = line.substr(0, dollar);
            if (before.ends_with("call ") || before.ends_with("global.get ") ||
                before.ends_with("global.set ")) {
                names.push_back(name_at(line, dollar));
            }
        }
    }
    return names;
}

const std::vector<RuntimeForm>& runtime_forms() {
    static const std::vector<RuntimeForm> forms = read_forms();
    return forms;
}

const ir::Signature* runtime_signature(Symbol name) {
    static const auto signatures = [] {
        std::unordered_map<std::string_view, ir::Signature> all;
        for (const RuntimeForm& form : runtime_forms()) {
            if (form.kind != RuntimeForm::Kind::Global) all.emplace(form.name, form.signature());
        }
        return all;
    }();
    const auto found = signatures.find(name.str());
    return found != signatures.end() ? &found->second : nullptr;
}

}  // namespace oop2wat::wat
