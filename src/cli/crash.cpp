#include "cli/crash.hpp"

#include <unistd.h>

#include <array>
#include <csignal>

namespace oop2wat::cli {
namespace {

void on_fatal_signal(int number) {
    report_internal_error(number == SIGABRT ? "aborted" : "invalid instruction or memory access");
    std::raise(number);
}

}  // namespace

void report_internal_error(std::string_view cause) {
    const std::array<std::string_view, 3> parts = {
        "oop2wat: internal error: ", cause,
        "\nThis is a fault in oop2wat, not in your program. Please report it with the source file.\n"};
    for (const std::string_view part : parts) {
        if (write(STDERR_FILENO, part.data(), part.size()) < 0) return;
    }
}

void report_fatal_signals() {
    struct sigaction action {};
    sigaction(SIGSEGV, nullptr, &action);
    if (action.sa_handler != SIG_DFL) return;  // a sanitizer is listening, and has more to say

    static std::array<char, 1 << 16> handler_stack;  // the thread's own may be what ran out
    const stack_t stack{.ss_sp = handler_stack.data(), .ss_flags = 0, .ss_size = handler_stack.size()};
    sigaltstack(&stack, nullptr);
    action.sa_handler = on_fatal_signal;
    action.sa_flags = SA_ONSTACK | SA_RESETHAND;
    for (const int number : {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT}) sigaction(number, &action, nullptr);
}

}  // namespace oop2wat::cli
