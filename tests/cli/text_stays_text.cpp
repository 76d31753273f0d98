// Source text and file names reach WAT, JavaScript, JSON and C, and must not end the comment or string there.
#include <fmt/core.h>

#include "tests/cli/workspace.hpp"

namespace oop2wat::test {
namespace {

// What closes, or opens, a comment or a string in one of those languages.
const std::string marks = "(; ;) */ /* ` ${x} </script> \u2028 \f";
const std::string awkward_stem = "a\"b;) *\n(func $ x `\\";

struct Marked : Scratch {
    Marked() {
        write(awkward_stem + ".py", fmt::format(R"(class Größe:  # {0} \
    def wert(self): return '{0} " \\'  # {0}
print(Größe().wert())  # " {0} \
)",
                                                marks));
        write(awkward_stem + ".dol", fmt::format(R"(/// {0} \
gen Size {{ has int: i32 }}  // {0} \
fun main() {{ println("{0} \" \\") }}  // " {0} \
)",
                                                 marks));
    }

    Outcome oop2wat(std::string_view suffix, std::string_view rest) const {
        return run(fmt::format("oop2wat {}{} {}", shell_word(awkward_stem), suffix, rest));
    }

    const std::string printed = marks + " \" \\\n";
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(text_stays_text, Marked)

BOOST_AUTO_TEST_CASE(in_wat) {
    for (const char* suffix : {".py", ".dol"}) {
        for (const char* flags : {"--style flat", "--style folded", "--host wasi"}) {
            expect_status(oop2wat(suffix, fmt::format("{} | wat2wasm - -o x.wasm", flags)), 0, flags);
            const std::string name = shell_word(awkward_stem + suffix);
            expect_output(run(fmt::format("oop2wat run {} {}", name, flags)), printed, flags);
        }
    }
}

BOOST_AUTO_TEST_CASE(in_javascript) {
    write("start.mjs", R"(import instantiate from "./marked.mjs";
(await instantiate()).run();
)");
    for (const char* suffix : {".py", ".dol"}) {
        expect_output(oop2wat(suffix, "--emit js -o marked.mjs && node start.mjs"), printed, suffix);
    }
}

BOOST_AUTO_TEST_CASE(in_json) {
    for (const char* suffix : {".py", ".dol"}) {
        expect_status(oop2wat(suffix, "--emit manifest | python3 -m json.tool"), 0, "the manifest");
        expect_status(oop2wat(suffix, "-o x.wasm --source-map && python3 -m json.tool x.wasm.map"), 0,
                      "the source map");
    }
}

BOOST_AUTO_TEST_CASE(in_c) {
    write("use.c", "#include \"marked.h\"\nSize size;\n");
    expect_output(oop2wat(".dol", "--emit c-header -o marked.h && gcc -Wall -Werror -fsyntax-only use.c"),
                  "");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace oop2wat::test
