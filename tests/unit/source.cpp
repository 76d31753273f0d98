#include <boost/test/unit_test.hpp>

#include "source/decode.hpp"
#include "source/diagnostics.hpp"
#include "source/excerpt.hpp"
#include "source/limits.hpp"

using namespace oop2wat;
using namespace std::string_view_literals;

namespace {

std::string decoded(std::string_view bytes, Language language = Language::Python) {
    const Decoded result = decode_text(bytes, language);
    return result.problem ? result.problem->text : result.text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(source)

BOOST_AUTO_TEST_CASE(files_as_editors_save_them) {
    BOOST_TEST(decoded("\xEF\xBB\xBFx\r\ny\rz") == "x\ny\nz");
    BOOST_TEST(decoded("\xFF\xFEx\0\r\0\n\0\xE9\0"sv) == "x\né");
    BOOST_TEST(decoded("\xFE\xFF\0x\xD8\x3D\xDE\0"sv) == "x\U0001F600");
    BOOST_TEST(decoded("#!python\n# -*- coding: latin-1 -*-\n\xE9") ==
               "#!python\n# -*- coding: latin-1 -*-\né");
    BOOST_TEST(decoded("# coding=cp1252\n\x80") == "# coding=cp1252\n€");
}

BOOST_AUTO_TEST_CASE(files_that_are_not_text) {
    BOOST_TEST(decoded("x\n# coding: latin-1\n\xE9") == "byte 0xE9 is not UTF-8; save the file as UTF-8");
    BOOST_TEST(decoded("# coding: klingon\n").starts_with("unknown encoding 'KLINGON'"));
    BOOST_TEST(decoded("\0asm\1\0\0\0"sv, Language::Dol).starts_with("this is a binary file"));
    BOOST_TEST(decoded("x\0=\0"sv).starts_with("the file looks like UTF-16"));
}

BOOST_AUTO_TEST_CASE(file_size_is_limited) {
    BOOST_TEST(!decode_text(std::string(limits::file_size, ' '), Language::Dol).problem);
    BOOST_TEST(decoded(std::string(limits::file_size + 1, ' ')) ==
               "the file is larger than the limit of 16 MiB");
}

BOOST_AUTO_TEST_CASE(carets_follow_display_width) {
    const std::string_view line = "\t你e\u0301 = 好";
    const Excerpt excerpt = make_excerpt(line, line.find("好"), line.size());
    BOOST_TEST(excerpt.indent == 10U);
    BOOST_TEST(excerpt.width == 2U);
}

BOOST_AUTO_TEST_CASE(long_lines_are_cut_around_the_mark) {
    const std::string line = std::string(5000, 'a') + "?" + std::string(5000, 'b');
    const Excerpt excerpt = make_excerpt(line, 5000, 5001);
    BOOST_TEST(excerpt.text.size() < 200U);
    BOOST_TEST(excerpt.text[excerpt.indent] == '?');
}

BOOST_AUTO_TEST_CASE(messages_are_sorted_merged_and_counted) {
    Sources sources;
    const FileId file = sources.add("a.py", "one\ntwo \x1B[0m\n", Language::Python).id;
    Diagnostics diagnostics;
    diagnostics.error({file, 4, 7}, "second");
    diagnostics.error({file, 4, 7}, "second");
    diagnostics.warning({file, 1, 1}, "first").note({}, "a remark");
    BOOST_TEST(diagnostics.render(sources, false) ==
               "a.py:1:2: warning: first\n    1 | one\n      |  ^\n      = note: a remark\n"
               "a.py:2:1: error: second\n    2 | two <U+001B>[0m\n      | ^~~\n");
    BOOST_TEST(diagnostics.render(sources, true).find("\x1B[1;31merror:") != std::string::npos);

    for (size_t count = 0; count < limits::shown_diagnostics; ++count)
        diagnostics.error({}, std::to_string(count));
    BOOST_TEST(diagnostics.render(sources, false).ends_with("2 more not shown\n"));
}

BOOST_AUTO_TEST_CASE(suggestions_are_near) {
    BOOST_TEST(did_you_mean("totla", {"title", "total"}) == "; did you mean 'total'?");
    BOOST_TEST(did_you_mean("true", {"tree", "True"}) == "; did you mean 'True'?");
    BOOST_TEST(did_you_mean("x", {"y", "index"}) == "");
}

BOOST_AUTO_TEST_SUITE_END()
