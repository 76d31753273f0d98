// The text of the methods that `@dataclass` writes.
#pragma once

#include "python/simplify/simplifier.hpp"

namespace oop2wat::python::simplify {

class DataclassMethods {
public:
    DataclassMethods(const std::vector<DataField>& fields, Template& code);

    void init(bool is_frozen, bool has_post_init);
    void repr();
    void comparison(std::string_view name, std::string_view operation);
    void hash();
    void frozen();

    // What `dataclasses.fields`, `asdict` and `replace` work from.
    void description();

private:
    std::string parameters() const;

    template <typename Test>
    std::vector<Symbol> stored_fields(Test is_wanted) const;

    const std::vector<DataField>& fields_;
    std::string& text_;
};

}  // namespace oop2wat::python::simplify
