// The words after `--invoke NAME`, as values of the parameters' types.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "ir/module.hpp"

namespace oop2wat::host {

// As `count: i32`.
std::string describe_parameter(const ir::Local& parameter);

// Whether a host may pass null for an address of this type. Other code does not test for one.
bool admits_null(Symbol source_type);

class ArgumentWriter {
public:
    explicit ArgumentWriter(const ir::Module& module) : module_(module) {}

    // Instructions that leave the value on the stack. Throws UsageError if the word is not one.
    std::string write(const ir::Local& parameter, std::string_view word);

    // Module fields that those instructions need.
    const std::string& fields() const { return fields_; }

private:
    std::optional<std::string> value(const ir::Local& parameter, std::string_view word);
    std::optional<std::string> address(const ir::Local& parameter, std::string_view word);
    std::optional<std::string> tagged(Symbol source_type, std::string_view word);
    std::optional<std::string> variant(Symbol enumeration, std::string_view word) const;
    std::string string(std::string_view text);
    std::string allocated(std::string_view bytes);

    const ir::Module& module_;
    std::string fields_;
    uint32_t allocation_count_ = 0;
};

}  // namespace oop2wat::host
