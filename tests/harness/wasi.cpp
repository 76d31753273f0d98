#include "tests/harness/wasi.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <cstdio>
#include <fstream>
#include <memory>
#include <optional>
#include <stdexcept>

namespace oop2wat::test {
namespace {

// The other end is tests/harness/wasi_server.mjs.
class WasiServer {
public:
    WasiServer() {
        const std::string replies = folder_.path("replies");
        if (mkfifo(replies.c_str(), S_IRUSR | S_IWUSR) != 0)
            throw std::runtime_error("cannot make " + replies);
        const std::string command =
            fmt::format("exec node --no-warnings tests/harness/wasi_server.mjs {} >{}",
                        shell_word(folder_.path("")), shell_word(replies));
        requests_ = popen(command.c_str(), "we");
        if (requests_ == nullptr) throw std::runtime_error("cannot start Node");
        replies_.open(replies);
    }
    WasiServer(const WasiServer&) = delete;
    WasiServer& operator=(const WasiServer&) = delete;
    ~WasiServer() { pclose(requests_); }

    // Returns nothing if Node has died.
    std::optional<Outcome> run(const std::string& module_path, const std::string& input_path) {
        fmt::print(requests_, "{}\t{}\n", module_path, input_path);
        std::fflush(requests_);
        int status = 0;
        if (!(replies_ >> status)) return std::nullopt;
        return Outcome{status, folder_.read("output"), folder_.read("errors")};
    }

private:
    Scratch folder_;
    std::FILE* requests_ = nullptr;
    std::ifstream replies_;
};

}  // namespace

Outcome run_under_wasi(const std::string& module_path, const std::string& input_path) {
    static std::unique_ptr<WasiServer> server;
    if (!server) server = std::make_unique<WasiServer>();
    if (const std::optional<Outcome> outcome = server->run(module_path, input_path)) return *outcome;
    server.reset();
    throw std::runtime_error("Node ended while it ran the module");
}

}  // namespace oop2wat::test
