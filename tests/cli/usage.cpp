// Options, help, and the messages for a wrong command line.
#include <fmt/core.h>

#include "tests/cli/workspace.hpp"

namespace oop2wat::test {

BOOST_FIXTURE_TEST_SUITE(usage, Workspace)

BOOST_AUTO_TEST_CASE(help_and_version) {
    for (const char* command : {"oop2wat --help", "oop2wat -h", "oop2wat help", "oop2wat run --help"}) {
        const Outcome outcome = run(command);
        expect_status(outcome, 0, command);
        expect_within(outcome.output, "Examples:", command);
    }
    expect_output(run("oop2wat --version | grep -cE '^oop2wat [0-9]+[.][0-9]+[.][0-9]+$'"), "1\n");
}

BOOST_AUTO_TEST_CASE(the_manuals_name_every_option) {
    const auto options = split_lines(run("oop2wat --help | grep -oE -- '--[a-z-]+' | sort -u").output);
    BOOST_TEST(options.size() > 10U);
    const std::string page = read_file(project_path("docs/command-line.md"));
    const std::string manual = shell(R"(tr -d '\\' < docs/oop2wat.1)", ".").output;
    for (const std::string& option : options) {
        expect_within(page, option, "docs/command-line.md");
        expect_within(manual, option, "docs/oop2wat.1");
    }
}

BOOST_AUTO_TEST_CASE(wrong_usage_is_explained) {
    const std::pair<const char*, const char*> mistakes[] = {
        {"", "no input file"},
        {"lamp.py --breif", "did you mean '--brief'?"},
        {"chekc lamp.py", "did you mean 'check'?"},
        {"lamp.py --emit wsam", "did you mean 'wasm'?"},
        {"lamp.py -o", "missing"},
        {"lamp.py -o ''", "--output"},
        {"lamp.py lamp.dol", "second input"},
        {"run lamp.dol 3", "arguments go after --invoke"},
        {"lamp.py --json", "applies only to 'oop2wat layout'"},
        {"lamp.py --invoke f", "applies only to 'oop2wat run'"},
        {"lamp.py --depfile lamp.d", "--depfile needs -o"},
        {"lamp.py --source-map", "--source-map needs --emit wasm"},
        {"lamp.py --emit js --host wasi", "cannot go with --host wasi"},
        {"lamp.py --emit ir --brief", "--brief applies only"},
        {"lamp.py --max-memory lots", "from 64K to 4095M"},
        {"lamp.py --max-memory 63K", "from 64K to 4095M"},
        {"lamp.py --max-memory 4096M", "from 64K to 4095M"},
        {"absent.py", "cannot read 'absent.py': No such file"},
        {"run lamp.dol --invoke scael 1 2", "no export named 'scael'"},
        {"run lamp.dol --invoke scale 1", "argument"},
        {"run lamp.dol --invoke scale one 2", "'one'"},
    };
    for (const auto& [arguments, message] : mistakes) {
        expect_failure(run(fmt::format("oop2wat {}", arguments)), Unusable, message);
    }
}

BOOST_AUTO_TEST_CASE(colour_follows_the_terminal) {
    const auto is_coloured = [&](const std::string& settings, const std::string& flags) {
        write("terminal.py", "import pty, sys\npty.spawn(sys.argv[1:])\n");
        const std::string command = fmt::format(
            "env -u NO_COLOR TERM=xterm {} python3 terminal.py oop2wat check broken.py {}", settings, flags);
        const std::string shown = run(command).output;
        expect_within(shown, "totl", command);
        return shown.find('\033') != std::string::npos;
    };
    BOOST_TEST(is_coloured("", ""));
    BOOST_TEST(!is_coloured("NO_COLOR=1", ""));
    BOOST_TEST(!is_coloured("TERM=dumb", ""));
    BOOST_TEST(!is_coloured("", "--color never"));
    BOOST_TEST(is_coloured("NO_COLOR=1", "--color always"));
    BOOST_TEST(run("oop2wat check broken.py").errors.find('\033') == std::string::npos);
}

BOOST_AUTO_TEST_CASE(bash_completes_commands_options_and_files) {
    const auto offered = [&](int place, const char* previous, const char* word) {
        return run(
            fmt::format("source {}; COMP_CWORD={}; _oop2wat oop2wat '{}' '{}'; "
                        "printf '%s\\n' \"${{COMPREPLY[@]}}\" | sort",
                        shell_word(project_path("scripts/completion.bash")), place, word, previous));
    };
    write("lamp.txt", "");
    expect_output(offered(1, "oop2wat", "la"), "lamp.dol\nlamp.py\nlayout\n");
    expect_output(offered(2, "run", "--e"), "--emit\n--engine\n--export\n");
    expect_output(offered(3, "--emit", "wa"), "wasm\nwat\n");
    expect_output(offered(3, "-o", "lamp.t"), "lamp.txt\n");
    expect_output(offered(3, "--brief", "lamp.p"), "lamp.py\n");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace oop2wat::test
