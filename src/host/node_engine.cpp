// Runs a module under Node. The child shares our standard streams and gets three more files: the binary,
// a request, and one in which to say how the program ended.
#include <fcntl.h>
#include <fmt/format.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <nlohmann/json.hpp>

#include "host/adapter.hpp"
#include "host/engine.hpp"
#include "host/run.hpp"
#include "host/scripts.hpp"

namespace oop2wat::host {
namespace {

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using TemporaryFile = std::unique_ptr<std::FILE, CloseFile>;

// It has no name, and so vanishes however we end.
TemporaryFile temporary_file(std::string_view contents) {
    TemporaryFile file(std::tmpfile());
    if (!file || std::fwrite(contents.data(), 1, contents.size(), file.get()) != contents.size() ||
        std::fseek(file.get(), 0, SEEK_SET) != 0) {
        throw UsageError(fmt::format("cannot write a temporary file for Node: {}", std::strerror(errno)));
    }
    fcntl(fileno(file.get()), F_SETFD, 0);
    return file;
}

// The child inherits the limit. Gives the kilobytes of it that V8 may use.
rlim_t enlarge_stack() {
    constexpr rlim_t wanted = rlim_t{32} << 20;
    rlimit stack{};
    getrlimit(RLIMIT_STACK, &stack);
    stack.rlim_cur = std::min(wanted, stack.rlim_max);
    setrlimit(RLIMIT_STACK, &stack);
    return stack.rlim_cur / 1024 * 3 / 4;
}

// Gives the status as `waitpid` does.
int run_child(std::vector<std::string> command) {
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (std::string& word : command) arguments.push_back(word.data());
    arguments.push_back(nullptr);
    pid_t child = 0;
    if (const int error = posix_spawnp(&child, arguments[0], nullptr, nullptr, arguments.data(), environ)) {
        throw UsageError(fmt::format("--engine node needs Node.js, and `node` cannot be started: {}",
                                     std::strerror(error)));
    }
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) continue;
    return status;
}

std::string request_for_node(const std::vector<wat::ImportedFunction>& imports) {
    nlohmann::json unserved = nlohmann::json::array();
    for (const wat::ImportedFunction& import : imports) {
        if (is_served(import)) continue;
        unserved.push_back(
            {{"module", import.module}, {"name", import.name}, {"message", unserved_message(import)}});
    }
    return nlohmann::json{{"launcher", launcher_export}, {"unserved", unserved}}.dump();
}

Outcome read_outcome(std::FILE* file, int wait_status) {
    std::rewind(file);
    const nlohmann::json report = nlohmann::json::parse(file, nullptr, false);
    if (report.is_discarded()) {
        const std::string cause = WIFSIGNALED(wait_status)
                                      ? strsignal(WTERMSIG(wait_status))
                                      : fmt::format("status {}", WEXITSTATUS(wait_status));
        return {failure_status, Failure{"RuntimeError", "Node ended before the program did: " + cause}};
    }
    if (report.contains("status")) return {report["status"], std::nullopt};
    return {failure_status, Failure{report["name"], report["message"], report["file"], report["line"]}};
}

}  // namespace

Outcome run_on_node(const std::string& binary, const std::vector<wat::ImportedFunction>& imports) {
    const TemporaryFile module = temporary_file(binary);
    const TemporaryFile request = temporary_file(request_for_node(imports));
    const TemporaryFile report = temporary_file("");
    const auto descriptor = [](const TemporaryFile& file) { return std::to_string(fileno(file.get())); };

    // V8 cannot switch to optimised code within a call, and a program is one long call: hence --no-liftoff.
    const int status =
        run_child({"node", "--no-liftoff", fmt::format("--stack-size={}", enlarge_stack()),
                   "--input-type=module", "--eval", joined_scripts({"imports.js", "node_runner.js"}),
                   descriptor(module), descriptor(request), descriptor(report)});
    return read_outcome(report.get(), status);
}

}  // namespace oop2wat::host
