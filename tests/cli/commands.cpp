// Each command and each product, as a user meets it.
#include <fmt/core.h>

#include "tests/cli/workspace.hpp"

namespace oop2wat::test {

BOOST_FIXTURE_TEST_SUITE(commands, Workspace)

BOOST_AUTO_TEST_CASE(every_form_of_wat_assembles) {
    for (const char* file : {"lamp.py", "lamp.dol"}) {
        for (const char* flags :
             {"--brief", "--brief -O", "--brief --host wasi", "--style flat", "--style folded",
              "--heap-pointer memory", "--export pub", "--max-memory 64K", "--max-memory 4095M"}) {
            const std::string command = fmt::format("oop2wat {} {} | wat2wasm - -o x.wasm", file, flags);
            expect_status(run(command), 0, command);
        }
        for (const char* flags : {"--style flat", "--style folded", "--heap-pointer memory", "--host wasi",
                                  "--engine node", "--engine node --host wasi"}) {
            expect_output(run(fmt::format("oop2wat run {} {}", file, flags)), "42\n", flags);
        }
    }
}

BOOST_AUTO_TEST_CASE(the_binary_is_what_wat2wasm_makes) {
    expect_output(run("oop2wat lamp.py | wat2wasm - -o piped.wasm && oop2wat lamp.py -o direct.wasm && "
                      "cmp piped.wasm direct.wasm && oop2wat lamp.py --emit wasm | cmp - piped.wasm"),
                  "");
}

BOOST_AUTO_TEST_CASE(the_same_input_gives_the_same_bytes) {
    const std::string generate = shell_word(project_path("scripts/random-programs")) + " --show 5 > mixed.py";
    expect_status(run(generate), 0, generate);
    for (const char* command : {"oop2wat mixed.py", "oop2wat mixed.py -O", "oop2wat lamp.dol -O"}) {
        expect_output(run(command), run(command).output, command);
    }
}

BOOST_AUTO_TEST_CASE(the_syntax_tree_needs_only_syntax) {
    expect_within(run("oop2wat broken.py --emit ast").output, "totl", "the tree");
    expect_within(run("oop2wat lamp.dol --emit ast").output, "watts", "the tree");
    expect_failure(run("echo 'print(' | oop2wat - --emit ast"), Refused, "<stdin>:1:");
}

BOOST_AUTO_TEST_CASE(the_ir_names_the_users_functions) {
    expect_within(run("oop2wat lamp.py --emit ir").output, "doubled", "the IR");
    expect_within(run("oop2wat lamp.dol --emit ir -O").output, "scale", "the IR");
}

BOOST_AUTO_TEST_CASE(layout_as_a_table_and_as_json) {
    expect_within(run("oop2wat layout lamp.dol").output, "padding", "the table");
    write("show.py", R"(import json, sys
for record in json.load(sys.stdin)["records"]:
    print(record["name"], record["size"], [field["offset"] for field in record["fields"]])
)");
    expect_output(run("oop2wat layout lamp.dol --json | python3 show.py"), "Lamp 16 [0, 8]\n");
    expect_output(run("oop2wat layout lamp.py --json | python3 show.py"), "Lamp 8 [0]\n");
}

BOOST_AUTO_TEST_CASE(the_language_comes_from_the_suffix_or_the_option) {
    expect_output(run("oop2wat run - < lamp.py"), "42\n");
    expect_output(run("oop2wat run --lang dol - < lamp.dol"), "42\n");
    expect_failure(run("(echo '// a lamp'; cat lamp.dol) | oop2wat run -"), Refused, "pass --lang dol");
    expect_within(run("oop2wat run - < lamp.dol").errors, "pass --lang dol", "standard error");
    expect_output(run("cp lamp.py lamp.multi && oop2wat run lamp.multi"), "42\n");
    expect_failure(run("cp lamp.dol lamp.txt && oop2wat run lamp.txt"), Unusable, "cannot tell the language");
    expect_output(run("oop2wat run lamp.txt --lang dol"), "42\n");
}

BOOST_AUTO_TEST_CASE(invoke_takes_numbers_and_text) {
    expect_output(run("oop2wat run lamp.dol --invoke scale -2.5 3"), "-7.5\n");
    expect_output(run("oop2wat run lamp.dol --invoke greet 'Zoë K'"), "hello Zoë K\n");
    expect_output(run("oop2wat run lamp.dol --invoke greet -- --help"), "hello --help\n");
}

BOOST_AUTO_TEST_CASE(check_goes_through_every_file) {
    expect_output(run("oop2wat check lamp.py lamp.dol"), "");
    write("also.py", "print(1 +)\n");
    const Outcome outcome = run("oop2wat check broken.py lamp.py also.py");
    expect_failure(outcome, Refused, "broken.py:2:7: error: ");
    expect_within(outcome.errors, "did you mean 'total'?", "standard error");
    expect_within(outcome.errors, "also.py:1:", "standard error");
    expect_failure(run("oop2wat check absent.py broken.py"), Unusable, "broken.py:2:7");
}

BOOST_AUTO_TEST_CASE(a_failure_keeps_what_was_printed_and_names_its_line) {
    write("fails.py", "def half(n):\n    return 10 // n\nprint(half(5))\nprint(half(0))\n");
    for (const char* engine : {"wabt", "node"}) {
        const Outcome outcome = run(fmt::format("oop2wat run fails.py --engine {}", engine));
        expect_status(outcome, ProgramFailed, engine);
        expect_text(outcome.output, "2\n", engine);
        expect_within(outcome.errors, "fails.py:2: ZeroDivisionError: integer division", engine);
    }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace oop2wat::test
