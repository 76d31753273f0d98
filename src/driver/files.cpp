#include "driver/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <deque>

#include "driver/request.hpp"
#include "source/read_file.hpp"

namespace oop2wat::driver {
namespace {

constexpr std::string_view standard_input_name = "<stdin>";

[[noreturn]] void fail_to(std::string_view verb, std::string_view path) {
    throw UsageError(fmt::format("cannot {} '{}': {}", verb, path, std::strerror(errno)));
}

class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;
    ~Descriptor() {
        if (is_open()) ::close(number_);
    }

    bool is_open() const { return number_ >= 0; }
    int number() const { return number_; }

    // A network file system may report a full disk only now.
    bool close() {
        const int result = ::close(number_);
        number_ = -1;
        return result == 0;
    }

private:
    int number_;
};

bool write_fully(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t count = write(descriptor, bytes.data(), bytes.size());
        if (count < 0 && errno != EINTR) return false;
        if (count > 0) bytes.remove_prefix(count);
    }
    return true;
}

Language language_by_suffix(const std::string& path) {
    if (has_suffix(path, ".dol")) return Language::Dol;
    if (has_suffix(path, ".py") || has_suffix(path, ".multi")) return Language::Python;
    throw UsageError(fmt::format(
        "cannot tell the language of '{}': name it .py, .multi or .dol, or pass --lang py or --lang dol",
        path));
}

bool is_same_file(const struct stat& file, const std::string& path) {
    struct stat other {};
    return stat(path.c_str(), &other) == 0 && other.st_dev == file.st_dev && other.st_ino == file.st_ino;
}

mode_t mode_of_new_file() {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

// A complete file under a temporary name, which is removed unless it is moved into place.
class StagedFile {
public:
    explicit StagedFile(const std::string& path) : place_(path) {
        // Writing through a symbolic link must leave the link alone.
        std::array<char, PATH_MAX> resolved;
        if (realpath(path.c_str(), resolved.data()) != nullptr) place_ = resolved.data();
    }
    StagedFile(const StagedFile&) = delete;
    StagedFile& operator=(const StagedFile&) = delete;
    ~StagedFile() {
        if (!temporary_.empty()) unlink(temporary_.c_str());
    }

    void fill(const OutputFile& output, mode_t mode) {
        std::string pattern = place_.substr(0, place_.size() - file_name(place_).size()) + ".oop2wat-XXXXXX";
        Descriptor file(mkstemp(pattern.data()));
        if (!file.is_open()) fail_to("write", output.path);
        temporary_ = pattern;
        fchmod(file.number(), mode);  // some file systems have no modes, which is no reason to stop
        if (!write_fully(file.number(), output.bytes) || !file.close()) fail_to("write", output.path);
    }

    void move_into_place() {
        if (rename(temporary_.c_str(), place_.c_str()) != 0) fail_to("write", place_);
        temporary_.clear();
    }

private:
    std::string place_;
    std::string temporary_;
};

void write_to_stream(const OutputFile& output) {
    if (output.path == standard_stream) return write_standard_output(output.bytes);
    const Descriptor stream(open(output.path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!stream.is_open() || !write_fully(stream.number(), output.bytes)) fail_to("write", output.path);
}

void refuse_to_replace_source(const struct stat& existing, const std::string& path, const Sources& sources) {
    for (const SourceFile& source : sources.files()) {
        if (!source.is_library && is_same_file(existing, source.path)) {
            throw UsageError(
                fmt::format("'{}' is a source file of this program; it will not be replaced", path));
        }
    }
}

std::string escape_for_make(std::string_view path) {
    std::string escaped;
    for (const char c : path) {
        if (c == '\n') throw UsageError("--depfile cannot name a file with a line break in its name");
        if (c == '$') escaped += '$';
        if (c == ' ' || c == '\t' || c == '#' || c == ':') escaped += '\\';
        escaped += c;
    }
    return escaped;
}

}  // namespace

Input read_input(const std::string& path, std::optional<Language> language) {
    const bool is_piped = path == standard_stream;
    const std::string name = is_piped ? std::string(standard_input_name) : path;
    FileContents contents = is_piped ? read_stream(stdin) : read_file(path);
    if (!contents.problem.empty())
        throw UsageError(fmt::format("cannot read '{}': {}", name, contents.problem));
    if (!language) language = is_piped ? Language::Python : language_by_suffix(path);
    return {name, std::move(contents.bytes), *language};
}

void write_outputs(const std::vector<OutputFile>& outputs, const Sources& sources) {
    std::deque<StagedFile> staged;
    std::vector<const OutputFile*> streams;  // pipes and devices, which cannot be replaced
    for (const OutputFile& output : outputs) {
        struct stat existing {};
        const bool exists = stat(output.path.c_str(), &existing) == 0;
        if (output.path == standard_stream || (exists && !S_ISREG(existing.st_mode))) {
            streams.push_back(&output);
            continue;
        }
        if (exists) {
            refuse_to_replace_source(existing, output.path, sources);
            if (access(output.path.c_str(), W_OK) != 0) fail_to("write", output.path);
        }
        staged.emplace_back(output.path).fill(output, exists ? existing.st_mode & 0777 : mode_of_new_file());
    }
    for (const OutputFile* output : streams) write_to_stream(*output);
    for (StagedFile& file : staged) file.move_into_place();
}

void write_standard_output(std::string_view bytes) {
    if (write_fully(STDOUT_FILENO, bytes)) return;
    // `oop2wat x.py | head` has got what it wanted, and a complaint would be noise.
    if (errno == EPIPE) throw UsageError("");
    throw UsageError(fmt::format("cannot write to standard output: {}", std::strerror(errno)));
}

std::string dependency_rule(const std::string& target, const Sources& sources) {
    std::string rule = escape_for_make(target) + ":";
    std::string module_rules;  // empty rules, so that deleting a module does not stop Make
    bool is_root = true;
    for (const SourceFile& source : sources.files()) {
        if (source.is_library) continue;
        const std::string path = escape_for_make(source.path);
        if (source.path != standard_input_name) rule += " " + path;
        if (!is_root) module_rules += "\n" + path + ":\n";
        is_root = false;
    }
    return rule + "\n" + module_rules;
}

std::string_view file_name(std::string_view path) { return path.substr(path.find_last_of('/') + 1); }

bool has_suffix(std::string_view path, std::string_view suffix) {
    return path.size() >= suffix.size() &&
           strncasecmp(&path[path.size() - suffix.size()], suffix.data(), suffix.size()) == 0;
}

}  // namespace oop2wat::driver
