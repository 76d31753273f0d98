// The files of runtime-wat, cut into their top-level forms.
#pragma once

#include <string_view>
#include <vector>

#include "ir/kinds.hpp"

namespace oop2wat::wat {

// A comment above a form that starts so keeps the form only for the options that it names.
inline constexpr std::string_view only_mark = ";; @only ";

struct RuntimeForm {
    enum class Kind : uint8_t { Import, Function, Global };

    Kind kind = Kind::Function;
    std::string_view name;      // without its "$"
    std::string_view comments;  // the lines above it, "@only" marks included
    std::string_view code;
    std::string_view condition;  // the words after "@only"

    ir::Signature signature() const;
    // The names that it calls, reads or sets.
    std::vector<std::string_view> references() const;
};

// In file order.
const std::vector<RuntimeForm>& runtime_forms();

// Removes the first line from `text` and returns it, without its line end.
std::string_view take_line(std::string_view& text);

}  // namespace oop2wat::wat
