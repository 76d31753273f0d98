// `oop2wat run` behaves alike on each engine and for each host.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { oop2wat, save } from "./support/compiler.mjs";

const echo = save(
    "echo.dol",
    `gen Colour { type: enum { Red, Green } }
gen Point { has x: f64 }
sex fun now() -> f64
fun small(n: i8) -> i8 { n }
fun large(n: u64) -> u64 { n }
fun single(x: f32) -> f32 { x }
fun both(a: bool, b: bool) -> bool { a && b }
fun letter(c: char) -> char { c }
fun shout(text: string, times: i64) -> string { text + "!" + times.to_string() }
fun is_green(colour: Colour) -> bool { colour == Colour.Green }
fun is_missing(point: &Point) -> bool { point == null }
fun x_of(point: Point) -> f64 { point.x }
fun time() -> f64 { now() }
fun share(total: i64, parts: i64) -> i64 {
  println("sharing")
  total / parts
}
fun depth(n: i64) -> i64 { if n == 0 { 0 } else { depth(n - 1) + 1 } }
`,
);
const floats = "1.0 -0.0 0.1 1e+16 1234567890123456.0 0.0001 1e-05 1.5e-07 1e+100 5e-324";
const talk = save(
    "talk.py",
    `import sys
for word in input().split():
    print(float(word), end=" ")
print(float("inf"), float("nan"), 9007199254740991, -7, True)
print(len(input()), input())
print("to errors", file=sys.stderr)
sys.exit(7)
`,
);

for (const way of ["wabt env", "wabt wasi", "node env", "node wasi"]) {
    const [engine, host] = way.split(" ");
    const run = (file, words = [], options = {}) =>
        oop2wat(["run", file, "--engine", engine, "--host", host, ...words], options);
    const invoke = (...words) => run(echo, ["--invoke", ...words]);

    describe(way, () => {
        test("input, output, errors and the exit status", () => {
            const input = `${floats}\n${"é".repeat(10000)}\n\ufeffno end`;
            const { status, stdout, stderr } = run(talk, [], { input });
            assert.equal(stdout, `${floats} inf nan 9007199254740991 -7 True\n10000 \ufeffno end\n`);
            assert.equal(stderr, "to errors\n");
            assert.equal(status, 7);
        });

        test("a failure keeps the output and names its line", () => {
            const { status, stdout, stderr } = invoke("share", "1", "0");
            assert.equal(stdout, "sharing\n");
            assert.match(stderr, /^echo\.dol:16: \w+: .*zero\n/);
            if (host === "env") assert.ok(stderr.endsWith("\n    total / parts\n"));
            assert.equal(status, 3);
        });

        test("deep recursion works and endless recursion is an error", () => {
            assert.equal(invoke("depth", "100000").stdout, "100000\n");
            const { status, stderr } = invoke("depth", "-1");
            assert.match(stderr, /^echo\.dol:18: RecursionError: maximum recursion depth exceeded\n/);
            assert.equal(status, 3);
        });

        test("an import that only a host could supply fails when it is called", () => {
            const { status, stderr } = invoke("time");
            assert.match(stderr, /ImportError: 'now' is imported from 'env'/);
            assert.equal(status, 3);
        });
    });
}

test("--invoke reads each type of argument", () => {
    const calls = [
        ["small -128", "-128"],
        ["large 0xffffffffffffffff", "18446744073709551615"],
        ["single 0.1", "0.1"],
        ["both true false", "false"],
        ["letter €", "€"],
        ['shout "é\\) 3', '"é\\)!3'],
        ["is_green Colour.Green", "true"],
        ["is_missing null", "true"],
    ];
    for (const [call, result] of calls) {
        assert.equal(oop2wat(["run", echo, "--invoke", ...call.split(" ")]).stdout, `${result}\n`, call);
    }
});

test("--invoke reads a literal of the dialect for a parameter of any type", () => {
    const kinds = save("kinds.py", "def show(value):\n    return type(value).__name__ + ' ' + repr(value)\n");
    const results = {
        "-3": "int -3",
        9007199254740991: "int 9007199254740991",
        "2.0": "float 2.0",
        True: "bool True",
        None: "NoneType None",
        "'12'": "str '12'",
        höhe: "str 'höhe'",
    };
    for (const [word, result] of Object.entries(results)) {
        assert.equal(oop2wat(["run", kinds, "--invoke", "show", word]).stdout, `${result}\n`);
    }
});

test("--invoke explains a call that cannot be made", () => {
    const calls = [
        ["smal 1", /no export named 'smal'; the exports are .*small/],
        ["small", /small\(n: i8\) takes 1 argument, not 0/],
        ["small 128", /'128' is not a value for the parameter 'n: i8'/],
        ["large -1", /'-1' is not a value/],
        ["single 1.5x", /'1.5x' is not a value/],
        ["letter ab", /'ab' is not a value/],
        ["x_of null", /an object cannot be written on the command line/],
    ];
    for (const [call, message] of calls) {
        const { status, stderr } = oop2wat(["run", echo, "--invoke", ...call.split(" ")]);
        assert.match(stderr, message);
        assert.equal(status, 2);
    }
});

test("--engine node says so when there is no Node", () => {
    const { status, stderr } = oop2wat(["run", talk, "--engine", "node"], { env: { PATH: "/nowhere" } });
    assert.match(stderr, /needs Node\.js/);
    assert.equal(status, 2);
});

test("--engine node says so when the module passes a limit of Node's", () => {
    const names = Array.from({ length: 1001 }, (_, index) => `p${index}`);
    const wide = `def wide(${names}): return p1000\n`;
    const called = save("wide.py", `${wide}print(wide(${names.map((_, index) => index)}))\n`);
    const { status, stderr } = oop2wat(["run", called, "--engine", "node"]);
    assert.match(stderr, /^RuntimeError: Node cannot load the module: .*\n$/);
    assert.equal(status, 3);
    assert.equal(oop2wat(["run", save("unused.py", `${wide}print(1)\n`), "--engine", "node"]).stdout, "1\n");
});
