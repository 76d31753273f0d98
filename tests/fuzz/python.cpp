#include "tests/fuzz/rule.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
    oop2wat::fuzz::check_rule(oop2wat::Language::Python, data, size);
    return 0;
}
