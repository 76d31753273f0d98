// Both sides of each limit: at it a program runs, and past it the refusal is short and names the limit.
#include "source/limits.hpp"

#include <fmt/core.h>

#include <bit>
#include <cstdlib>
#include <functional>

#include "tests/cli/workspace.hpp"

namespace oop2wat::test {
namespace {

// Makes a program of a given size, which prints 1.
using Maker = std::function<std::string(size_t)>;

// `pattern` once for each number from 1 to `count`, with {0} for the number and {1} for the one before.
std::string numbered(std::string_view pattern, size_t count) {
    std::string text;
    for (size_t n = 1; n <= count; ++n) text += fmt::format(fmt::runtime(pattern), n, n - 1);
    return text;
}

std::string dol_printing(const std::string& value) { return "fun main() { println(" + value + ") }\n"; }

struct Limited : Scratch {
    // AddressSanitizer reserves terabytes, so it cannot start under the cap.
    Outcome capped(const std::string& arguments) const {
        const char* cap = std::getenv("ASAN_OPTIONS") == nullptr ? "ulimit -v 2000000; " : "";
        return run(fmt::format("{}oop2wat {}", cap, arguments));
    }

    void expect_runs(const std::string& name, const std::string& text) const {
        write(name, text);
        expect_output(capped("run " + name), "1\n", name);
        expect_output(capped("run -O " + name), "1\n", name + " with -O");
    }

    void expect_refusal(const std::string& name, const std::string& text, const std::string& reason) const {
        write(name, text);
        const Outcome outcome = capped(name);
        expect_failure(outcome, Refused, reason);
        for (const std::string& line : split_lines(outcome.errors)) BOOST_TEST(line.size() < 500U);
    }

