// Output files are written whole or not at all.
#include <fmt/core.h>

#include "tests/cli/workspace.hpp"

namespace oop2wat::test {

BOOST_FIXTURE_TEST_SUITE(output, Workspace)

BOOST_AUTO_TEST_CASE(a_file_gets_what_standard_output_would) {
    expect_output(run("oop2wat lamp.py -o lamp.wat"), "");
    expect_output(run("oop2wat lamp.py"), read("lamp.wat"));
    expect_output(run("oop2wat lamp.py -o /dev/stdout | cat"), read("lamp.wat"));
}

BOOST_AUTO_TEST_CASE(a_refused_source_changes_no_file) {
    write("old.wat", "as it was");
    expect_failure(run("oop2wat broken.py -o old.wat --depfile old.d"), Refused, "totl");
    expect_failure(run("oop2wat broken.py -o new.wat"), Refused, "totl");
    expect_text(read("old.wat"), "as it was", "old.wat");
    expect_output(run("ls -A"), "broken.py\nlamp.dol\nlamp.py\nold.wat\n");
}

BOOST_AUTO_TEST_CASE(a_full_disk_changes_no_file) {
    write("old.wat", "as it was");
    expect_failure(run("ulimit -f 1; oop2wat lamp.py -o old.wat"), Unusable, "cannot write 'old.wat'");
    expect_failure(run("oop2wat lamp.py -o old.wat --depfile absent/old.d"), Unusable, "absent/old.d");
    expect_text(read("old.wat"), "as it was", "old.wat");
    expect_output(run("ls -A"), "broken.py\nlamp.dol\nlamp.py\nold.wat\n");
    expect_failure(run("oop2wat lamp.py > /dev/full"), Unusable, "No space left");
}

BOOST_AUTO_TEST_CASE(a_running_program_notices_a_full_disk) {
    for (const char* engine : {"wabt", "node"}) {
        const Outcome outcome = run(fmt::format("oop2wat run lamp.py --engine {} > /dev/full", engine));
        BOOST_TEST((outcome.status == Unusable || outcome.status == ProgramFailed), engine);
        expect_within(outcome.errors, "output", engine);
    }
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_ends_the_compiler_quietly) {
    write("long.py", repeated("print(1)\n", 5000));
    const Outcome outcome = run("oop2wat long.py | head -c 0");
    expect_status(outcome, Unusable, "the pipe");
    expect_text(outcome.errors, "", "standard error");
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_ends_an_endless_program) {
    write("yes.py", "while True:\n    print('y')\n");
    for (const char* engine : {"wabt", "node"}) {
        const Outcome outcome = run(fmt::format("oop2wat run yes.py --engine {} | head -n 1", engine));
        BOOST_TEST((outcome.status == Unusable || outcome.status == ProgramFailed), engine);
        expect_text(outcome.output, "y\n", engine);
    }
}

BOOST_AUTO_TEST_CASE(links_and_modes_survive) {
    expect_output(run("touch real.wat && chmod 640 real.wat && ln -s real.wat link.wat && "
                      "oop2wat lamp.py -o link.wat && readlink link.wat && stat -c %a real.wat"),
                  "real.wat\n640\n");
    expect_within(read("real.wat"), "(module", "real.wat");
}

BOOST_AUTO_TEST_CASE(a_source_is_never_replaced) {
    const std::string source = read("lamp.py");
    expect_failure(run("oop2wat lamp.py -o ./lamp.py"), Unusable, "will not be replaced");
    expect_text(read("lamp.py"), source, "lamp.py");
}

BOOST_AUTO_TEST_CASE(make_reads_the_depfile) {
    write("main.py", "import parts\nprint(parts.count)\n");
    write("my lib/parts.py", "count = 3\n");
    write("Makefile", "main.wat:\n\t@echo stale\ninclude main.d\n");
    expect_output(run("oop2wat main.py -I 'my lib' -o main.wat --depfile main.d"), "");
    expect_text(read("main.d"), "main.wat: main.py my\\ lib/parts.py\n\nmy\\ lib/parts.py:\n", "main.d");
    const std::string make = "env -u MAKEFLAGS make -s";
    expect_output(run(make), "");
    expect_output(run("touch -d 2000-01-01 main.py main.wat && " + make), "stale\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace oop2wat::test
