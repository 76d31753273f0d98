// The user's records, described for people and for programs. The module must be laid out.
#pragma once

#include <string>
#include <vector>

#include "ir/module.hpp"

namespace oop2wat::layout {

// A field's type in the source language's words, if it has any.
std::string type_name(const ir::Field& field);

// "overrides" or "copied up from Animal"; empty for a method that is new in its record.
std::string origin_text(const ir::Method& method);

// A method is notable if it is inherited, overrides another or is called virtually.
enum class Methods : bool { All, Notable };

// A heading, then a line for the header, each field, each gap, each variant and each method.
std::vector<std::string> describe(const ir::Module& module, const ir::Record& record,
                                  Methods methods = Methods::All);

// What `oop2wat layout` prints.
std::string to_table(const ir::Module& module);

// {"records": [{"name", "size", "align", "pointer_offsets", "fields": [...], ...}]}
std::string to_json(const ir::Module& module);

}  // namespace oop2wat::layout
