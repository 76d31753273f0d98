// Files as editors save them give the same result as clean ones, or a message that names the cause.
#include <fmt/core.h>

#include "tests/cli/workspace.hpp"

namespace oop2wat::test {
namespace {

struct Greetings : Scratch {
    Greetings() {
        write("clean.py",
              "# Grüße\ndef greet(name):\n    if name:\n        print('''héllo\nto''', "
              "name)\n\ngreet('Zoë')\n");
        write("clean.dol",
              "// Grüße\nfun main() {\n    println(\"héllo\")\n    // who\n    println(\"to Zoë\")\n}\n");
    }

    // Saves the clean file again through a filter, as NAME.py or NAME.dol.
    std::string saved(std::string_view filter, std::string_view suffix) const {
        std::string name = fmt::format("saved.{}", suffix);
        expect_status(run(fmt::format("({}) < clean.{} > {}", filter, suffix, name)), 0, filter);
        return name;
    }

    void expect_greeting(const std::string& name, std::string_view what) const {
        expect_output(run("oop2wat run " + shell_word(name)), "héllo\nto Zoë\n", what);
    }
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(ordinary_files, Greetings)

BOOST_AUTO_TEST_CASE(encodings_and_line_ends) {
    for (const char* filter : {
             R"(printf '\xEF\xBB\xBF'; cat)",
             R"(printf '\xFF\xFE'; iconv -t UTF-16LE)",
             R"(printf '\xFE\xFF'; iconv -t UTF-16BE)",
             R"(printf '\xFF\xFE'; sed 's/$/\r/' | iconv -t UTF-16LE)",
             R"(sed 's/$/\r/')",
             R"(tr '\n' '\r')",
             R"(sed 's/    /\t/g')",
             R"(head -c -1)",
             R"(cat; printf '\n  \n\t')",
             R"(echo '#!/usr/bin/env -S oop2wat run'; cat)",
         }) {
        for (const char* suffix : {"py", "dol"}) expect_greeting(saved(filter, suffix), filter);
    }
}

BOOST_AUTO_TEST_CASE(a_coding_line) {
    for (const char* filter :
         {"echo '# -*- coding: latin-1 -*-'; iconv -t LATIN1", "echo '# coding=utf-8'; cat",
          "echo '#!/bin/python'; echo '# coding: cp1252'; iconv -t CP1252"}) {
        expect_greeting(saved(filter, "py"), filter);
    }
}

BOOST_AUTO_TEST_CASE(unusual_names) {
    for (const char* stem : {"My Lessons/week 1", "übung/练习", "it's; (a) \"test\"", "./-dash"}) {
        for (const auto& [clean, suffix] : {std::pair{"clean.py", ".PY"}, {"clean.dol", ".Dol"}}) {
            const std::string name = std::string(stem) + suffix;
            write(name, read(clean));
            expect_greeting(name, name);
            expect_output(run("oop2wat run --host wasi " + shell_word(name)), "héllo\nto Zoë\n", name);
        }
    }
}

BOOST_AUTO_TEST_CASE(an_empty_file) {
    expect_output(run("touch empty.py && oop2wat run empty.py && oop2wat empty.py | wat2wasm - -o x.wasm"),
                  "");
    expect_output(run("touch empty.dol && oop2wat empty.dol | wat2wasm - -o x.wasm"), "");
}

BOOST_AUTO_TEST_CASE(what_is_not_text) {
    for (const char* suffix : {"py", "dol"}) {
        const auto check = [&](const char* filter) { return run("oop2wat " + saved(filter, suffix)); };
        expect_failure(check("iconv -t LATIN1"), Refused, "error: byte 0xFC is not UTF-8");
        expect_failure(check("iconv -t UTF-16LE"), Refused, "UTF-16 without a byte-order mark");
        expect_failure(check("gzip"), Refused, "binary file");
        expect_failure(run(fmt::format("mkdir a.{0} && oop2wat a.{0}", suffix)), Unusable, "folder");
    }
}

BOOST_AUTO_TEST_CASE(text_pasted_from_slides) {
    const std::tuple<const char*, const char*, const char*, const char*> pastes[] = {
        {"py", "print(“hi”)\n", ":1:7: error: ", "quote"},
        {"dol", "fun main() { println(“hi”) }\n", ":1:22: error: ", "quote"},
        {"py", "x =\u00A01\n", ":1:4: error: ", "no-break space"},
        {"dol", "const X =\u00A01\n", ":1:10: error: ", "no-break space"},
        {"py", "if 1:\n        x = 1\n\ty = 2\n", ":3:", "tabs"},
        {"py", "print 'hi'\n", ":1:", "print("},
        {"py", ">>> print(1)\n1\n", ":1:1: error: ", "prompt"},
    };
    for (const auto& [suffix, text, place, cause] : pastes) {
        write(fmt::format("pasted.{}", suffix), text);
        const Outcome outcome = run(fmt::format("oop2wat pasted.{}", suffix));
        expect_failure(outcome, Refused, place);
        expect_within(outcome.errors, cause, "the message");
    }
}

BOOST_AUTO_TEST_CASE(carets_line_up_under_wide_and_combining_characters) {
    write("wide.py", "print('日本', 'e\u0301', oops)\n");
    const size_t columns_before = std::string_view("print('WWWW', 'e', ").size();
    expect_failure(run("oop2wat wide.py"), Refused, "| " + std::string(columns_before, ' ') + "^");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace oop2wat::test
