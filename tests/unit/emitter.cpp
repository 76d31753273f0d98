// Hand-built IR, for the shapes that no short source program is sure to produce.
#include <fmt/format.h>

#include <boost/test/unit_test.hpp>

#include "ir/builder.hpp"
#include "ir/verify.hpp"
#include "layout/layout.hpp"
#include "tests/harness/expect.hpp"
#include "wat/emit.hpp"
#include "wat/escape.hpp"

namespace oop2wat::test {
namespace {

using ir::Builder;
using ir::Kind;
using ir::Node;
using ir::Op;
using ir::Primitive;

struct HandBuilt {
    ir::Module module;
    Sources sources;
    Options options;
    wat::Output output;

    ir::FunctionId last_function() const { return static_cast<ir::FunctionId>(module.functions.size() - 1); }

    Builder function(Symbol name, ir::Type result, std::initializer_list<ir::Type> parameters = {}) {
        ir::Function& function = module.functions.emplace_back();
        function.name = name;
        function.result = result;
        for (const ir::Type type : parameters) function.locals.push_back({"p", type, {}, false});
        function.parameter_count = static_cast<uint32_t>(parameters.size());
        return {module, function};
    }

    Builder exported(Symbol name, ir::Type result) {
        Builder build = function(name, result);
        build.function().exports = {name};
        return build;
    }

    void add_uncaught() {
        Builder build = function("uncaught", Kind::Never, {Kind::Tagged});
        build.function().is_library = true;
        build.function().body = build.fail("Uncaught", build.string(""));
        module.uncaught = last_function();
    }

    // What wasm-interp logs as it calls each export.
    std::string run() {
        layout::lay_out(module);
        expect_valid();
        output = wat::emit(module, sources, options, wat::Origins::Keep);
        expect_valid();
        BOOST_TEST(output.origins.size() == split_lines(output.text).size());
        const Scratch scratch;
        scratch.write("m.wat", output.text);
        const Outcome outcome =
            scratch.run("wat2wasm m.wat && wasm-interp --dummy-import-func --run-all-exports m.wasm");
        expect_status(outcome, 0, output.text);
        return outcome.output;
    }

    void expect_valid() const {
        for (const std::string& breach : ir::verify(module, wat::runtime_signature)) BOOST_ERROR(breach);
    }

