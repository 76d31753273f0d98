#pragma once

#include <optional>
#include <string>
#include <vector>

#include "driver/request.hpp"

namespace oop2wat::cli {

// Either a request, or the text that answers --help or --version.
struct Arguments {
    std::optional<driver::Request> request;
    std::string answer;
};

// Takes the words after the program's name. Throws driver::UsageError.
Arguments parse_arguments(std::vector<std::string> words);

}  // namespace oop2wat::cli