    // `overhead` is how much of the limit the frame around the repeated part uses.
    void expect_limit(const std::string& name, size_t limit, size_t overhead, const Maker& make) const {
        expect_runs(name, make(limit - overhead));
        for (const size_t size : {limit + 1, limit * 10})
            expect_refusal(name, make(size), std::to_string(limit));
    }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(stated_limits, Limited)

BOOST_AUTO_TEST_CASE(file_size) {
    const auto padded = [](std::string text, size_t size) { return text.append(size - text.size(), 'x'); };
    for (const auto& [name, start] : {std::pair<std::string, std::string>{"long.py", "print(1)\n#"},
                                      {"long.dol", dol_printing("1") + "//"}}) {
        expect_runs(name, padded(start, limits::file_size));
        expect_refusal(name, padded(start, limits::file_size + 1), "larger than the limit");
    }
    expect_failure(run("yes | oop2wat -"), Refused, "larger than the limit");
}

BOOST_AUTO_TEST_CASE(brackets) {
    const Maker nested = [](size_t n) { return repeated("(", n) + "1" + repeated(")", n); };
    expect_limit("deep.py", limits::nesting, 2, [&](size_t n) { return "print(" + nested(n) + ")"; });
    expect_limit("deep.dol", limits::nesting, 3, [&](size_t n) { return dol_printing(nested(n)); });
}

BOOST_AUTO_TEST_CASE(prefix_operators) {
    const Maker negated = [](size_t n) { return repeated("- ", n + n % 2) + "1"; };
    expect_limit("signs.py", limits::nesting, 2, [&](size_t n) { return "print(" + negated(n) + ")"; });
    expect_limit("signs.dol", limits::nesting, 4, [&](size_t n) { return dol_printing(negated(n)); });
}

BOOST_AUTO_TEST_CASE(blocks) {
    expect_limit("blocks.py", limits::nesting, 2, [](size_t n) {
        std::string text = "x = 1\n";
        for (size_t depth = 0; depth < n; ++depth) text += repeated(" ", depth) + "if x:\n";
        return text + repeated(" ", n) + "print(x)\n";
    });
    expect_limit("blocks.dol", limits::nesting, 3, [](size_t n) {
        return "fun main() {\n" + repeated("while true {\n", n) + "println(1)\nreturn\n" +
               repeated("}\n", n + 1);
    });
}

BOOST_AUTO_TEST_CASE(cleanups) {
    constexpr size_t deepest_cleanup = 5;
    expect_limit("cleanups.py", deepest_cleanup, 0, [](size_t n) {
        std::string text;
        for (size_t depth = 0; depth < n; ++depth)
            text += fmt::format("{0}try:\n{0} x = int('1')\n{0}finally:\n", repeated(" ", depth));
        return text + repeated(" ", n) + "print(x)\n";
    });
}

BOOST_AUTO_TEST_CASE(operator_chains) {
    expect_limit("sum.py", limits::chain_length, 0,
                 [](size_t n) { return "x = 1\ny = x" + repeated(" * x", n) + "\nprint(y)"; });
    expect_limit("sum.dol", limits::chain_length, 0,
                 [](size_t n) { return "const X = 1\n" + dol_printing("X" + repeated(" * X", n)); });
}

BOOST_AUTO_TEST_CASE(attribute_chains) {
    expect_limit("ring.py", limits::chain_length, 1, [](size_t n) {
        return "class Ring:\n    one = 1\nring = Ring()\nring.next = ring\nprint(ring" +
               repeated(".next", n) + ".one)";
    });
    expect_limit("ring.dol", limits::chain_length, 1, [](size_t n) {
        return "gen Ring {\n has one: i64\n has next: &Ring\n}\nfun far(ring: &Ring) -> i64 { ring" +
               repeated(".next", n) + ".one }\n" + dol_printing("1");
    });
}

BOOST_AUTO_TEST_CASE(else_if_chains) {
    expect_limit("elif.py", limits::chain_length, 0, [](size_t n) {
        return "x = 1\nif x == 0:\n    pass\n" + numbered("elif x == {0}:\n    print({0})\n", n);
    });
    expect_limit("elif.dol", limits::chain_length, 1, [](size_t n) {
        return "fun main() {\nlet x = 1\nif x == 0 {}\n" +
               numbered("else if x == {0} {{ println({0}) }}\n", n) + "}";
    });
}

BOOST_AUTO_TEST_CASE(inheritance_depth) {
    expect_limit("line.py", limits::inheritance_depth, 0, [](size_t n) {
        return "class C0:\n    def one(self): return 1\n" + numbered("class C{0}(C{1}): pass\n", n) +
               fmt::format("print(C{}().one())", n);
    });
    expect_limit("line.dol", limits::inheritance_depth, 0, [](size_t n) {
        return "gen G0 { has one: i64 }\n" + numbered("gen G{0} extends G{1} {{}}\n", n) +
               dol_printing(fmt::format("G{} {{ one: 1 }}.one", n));
    });
}

BOOST_AUTO_TEST_CASE(record_size) {
    const Maker doubling = [](size_t n) {
        return "gen G0 { has x: i64 }\n" + numbered("gen G{0} {{\n has a: G{1}\n has b: G{1}\n}}\n", n) +
               dol_printing("1");
    };
    const size_t doublings = std::countr_zero(limits::record_size / sizeof(int64_t));
    expect_runs("record.dol", doubling(doublings));
    for (const size_t n : {doublings + 1, doublings * 10}) expect_refusal("record.dol", doubling(n), "limit");
}

BOOST_AUTO_TEST_CASE(generic_depth) {
    expect_limit("generic.dol", limits::generic_depth, 1, [](size_t n) {
        return "fun f0<T>(x: T) -> T { x }\n" + numbered("fun f{0}<T>(x: T) -> T {{ f{1}(x) }}\n", n) +
               dol_printing(fmt::format("f{}(1)", n));
    });
    expect_refusal("endless.dol", "fun grow<T>(x: T) -> i64 { grow((x, x)) }\n" + dol_printing("grow(1)"),
                   "limit");
}

BOOST_AUTO_TEST_CASE(import_depth) {
    write("m0.py", "one = 1\n");
    expect_limit("root.py", limits::import_depth, 1, [&](size_t n) {
        for (size_t m = 1; m <= n; ++m)
            write(fmt::format("m{}.py", m), fmt::format("from m{} import one\n", m - 1));
        return fmt::format("from m{} import one\nprint(one)", n);
    });
    write("m0.dol", "pub const ONE = 1\n");
    expect_limit("root.dol", limits::import_depth, 1, [&](size_t n) {
        for (size_t m = 1; m <= n; ++m)
            write(fmt::format("m{}.dol", m), fmt::format("pub use m{}.ONE\n", m - 1));
        return fmt::format("use m{}.ONE\n", n) + dol_printing("ONE");
    });
}

BOOST_AUTO_TEST_CASE(shown_messages) {
    write("many.py", numbered("print(unknown{0})\n", limits::shown_diagnostics * 10));
    expect_text(run("oop2wat many.py 2>&1 | grep -c '^many.py.*: error: '").output,
                fmt::format("{}\n", limits::shown_diagnostics), "the count of messages");
}

BOOST_AUTO_TEST_CASE(deep_recursion) {
    write("deep.py", "def down(n):\n    return down(n - 1) + 1 if n else 0\nprint(down(100000))\n");
    expect_output(run("oop2wat run deep.py"), "100000\n");
    expect_output(run("oop2wat run deep.py --engine node"), "100000\n");
}

BOOST_AUTO_TEST_CASE(endless_recursion) {
    write("down.py", "def down(n):\n    return down(n + 1) + 1\nprint('start')\ndown(0)\n");
    write(
        "down.dol",
        "fun down(n: i64) -> i64 { down(n + 1) + 1 }\nfun main() {\nprintln(\"start\")\nprintln(down(0))\n}");
    for (const char* name : {"down.py", "down.dol"}) {
        for (const char* flags : {"", "-O", "--engine node", "--engine node -O", "--host wasi"}) {
            const Outcome outcome = run(fmt::format("oop2wat run {} {}", name, flags));
            expect_status(outcome, ProgramFailed, flags);
            expect_text(outcome.output, "start\n", flags);
            expect_within(outcome.errors, "RecursionError", flags);
        }
    }
}

BOOST_AUTO_TEST_CASE(memory) {
    write("hoard.py", "text = 'x' * 3000000\nprint(len(text) // 3000000)\n");
    expect_output(run("oop2wat run hoard.py --max-memory 4M"), "1\n");
    expect_failure(run("oop2wat run hoard.py --max-memory 2M"), ProgramFailed, "MemoryError");
}

BOOST_AUTO_TEST_CASE(integers) {
    write("edge.py", "n = 2 ** 52\nprint(n - 1 + n)\nprint(n + n)\n");
    const Outcome outcome = run("oop2wat run edge.py");
    expect_status(outcome, ProgramFailed, "edge.py");
    expect_text(outcome.output, "9007199254740991\n", "the output");
    expect_within(outcome.errors, "edge.py:3: OverflowError", "standard error");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace oop2wat::test
