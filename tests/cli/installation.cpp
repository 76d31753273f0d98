#include <fmt/core.h>

#include "tests/cli/workspace.hpp"

namespace oop2wat::test {
namespace {

// Takes the compiler under test as it is, instead of building another.
std::string make_command(std::string_view arguments) {
    return fmt::format(
        R"(built=$(command -v oop2wat); env -u MAKEFLAGS make -s -C {} COMPILER="$built" -o "$built" {})",
        shell_word(project_path(".")), arguments);
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(installation, Workspace)

BOOST_AUTO_TEST_CASE(install_then_uninstall) {
    const std::string place = " PREFIX=/opt DESTDIR=" + shell_word(path("new root"));
    expect_status(run(make_command("install" + place)), 0, "make install");
    expect_output(run("'new root/opt/bin/oop2wat' run lamp.py"), "42\n");
    BOOST_TEST(has("new root/opt/share/man/man1/oop2wat.1"));
    BOOST_TEST(has("new root/opt/share/bash-completion/completions/oop2wat"));
    BOOST_TEST(has("new root/opt/share/doc/oop2wat/docs/limits.md"));
    expect_status(run(make_command("uninstall" + place)), 0, "make uninstall");
    expect_output(run("find 'new root' -type f"), "");
}

BOOST_AUTO_TEST_CASE(the_source_package_has_all_that_the_build_names) {
    expect_status(run(make_command("dist BUILD=" + shell_word(path("out")))), 0, "make dist");
    expect_status(run("tar -xf out/oop2wat-*.tar.gz && env -u MAKEFLAGS make -n -C oop2wat-* install"), 0,
                  "planning a build from the package");
    expect_output(run("find oop2wat-* -name node_modules -o -name '*.o'"), "");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace oop2wat::test
