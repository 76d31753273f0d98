// Runs a module in this process, and serves the imports of both hosts. js/node_runner.js does so for Node.
#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <cmath>
#include <cstdio>
#include <cstring>

#include "host/adapter.hpp"
#include "host/engine.hpp"
#include "host/interpreter.hpp"

namespace oop2wat::host {
namespace {

// Thrown through the interpreter to end the run.
struct Stop {
    Outcome outcome;
};

[[noreturn]] void stop_with(Failure failure) { throw Stop{{failure_status, std::move(failure)}}; }

uint32_t word_argument(const HostCall& call, size_t index) {
    return static_cast<uint32_t>(call.arguments[index]);
}

char* memory_at(const HostCall& call, uint64_t address, uint64_t size) {
    if (address + size > call.memory_size) stop_with({"RuntimeError", "memory access out of bounds"});
    return call.memory + address;
}

// The text whose address is one argument and whose size is the next.
std::string_view text_argument(const HostCall& call, size_t index) {
    const uint32_t size = word_argument(call, index + 1);
    return {memory_at(call, word_argument(call, index), size), size};
}

uint32_t load_word(const HostCall& call, uint64_t address) {
    uint32_t word = 0;
    std::memcpy(&word, memory_at(call, address, sizeof word), sizeof word);
    return word;
}

void require_written(bool is_written) {
    if (!is_written) stop_with({"OSError", fmt::format("cannot write the output: {}", std::strerror(errno))});
}

void flush_output() { require_written(std::fflush(stdout) == 0); }

uint32_t write_output(std::string_view text) {
    require_written(std::fwrite(text.data(), 1, text.size(), stdout) == text.size());
    return 0;
}

uint32_t write_error(std::string_view text) {
    flush_output();
    std::fwrite(text.data(), 1, text.size(), stderr);
    return 0;
}

// Input that cannot be read counts as ended.
uint32_t read_input(const HostCall& call, uint32_t address, uint32_t capacity) {
    flush_output();
    while (true) {
        const ssize_t size = read(STDIN_FILENO, memory_at(call, address, capacity), capacity);
        if (size >= 0) return static_cast<uint32_t>(size);
        if (errno != EINTR && errno != EAGAIN) return 0;
        pollfd input{STDIN_FILENO, POLLIN, 0};
        poll(&input, 1, -1);
    }
}

// {fmt} finds the same digits as Python and turns to an exponent at the same sizes.
std::string float_text(double number) {
    if (std::isnan(number)) return "nan";
    const std::string text = fmt::format("{}", number);
    return text.find_first_not_of("-0123456789") == std::string::npos ? text + ".0" : text;
}

uint32_t print_f64(const HostCall& call) {
    const double number = call.arguments[0];
    const bool is_whole = std::trunc(number) == number && std::fabs(number) < 1e16;
    return write_output(is_whole ? std::to_string(static_cast<int64_t>(number)) : float_text(number));
}

uint32_t exit_program(const HostCall& call) {
    throw Stop{{static_cast<uint8_t>(word_argument(call, 0)), std::nullopt}};
}

uint32_t report_failure(const HostCall& call) {
    stop_with({std::string(text_argument(call, 0)), std::string(text_argument(call, 2)),
               word_argument(call, 4), word_argument(call, 5)});
}

// WASI lets a call move less than it was asked to, so these two serve only the first buffer of the list.
uint32_t report_transfer(const HostCall& call, uint32_t size) {
    std::memcpy(memory_at(call, word_argument(call, 3), sizeof size), &size, sizeof size);
    return 0;
}

uint32_t fd_write(const HostCall& call) {
    const uint64_t list = word_argument(call, 1);
    const uint32_t size = load_word(call, list + 4);
    const std::string_view text(memory_at(call, load_word(call, list), size), size);
    (word_argument(call, 0) == STDOUT_FILENO ? write_output : write_error)(text);
    return report_transfer(call, size);
}

uint32_t fd_read(const HostCall& call) {
    const uint64_t list = word_argument(call, 1);
    return report_transfer(call, read_input(call, load_word(call, list), load_word(call, list + 4)));
}

struct Service {
    std::string_view module;
    std::string_view name;
    ir::Signature signature;
    HostFunction function;
};

std::vector<Service> make_services() {
    using enum ir::Machine;
    using Call = const HostCall&;
    constexpr std::string_view wasi = "wasi_snapshot_preview1";
    return {
        {"env", "print_f64", {{F64}}, print_f64},
        {"env",
         "print_float",
         {{F64}},
         [](Call call) { return write_output(float_text(call.arguments[0])); }},
        {"env",
         "print_bool",
         {{I32}},
         [](Call call) { return write_output(word_argument(call, 0) != 0 ? "True" : "False"); }},
        {"env", "print_str", {{I32, I32}}, [](Call call) { return write_output(text_argument(call, 0)); }},
        {"env", "print_sep", {}, [](Call) { return write_output(" "); }},
        {"env", "print_newline", {}, [](Call) { return write_output("\n"); }},
        {"env", "print_err", {{I32, I32}}, [](Call call) { return write_error(text_argument(call, 0)); }},
        {"env",
         "read_input",
         {{I32, I32}, I32},
         [](Call call) { return read_input(call, word_argument(call, 0), word_argument(call, 1)); }},
        {"env", "exit_program", {{I32}}, exit_program},
        {"env", "report_failure", {{I32, I32, I32, I32, I32, I32}}, report_failure},
        {wasi, "fd_write", {{I32, I32, I32, I32}, I32}, fd_write},
        {wasi, "fd_read", {{I32, I32, I32, I32}, I32}, fd_read},
        {wasi, "proc_exit", {{I32}}, exit_program},
    };
}

const Service* find_service(const wat::ImportedFunction& import) {
    static const std::vector<Service> services = make_services();
    for (const Service& service : services) {
        if (service.module == import.module && service.name == import.name &&
            service.signature == import.signature) {
            return &service;
        }
    }
    return nullptr;
}

HostFunction serve(const wat::ImportedFunction& import) {
    if (const Service* service = find_service(import)) return service->function;
    return [&import](const HostCall&) -> uint32_t { stop_with({"ImportError", unserved_message(import)}); };
}

// What is left in the module's own buffer is written however the run ends.
Outcome launch(Interpreter& interpreter) {
    std::optional<std::string> trap;
    Outcome outcome;
    try {
        trap = interpreter.call(launcher_export);
    } catch (const Stop& stop) {
        outcome = stop.outcome;
    }
    if (trap) {
        outcome = {failure_status, *trap == "call stack exhausted"
                                       ? Failure{"RecursionError", "maximum recursion depth exceeded"}
                                       : Failure{"RuntimeError", *trap}};
        outcome.failure->file = interpreter.global(file_export);
        outcome.failure->line = interpreter.global(line_export);
    }
    interpreter.call("__flush");
    flush_output();
    return outcome;
}

}  // namespace

bool is_served(const wat::ImportedFunction& import) { return find_service(import) != nullptr; }

std::string unserved_message(const wat::ImportedFunction& import) {
    return fmt::format(
        "'{}' is imported from '{}', which `run` does not supply; --emit js lets you supply it", import.name,
        import.module);
}

Outcome run_on_wabt(const std::string& binary, const std::vector<wat::ImportedFunction>& imports) {
    std::vector<HostFunction> functions;
    functions.reserve(imports.size());
    for (const wat::ImportedFunction& import : imports) functions.push_back(serve(import));
    try {
        Interpreter interpreter(binary, functions);
        return launch(interpreter);
    } catch (const Stop& stop) {
        return stop.outcome;
    } catch (const std::bad_alloc&) {
        std::fflush(stdout);
        return {failure_status, Failure{"MemoryError", "this machine has no more memory to give"}};
    }
}

}  // namespace oop2wat::host