    bool has_text(std::string_view part) const { return output.text.find(part) != std::string::npos; }
};

Node* i32(Builder& build, int value) { return build.integer(Kind::I32, value); }
Node* sum(Builder& build, Node* left, Node* right) { return build.binary(Primitive::Add, left, right); }
Node* raise(Builder& build, int value) {
    return build.make(Op::Throw, Kind::Never, {build.make(Op::Tag, Kind::Tagged, {i32(build, value)})});
}
Node* suspend(Builder& build, Node* value) { return build.make(Op::Suspend, Kind::Void, {value}); }

Node* constant(Builder& build, Kind kind, double value) {
    return ir::is_float(ir::machine_of(kind)) ? build.real(kind, value)
                                              : build.integer(kind, static_cast<int64_t>(value));
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(emitter, HandBuilt)

BOOST_AUTO_TEST_CASE(conversions_agree_at_compile_time_and_at_run_time) {
    const struct {
        Kind from;
        double value;
        Kind to;
        const char* result;
    } cases[] = {{Kind::I32, 200, Kind::I8, "i32:4294967240"},
                 {Kind::I8, -1, Kind::U16, "i32:65535"},
                 {Kind::I8, -1, Kind::U64, "i64:18446744073709551615"},
                 {Kind::U32, 4e9, Kind::I64, "i64:4000000000"},
                 {Kind::I64, 0x1p32, Kind::Bool, "i32:1"},
                 {Kind::U64, -1, Kind::F64, "f64:18446744073709551616.0"},
                 {Kind::F64, 1e30, Kind::I32, "i32:2147483647"},
                 {Kind::F32, 300, Kind::U8, "i32:255"},
                 {Kind::F64, -300, Kind::I8, "i32:4294967168"},
                 {Kind::F64, 2.9, Kind::I64, "i64:2"},
                 {Kind::F64, -0.5, Kind::WholeInF64, "f64:0.0"},
                 {Kind::F64, 0.5, Kind::BoolInF64, "f64:1.0"},
                 {Kind::WholeInF64, 0x1p32 + 5, Kind::I32, "i32:5"},
                 {Kind::AddressInF64, 3e9, Kind::Address, "i32:3000000000"}};
    for (size_t i = 0; i < std::size(cases); ++i) {
        Builder folded = exported(fmt::format("folded{}", i), cases[i].to);
        folded.function().body = folded.convert(constant(folded, cases[i].from, cases[i].value), cases[i].to);
        Builder live = exported(fmt::format("live{}", i), cases[i].to);
        const ir::LocalId value = live.add_local("value", cases[i].from);
        live.function().body = live.sequence({live.set(value, constant(live, cases[i].from, cases[i].value)),
                                              live.convert(live.get(value), cases[i].to)});
    }
    const std::string log = run();
    for (size_t i = 0; i < std::size(cases); ++i) {
        for (const char* way : {"folded", "live"})
            expect_within(log, fmt::format("{}{}() => {}", way, i, cases[i].result), "the log");
    }
}

BOOST_AUTO_TEST_CASE(tagged_constants_are_what_the_runtime_makes) {
    const double numbers[] = {0, -1, 0x1p49 - 1, 0x1p49, -0x1p49, -0x1p49 - 1};
    for (size_t i = 0; i < std::size(numbers); ++i) {
        Builder build = exported(fmt::format("same{}", i), Kind::Bool);
        Node* tagged = build.make(Op::Tag, Kind::Tagged, {build.real(Kind::WholeInF64, numbers[i])});
        build.function().body =
            build.binary(Primitive::Equal, build.call_runtime("untag_int", Kind::WholeInF64, {tagged}),
                         build.real(Kind::WholeInF64, numbers[i]));
    }
    const std::string log = run();
    for (size_t i = 0; i < std::size(numbers); ++i)
        expect_within(log, fmt::format("same{}() => i32:1", i), "the log");
}

BOOST_AUTO_TEST_CASE(an_int_is_never_negative_zero) {
    Builder build = exported("product", Kind::WholeInF64);
    build.function().body =
        build.binary(Primitive::Multiply, build.real(Kind::WholeInF64, 0), build.real(Kind::WholeInF64, -3));
    expect_within(run(), "product() => f64:0.0", "the log");
}

BOOST_AUTO_TEST_CASE(an_operand_that_never_returns_ends_its_expression) {
    Builder build = exported("early", Kind::I32);
    Node* leaves = build.choose(build.unary(Primitive::IsZero, build.get(build.add_local("zero", Kind::I32))),
                                build.leave(i32(build, 7)), build.leave(i32(build, 8)));
    build.function().body = sum(build, sum(build, i32(build, 111), leaves), i32(build, 222));
    expect_within(run(), "early() => i32:7", "the log");
    BOOST_TEST(!has_text("111"));
    BOOST_TEST(!has_text("222"));
}

BOOST_AUTO_TEST_CASE(a_temporary_is_not_moved_past_a_change_to_what_it_read) {
    Builder build = exported("old_plus_new", Kind::I32);
    const ir::LocalId x = build.add_local("x", Kind::I32);
    const ir::LocalId old = build.add_temporary("old", Kind::I32);
    const ir::LocalId passing = build.add_temporary("passing", Kind::I32);
    Node* changed = build.sequence({build.set(x, i32(build, 10)), build.get(x)});
    build.function().body =
        build.sequence({build.set(x, i32(build, 1)), build.set(old, build.get(x)),
                        build.set(passing, sum(build, changed, build.get(old))), build.get(passing)});
    expect_within(run(), "old_plus_new() => i32:11", "the log");
    BOOST_TEST(!has_text("$passing"));
}

BOOST_AUTO_TEST_CASE(exceptions_cross_calls_and_never_leave_an_export) {
    add_uncaught();
    Builder thrower = exported("thrower", Kind::I32);
    thrower.function().body = raise(thrower, 42);
    const ir::FunctionId throws = last_function();

    Builder build = exported("catcher", Kind::I32);
    const ir::LocalId caught = build.add_local("caught", Kind::Tagged);
    Node* attempt = build.make(Op::Try, Kind::I32,
                               {sum(build, i32(build, 5), build.call(throws, {})),
                                build.make(Op::Untag, Kind::I32, {build.get(caught)})},
                               caught);
    build.function().body = sum(build, i32(build, 100), attempt);

    const std::string log = run();
    expect_within(log, "catcher() => i32:142", "the log");
    expect_within(log, "thrower() => error: unreachable", "the log");
    expect_within(log, "report_failure", "the log");
}

BOOST_AUTO_TEST_CASE(a_program_that_catches_nothing_has_no_flag) {
    add_uncaught();
    Builder thrower = function("thrower", Kind::I32);
    thrower.function().body = raise(thrower, 1);
    const ir::FunctionId throws = last_function();
    Builder build = exported("caller", Kind::I32);
    build.function().body = build.call(throws, {});
    expect_within(run(), "report_failure", "the log");
    BOOST_TEST(!has_text("__raised"));
}

// loop { try { total = total + (yield 1; 10); raise } catch { yield total } }
BOOST_AUTO_TEST_CASE(a_function_resumes_inside_operands_loops_and_handlers) {
    add_uncaught();
    module.records.emplace_back().name = "frame";
    Builder steps = function("steps", Kind::I32, {ir::address_of(0)});
    steps.function().resumable = ir::Resumable{0};
    const ir::LocalId total = steps.add_local("total", Kind::I32);
    const ir::LabelId again = steps.add_label("again");
    Node* grow = steps.set(
        total, sum(steps, steps.get(total), steps.sequence({suspend(steps, i32(steps, 1)), i32(steps, 10)})));
    Node* attempt = steps.make(Op::Try, Kind::Void,
                               {steps.statements({grow, raise(steps, 0)}), suspend(steps, steps.get(total))},
                               steps.add_local("caught", Kind::Tagged));
    steps.function().body = steps.loop(again, {attempt, steps.branch(again)});
    const ir::FunctionId resumable = last_function();

    Builder build = exported("digits", Kind::I32);
    const ir::LocalId frame = build.add_local("frame", ir::address_of(0));
    Node* digits = i32(build, 0);
    for (int call = 0; call < 4; ++call) {
        digits = sum(build, build.binary(Primitive::Multiply, digits, i32(build, 100)),
                     build.call(resumable, {build.get(frame)}));
    }
    build.function().body = build.sequence({build.set(frame, build.allocate(0)), digits});
    expect_within(run(), "digits() => i32:1100120", "the log");
}

BOOST_AUTO_TEST_CASE(twins_in_the_library_are_written_once) {
    ir::Nodes calls;
    Builder build = exported("all", Kind::I32);
    for (const int value : {1, 1, 2}) {
        Builder twin = function("twin", Kind::I32);
        twin.function().is_library = true;
        twin.function().body = i32(twin, value);
        calls.push_back(build.call(last_function(), {}));
    }
    build.function().body = sum(build, sum(build, calls[0], calls[1]), calls[2]);
    expect_within(run(), "all() => i32:4", "the log");
    BOOST_TEST(has_text("$twin.2"));
    BOOST_TEST(!has_text("$twin.3"));
}

BOOST_AUTO_TEST_CASE(names_are_escaped_and_kept_apart) {
    for (const char* name : {"größe", "Box[int, str]", "memory", "same", "same"}) {
        Builder build = exported(name, Kind::I32);
        build.function().body = i32(build, 1);
    }
    const std::string log = run();
    for (const char* name : {"größe()", "memory.2()", "same()", "same.2()"})
        expect_within(log, name, "the log");
    BOOST_TEST(has_text("$gr\\u00f6\\u00dfe"));
    BOOST_TEST(has_text("$Box<int/str>"));
}

BOOST_AUTO_TEST_CASE(text_cannot_leave_a_comment_or_a_string) {
    BOOST_TEST(wat::to_comment("a\r\n(func)\xFF\u202E") == "a\\u000d\\n(func)\\xff\\u202e");
    BOOST_TEST(wat::to_comment("éééé", 2) == "éé...");
    BOOST_TEST(wat::to_literal("\"\\\n\té\xFF") == R"("\"\\\n\09é\ff")");
}

BOOST_AUTO_TEST_CASE(the_verifier_names_each_breach) {
    Builder build = function("broken", Kind::I32);
    build.function().body = build.sequence({sum(build, i32(build, 1), build.real(Kind::F64, 1)),
                                            build.call_runtime("missing", Kind::Void, {}),
                                            build.branch(build.add_label("nowhere"))});
    const std::vector<std::string> breaches = ir::verify(module, wat::runtime_signature);
    BOOST_REQUIRE(breaches.size() == 3);
    expect_within(breaches[0], "has f64 where i32 is wanted", "the breach");
    expect_within(breaches[1], "is not in the runtime", "the breach");
    expect_within(breaches[2], "is outside its label", "the breach");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace oop2wat::test
