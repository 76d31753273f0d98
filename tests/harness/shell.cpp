#include "tests/harness/shell.hpp"

#include <fmt/core.h>
#include <sys/wait.h>

#include <boost/algorithm/string/replace.hpp>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace oop2wat::test {

namespace fs = std::filesystem;

Outcome shell(const std::string& command, const std::string& folder) {
    constexpr int seconds_for_a_hang = 300;
    static const Scratch streams;
    const std::string line =
        fmt::format("cd {} && timeout {} bash -o pipefail -c {} </dev/null >{} 2>{}", shell_word(folder),
                    seconds_for_a_hang, shell_word(command), shell_word(streams.path("output")),
                    shell_word(streams.path("errors")));
    const int ending = std::system(line.c_str());
    return {WIFEXITED(ending) ? WEXITSTATUS(ending) : -1, streams.read("output"), streams.read("errors")};
}

std::string shell_word(std::string_view text) {
    return "'" + boost::replace_all_copy(std::string(text), "'", R"('\'')") + "'";
}

std::string project_path(std::string_view relative) { return fs::current_path() / relative; }

bool file_exists(const std::string& path) { return fs::exists(path); }

std::string read_file(const std::string& path) {
    const std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + path);
    std::ostringstream bytes;
    bytes << file.rdbuf();
    return bytes.str();
}

void write_file(const std::string& path, std::string_view bytes) {
    fs::create_directories(fs::path(path).parent_path());
    std::ofstream file(path, std::ios::binary);
    if (!(file << bytes << std::flush)) throw std::runtime_error("cannot write " + path);
}

Scratch::Scratch() : folder_(fs::temp_directory_path() / "oop2wat-test-XXXXXX") {
    if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make " + folder_);
}

Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

std::string Scratch::path(std::string_view name) const { return fs::path(folder_) / name; }

}  // namespace oop2wat::test
