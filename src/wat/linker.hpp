// Takes from runtime-wat what a module reaches, and nothing else.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "source/options.hpp"
#include "source/sources.hpp"
#include "wat/data.hpp"
#include "wat/escape.hpp"
#include "wat/runtime.hpp"
#include "wat/text.hpp"

namespace oop2wat::wat {

class Linker {
public:
    Linker(const Options& options, const Sources& sources, StaticData& data);

    // Keeps the runtime's names from the program's own.
    void reserve_names(NameScope& functions, NameScope& globals) const;

    // Whether the function can stop the program with a message that names a line.
    bool can_fail(Symbol name);

    // Links a function or global with all that it needs. Under --brief a function is only imported.
    void reach(std::string_view name);
    bool is_reached(std::string_view name) const;

    // These come last, when nothing more will be reached.
    void write_imports(Text& text, std::vector<ImportedFunction>& imports) const;
    bool has_definitions() const;
    void write_definitions(Text& text) const;
    // The instructions that give each variable global its first value again.
    std::vector<std::string> global_resets() const;

private:
    uint32_t find(std::string_view name) const;
    bool holds(std::string_view condition) const;
    bool reads_line(uint32_t form, std::vector<bool>& seen) const;
    bool is_imported(const RuntimeForm& form) const;
    std::string with_addresses(const RuntimeForm& form);
    std::string finished_code(uint32_t form) const;
    void write_form(uint32_t form, Text& text) const;

    const Options& options_;
    const Sources& sources_;
    StaticData& data_;
    const std::vector<RuntimeForm>& forms_;
    std::unordered_map<std::string_view, uint32_t>
        chosen_;                     // the variant of each name that suits the options
    std::vector<std::string> code_;  // by form; empty until it is reached
    std::unordered_map<Symbol, bool> can_fail_;
};

// "(param i32 f64) (result f64)", with a space before it unless it is empty.
std::string signature_text(const ir::Signature& signature);

}  // namespace oop2wat::wat
