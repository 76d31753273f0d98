// Exact text: the WAT of a construct, and the messages for a mistake.
#include <boost/test/unit_test.hpp>
#include <cstdlib>

#include "tests/harness/cases.hpp"
#include "tests/harness/expect.hpp"

namespace oop2wat::test {
namespace {

void expect_golden(const std::string& actual, const std::string& path) {
    if (std::getenv("OOP2WAT_REFRESH") != nullptr) write_file(path, actual);
    BOOST_REQUIRE_MESSAGE(file_exists(path), path << " is missing; `make goldens` writes it");
    expect_text(actual, read_file(path), path);
}

}  // namespace

void check_golden_wat(const Case& source) {
    const Outcome compiled = source.oop2wat("");
    expect_status(compiled, 0, "compiling");
    expect_golden(compiled.output, source.sibling_path(".wat"));
    const Scratch scratch;
    scratch.write("module.wat", compiled.output);
    expect_status(scratch.run("wat2wasm module.wat"), 0, "wat2wasm");
}

void check_golden_diagnostics(const Case& source) {
    const Outcome checked = source.oop2wat("check");
    const bool has_error = checked.errors.find(": error: ") != std::string::npos;
    expect_status(checked, has_error ? 1 : 0, "check");
    expect_text(checked.output, "", "standard output");
    expect_golden(checked.errors, source.sibling_path(".err"));
}

}  // namespace oop2wat::test
