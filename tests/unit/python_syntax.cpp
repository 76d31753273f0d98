#include <boost/test/unit_test.hpp>

#include "python/syntax/dump.hpp"
#include "python/syntax/parse.hpp"
#include "source/limits.hpp"
#include "support/large_stack.hpp"

using namespace oop2wat;

namespace {

// The dump on one line, with brackets for its indentation and without line numbers.
std::string flatten(std::string_view dump) {
    std::string flat;
    size_t depth = 0;
    for (size_t end = dump.find('\n'); end != dump.npos; dump.remove_prefix(end + 1), end = dump.find('\n')) {
        const std::string_view line = dump.substr(0, end);
        const size_t indent = line.find_first_not_of(' ');
        if (!flat.empty()) flat += indent / 2 > depth ? "(" : std::string(depth - indent / 2, ')') + ", ";
        depth = indent / 2;
        flat += line.substr(indent, line.rfind(" @") - indent);
    }
    return flat + std::string(depth, ')');
}

std::string tree_of(const std::string& text) {
    Sources sources;
    Diagnostics diagnostics;
    const std::string dump = python::dump_ast(sources.add("a.py", text, Language::Python), diagnostics);
    return diagnostics.has_errors() ? diagnostics.all().front().text : flatten(dump);
}

void expect_statement(const std::string& text, const std::string& tree) {
    BOOST_TEST(tree_of(text) == "Module(" + tree + ")");
}

void expect_expression(const std::string& text, const std::string& tree) {
    expect_statement(text, "Expression(" + tree + ")");
}

std::string times(const std::string& text, size_t count) {
    std::string all;
    while (count-- > 0) all += text;
    return all;
}

// `make(count)` is accepted at the limit and refused just beyond it.
void expect_limit(size_t limit, const std::function<std::string(size_t)>& make) {
    std::string at_limit;
    std::string beyond;
    on_large_stack([&] {
        at_limit = tree_of(make(limit)).substr(0, 100);
        beyond = tree_of(make(limit + 1)).substr(0, 100);
    });
    BOOST_TEST(at_limit.starts_with("Module"), at_limit);
    BOOST_TEST(beyond.find("the limit of") != std::string::npos, beyond);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(python_syntax)

BOOST_AUTO_TEST_CASE(precedence_and_associativity) {
    expect_expression("a - b - c", "Binary -(Binary -(Name a, Name b), Name c)");
    expect_expression("-a ** -b", "Unary -(Binary **(Name a, Unary -(Name b)))");
    expect_expression("a | b << c // d", "Binary |(Name a, Binary <<(Name b, Binary //(Name c, Name d)))");
    expect_expression("not a is not b not in c",
                      "Unary not(Compare(Name a, Comparand is not(Name b), Comparand not in(Name c)))");
    expect_expression("a or b and c if d else e",
                      "Conditional(Or(Name a, And(Name b, Name c)), Name d, Name e)");
}

BOOST_AUTO_TEST_CASE(literals) {
    expect_expression("0x_ff, 0o17, 0b11, 1_0, 1e3, .5, 2j",
                      "Tuple(Int 255, Int 15, Int 3, Int 10, Float 1000, Float 0.5, Imaginary 2)");
    expect_expression(R"('\x41\101\u00e9\q' r'\n' """a"b""")", R"(String "AAé\\q\\na\"b")");
    expect_expression("\uFB01x", "Name fix");
    expect_expression(R"(f"{{{a!r:>{w}}" 'b' f"{c = }")",
                      R"(FString(String "{", Field r(Name a, FString(String ">", Field(Name w, -))), )"
                      R"(String "bc = ", Field r(Name c, -)))");
}

BOOST_AUTO_TEST_CASE(subscripts_displays_and_parameters) {
    expect_expression("a[::2, b:]", "Subscript(Name a, Tuple(Slice(-, -, Int 2), Slice(Name b, -, -)))");
    expect_expression("{k: 1 for k in d if k}",
                      "DictFor(Pair(Name k, Int 1), ForClause(Name k, Name d), IfClause(Name k))");
    expect_expression(
        "lambda a, /, *, b=1, **c: 0",
        "Lambda(Parameters(Parameter a positional-only(-, -), Parameter b keyword-only(-, Int 1), "
        "Parameter c keyword-rest(-, -)), Int 0)");
}

BOOST_AUTO_TEST_CASE(soft_keywords_stay_names) {
    expect_statement("let x = 1", "Assign(Name x, Int 1)");
    expect_statement("let = 1", "Assign(Name let, Int 1)");
    expect_expression("let in gene", "Compare(Name let, Comparand in(Name gene))");
    expect_expression("match(a=1)", "Call(Name match, Keyword a(Int 1))");
    expect_statement("match (a):\n case [b, *_] | (b,): pass",
                     "Match(Name a, Case(OrPattern(SequencePattern(CapturePattern b, StarPattern), "
                     "SequencePattern(CapturePattern b)), -, Block(Pass)))");
}

BOOST_AUTO_TEST_CASE(with_items_in_parentheses) {
    expect_statement("with (a as b, c): pass",
                     "With(WithItem(Name a, Name b), WithItem(Name c, -), Block(Pass))");
    expect_statement("with (a, c) as b: pass", "With(WithItem(Tuple(Name a, Name c), Name b), Block(Pass))");
}

BOOST_AUTO_TEST_CASE(declarations_are_delimited) {
    const std::string gene = "pub gene A {\n  // }\n  has s: string = \"}\"\n  docs { it's {so} }\n}";
    const std::string function = "fun f(a: i64) -> i64\n{ a }";
    Sources sources;
    Diagnostics diagnostics;
    Arena arena;
    const SourceFile& file =
        sources.add("a.py", gene + "\nx = (1 + 2) * 3  # c\n" + function, Language::Python);
    const python::ast::Node* module = python::parse(file, arena, diagnostics);
    BOOST_REQUIRE(module != nullptr);
    BOOST_TEST(sources.text((*module)[0]->span) == gene);
    BOOST_TEST(sources.text((*(*module)[1])[1]->span) == "(1 + 2) * 3");
    BOOST_TEST(sources.text((*module)[2]->span) == function);
}

BOOST_AUTO_TEST_CASE(nesting_is_limited) {
    expect_limit(limits::nesting, [](size_t n) { return times("(", n) + "1" + times(")", n); });
    expect_limit(limits::nesting, [](size_t n) {
        return times("f(k=[", n / 2) + times("-", n % 2) + "1" + times("])", n / 2);
    });
    expect_limit(limits::nesting, [](size_t n) { return times("not ", n) + "1"; });
    expect_limit(limits::nesting, [](size_t n) { return times("lambda: ", n) + "1"; });
    expect_limit(limits::nesting, [](size_t n) {
        std::string text;
        for (size_t level = 0; level < n; ++level) text += times(" ", level) + "if 1:\n";
        return text + times(" ", n) + "pass";
    });
}

BOOST_AUTO_TEST_CASE(chains_are_limited) {
    for (const char* link : {" + 1", ".a", "()", " and a", " < 1"}) {
        expect_limit(limits::chain_length, [&](size_t n) { return "a" + times(link, n); });
    }
    expect_limit(limits::chain_length, [](size_t n) { return "if a: b\n" + times("elif a: b\n", n); });
    expect_limit(limits::tree_height - limits::chain_length - 3,
                 [](size_t n) { return "a" + times(".a", limits::chain_length) + times(" + 1", n); });
}

BOOST_AUTO_TEST_SUITE_END()
