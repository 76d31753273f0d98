// Adds a test for each case that is a file. Run from the project's root.
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <filesystem>
#include <set>

#include "tests/harness/cases.hpp"

namespace oop2wat::test {
namespace {

namespace unit = boost::unit_test;
using std::filesystem::path;
using Check = void (*)(const Case&);

const std::set<path> source_suffixes = {".py", ".multi", ".dol"};

unit::test_suite& suite_for(const path& folder) {
    if (folder.empty()) return unit::framework::master_test_suite();
    unit::test_suite& parent = suite_for(folder.parent_path());
    const std::string name = folder.filename();
    if (parent.get(name) == unit::INV_TEST_UNIT_ID) parent.add(BOOST_TEST_SUITE(name));
    return unit::framework::get<unit::test_suite>(parent.get(name));
}

// tests/programs/python/core/counter.py becomes the test programs/python/core/counter.py.
void add_case(const path& file, Check check) {
    static std::set<std::string> names;  // Boost.Test keeps only a view of a file's name
    const std::string& name = *names.insert(file).first;
    const path place = name.starts_with("tests/") ? file.lexically_relative("tests") : file;
    const auto run = [check, name] { check(Case(project_path(name))); };
    suite_for(place.parent_path()).add(unit::make_test_case(run, file.filename().string(), name, 1));
}

bool is_only_imported(const path& file) {
    return std::any_of(file.begin(), file.end(),
                       [](const path& part) { return part == "lib" || part.string().starts_with('_'); });
}

void add_folder(const path& folder, const std::set<path>& suffixes, Check check) {
    if (!std::filesystem::exists(folder)) return;
    std::set<path> files;
    for (const path& file : std::filesystem::recursive_directory_iterator(folder)) {
        if (suffixes.contains(file.extension()) && !is_only_imported(file)) files.insert(file);
    }
    for (const path& file : files) add_case(file, check);
}

// The compiler under test is the one that was built beside this program.
void prepare_environment() {
    const path build = std::filesystem::canonical("/proc/self/exe").parent_path();
    setenv("PATH", (build.string() + ":" + std::getenv("PATH")).c_str(), 1);
    setenv("OOP2WAT_VERIFY", "1", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
}

}  // namespace
}  // namespace oop2wat::test

boost::unit_test::test_suite* init_unit_test_suite(int /*argc*/, char** /*argv*/) {
    using namespace oop2wat::test;
    if (!file_exists("tests/harness")) throw unit::framework::setup_error("run this in the project's root");
    unit::framework::master_test_suite().p_name.value = "oop2wat";
    prepare_environment();
    add_folder("tests/programs", source_suffixes, check_program);
    add_folder("samples", source_suffixes, check_program);
    add_folder("tests/golden", source_suffixes, check_golden_wat);
    add_folder("tests/diagnostics", source_suffixes, check_golden_diagnostics);
    add_folder("docs", {".md"}, check_examples);
    if (file_exists("README.md")) add_case("README.md", check_examples);
    return nullptr;
}
