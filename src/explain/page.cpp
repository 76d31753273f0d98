#include "explain/page.hpp"

#include <array>

#include "explain/page_data.hpp"
#include "host/scripts.hpp"
#include "support/embedded.hpp"

namespace oop2wat::explain {

namespace {

// Each after those that it imports. They become one module, so their top-level names must all differ.
constexpr std::array scripts{"data.js",
                             "dom.js",
                             "highlight.js",
                             "glossary.js",
                             "listings.js",
                             "links.js",
                             "values.js",
                             "machine.js",
                             "containers.js",
                             "objects.js",
                             "arrows.js",
                             "state_view.js",
                             "arguments.js",
                             "launcher.js",
                             "stepper.js",
                             "record_picture.js",
                             "class_pictures.js",
                             "memory_picture.js",
                             "main.js"};
constexpr std::array style_sheets{"page.css", "listings.css", "state.css", "pictures.css"};

std::string_view asset(const std::string& name) { return embedded_text("src/explain/web/" + name).value(); }

std::string joined_script() {
    std::string joined = host::joined_scripts({"imports.js"});
    for (const char* name : scripts) {
        for (std::string_view rest = asset(name); !rest.empty();) {
            const std::string_view line = rest.substr(0, std::min(rest.find('\n'), rest.size() - 1) + 1);
            if (!line.starts_with("import ")) joined += line;
            rest.remove_prefix(line.size());
        }
    }
    return joined;
}

std::string joined_style() {
    std::string joined;
    for (const char* name : style_sheets) joined += asset(name);
    return joined;
}

// Without a '<', nothing in the user's text can end the element that holds it.
std::string inert_json(std::string_view json) {
    std::string inert;
    for (const char byte : json) inert += byte == '<' ? "\\u003c" : std::string_view(&byte, 1);
    return inert;
}

void fill(std::string& html, std::string_view mark, const std::string& text) {
    html.replace(html.find(mark), mark.size(), text);
}

}  // namespace

std::string page(const host::Program& plain, const host::Program& traced, const Probes& probes) {
    std::string html(asset("page.html"));
    fill(html, "/* style */", joined_style());
    fill(html, "/* script */", joined_script());
    // The data goes in last, so that a mark inside it is never looked at.
    fill(html, "/* data */", inert_json(page_data(plain, traced, probes)));
    return html;
}

}  // namespace oop2wat::explain
