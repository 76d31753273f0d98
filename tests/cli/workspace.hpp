#pragma once

#include <boost/test/unit_test.hpp>
#include <string>

#include "tests/harness/expect.hpp"
#include "tests/harness/shell.hpp"

namespace oop2wat::test {

enum ExitStatus : int { Refused = 1, Unusable = 2, ProgramFailed = 3 };

// A scratch folder with a small program in each language, and one that is refused.
struct Workspace : Scratch {
    Workspace() {
        write("lamp.py", R"(class Lamp:
    def __init__(self, watts):
        self.watts = watts

    def doubled(self):
        return self.watts * 2

print(Lamp(21).doubled())
)");
        write("lamp.dol", R"(gen Lamp {
  has lit: bool
  has watts: f64
}
fun scale(x: f64, times: i32) -> f64 { x * (times as f64) }
fun greet(name: string) -> string { "hello " + name }
fun main() { println(42) }
)");
        write("broken.py", "total = 1\nprint(totl)\n");
    }
};

inline std::string repeated(std::string_view part, size_t count) {
    std::string text;
    for (size_t i = 0; i < count; ++i) text += part;
    return text;
}

}  // namespace oop2wat::test
