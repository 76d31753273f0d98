// Annotations are never evaluated. They are read from their text, where a host needs to be told a type.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace oop2wat::python {

// `name[arguments...]`. The name has lost its module, and is empty for what is no type at all.
struct Annotation {
    std::string name;
    std::vector<std::vector<Annotation>> arguments;  // each a union
};

// The members of a union, whether it is written with `|`, `Union` or `Optional`.
std::vector<Annotation> read_annotation(std::string_view text);

}  // namespace oop2wat::python
