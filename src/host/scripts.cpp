#include "host/scripts.hpp"

#include "support/embedded.hpp"

namespace oop2wat::host {

std::string joined_scripts(std::initializer_list<std::string_view> names) {
    constexpr std::string_view export_keyword = "export ";
    std::string script;
    for (const std::string_view name : names) {
        std::string_view rest = embedded_text("src/host/js/" + std::string(name)).value();
        while (!rest.empty()) {
            std::string_view line = rest.substr(0, std::min(rest.find('\n'), rest.size() - 1) + 1);
            rest.remove_prefix(line.size());
            if (line.find("from \"./") != std::string_view::npos) continue;
            if (line.starts_with(export_keyword)) line.remove_prefix(export_keyword.size());
            script += line;
        }
        script += '\n';
    }
    return script;
}

}  // namespace oop2wat::host
