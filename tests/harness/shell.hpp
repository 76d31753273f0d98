// Running commands as a user would, and the files that they need.
#pragma once

#include <string>
#include <string_view>

namespace oop2wat::test {

struct Outcome {
    int status = 0;
    std::string output;
    std::string errors;
};

// Runs a line of bash in `folder`, with no input and a time limit. `oop2wat` is on the PATH.
Outcome shell(const std::string& command, const std::string& folder);

// As one word of a shell command.
std::string shell_word(std::string_view text);

std::string project_path(std::string_view relative);
bool file_exists(const std::string& path);
std::string read_file(const std::string& path);
void write_file(const std::string& path, std::string_view bytes);

// A new, empty folder that lasts as long as this object.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    std::string path(std::string_view name) const;
    bool has(std::string_view name) const { return file_exists(path(name)); }
    std::string read(std::string_view name) const { return read_file(path(name)); }
    void write(std::string_view name, std::string_view bytes) const { write_file(path(name), bytes); }
    Outcome run(const std::string& command) const { return shell(command, folder_); }

private:
    std::string folder_;
};

}  // namespace oop2wat::test
