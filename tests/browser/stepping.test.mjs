// Running a program in the page: its stack, its heap, and the ways in which it can end.
import assert from "node:assert/strict";
import { test } from "node:test";
import { frames, objects, oop2wat, press, save, texts, withLesson } from "./support/pages.mjs";

const currentLine = (page) => page.$eval("#source .current", (row) => Number(row.dataset.line));
const named = async (page, name) => (await objects(page)).find((object) => object.name === name);

test("a step marks its line and its code, and shows the calls in progress", () =>
    withLesson("samples/02_constructors.py", async (page) => {
        assert.equal(await currentLine(page), 19);
        await press(page, "ArrowRight", 2);
        assert.equal(await currentLine(page), 10);
        assert.equal((await texts(page, "#wat .current"))[0].trim(), ";; self.y = y");
        const [point] = await objects(page);
        const stack = await frames(page);
        assert.deepEqual(
            stack.map(({ name }) => name),
            ["$__main", "$Point____init__"],
        );
        assert.deepEqual(stack[1].values, { self: point.address, x: "1.0", y: "2.0" });
        assert.deepEqual(point.raw, { x: "3ff00000 00000000", y: "00000000 00000000" });

        await press(page, "ArrowLeft");
        assert.equal(await currentLine(page), 9);
        assert.equal((await objects(page))[0].values.x, "0.0");
    }));

test("the heap holds what run prints, and each reference has an arrow", () =>
    withLesson("samples/02_constructors.py", async (page) => {
        await press(page, "End");
        const [corner, line, end] = await objects(page);
        assert.deepEqual(line.values, { start: corner.address, end: end.address });
        assert.equal(`${corner.values.x}\n`, oop2wat("run", "samples/02_constructors.py").stdout);
        await page.waitForFunction(() => document.querySelectorAll("#state .shaft").length === 4);
    }));

test("tagged values are shown raw and decoded", () =>
    withLesson("samples/11_tagged_values.py", async (page) => {
        await press(page, "End");
        const cells = await objects(page);
        const printed = oop2wat("run", "samples/11_tagged_values.py").stdout.trim().split("\n");
        assert.deepEqual(
            cells.map(({ values }) => values.content.replaceAll('"', "")),
            printed,
        );
        assert.equal(cells[1].raw.content, "fffc0000 00000007");
    }));

test("an inline gene is a copy, and a reference shares", () =>
    withLesson("samples/13_inline_and_reference.dol", async (page) => {
        await press(page, "End");
        const [home, marker] = await objects(page);
        assert.equal(marker.values.shared, home.address);
        const { stdout } = oop2wat("run", "samples/13_inline_and_reference.dol");
        assert.equal(`${marker.values["copy.y"]}\n${home.values.y}\n`, stdout);
    }));

test("addresses are those of the plain module", () => {
    const path = save(
        "addresses.py",
        'class A:\n    x = 0\nwords = ["a", "b" * 9]\na = A()\na.x = 1\nprint(a)\n',
    );
    return withLesson(path, async (page) => {
        await press(page, "End");
        const printed = Number(/0x[\da-f]+/.exec(oop2wat("run", path).stdout));
        assert.equal((await named(page, "A")).address, `@${printed}`);
    });
});

test("the dialect's containers show their items", () =>
    withLesson(
        save(
            "containers.py",
            `class Stack(list):
    pass
stack = Stack()
stack.append(2**50)
ages = {"ann": 1, "bo": 2.5, "cy": None}
del ages["ann"]
seen = {3, 4}
pair = (True, "x")
print(stack, ages, seen, pair)
`,
        ),
        async (page) => {
            await press(page, "End");
            assert.equal((await named(page, "Stack")).values["[0]"], "1125899906842624");
            assert.deepEqual((await named(page, "dict")).values, { '["bo"]': "2.5", '["cy"]': "None" });
            assert.deepEqual((await named(page, "tuple")).values, { "[0]": "True", "[1]": '"x"' });
            assert.deepEqual(await texts(page, "tr:has-text('member') .value"), ["3", "4"]);
        },
    ));

test("DOL's containers show their items, and an enum its variant", () =>
    withLesson(
        save(
            "containers.dol",
            `gen Light { type: enum { Red, Green } }
fun main() {
  let bytes: Vec<u8> = [1, 200]
  let lights: Map<string, Light> = Map::new()
  lights.insert("gone", Light.Red)
  lights.insert("north", Light.Green)
  lights.remove("gone")
  let seen: Set<i32> = Set::new()
  seen.insert(-4)
}
`,
        ),
        async (page) => {
            await press(page, "End");
            assert.deepEqual(
                (await objects(page)).map(({ values }) => values),
                [{ "[0]": "1", "[1]": "200" }, { '["north"]': "Light.Green" }, { member: "-4" }],
            );
        },
    ));

test("a caught exception takes its calls off the stack", () =>
    withLesson("samples/10_exceptions.py", async (page) => {
        while ((await currentLine(page)) !== 16) await press(page, "ArrowRight");
        assert.equal((await frames(page)).length, 2);
        await press(page, "ArrowRight");
        assert.deepEqual(
            (await frames(page)).map(({ name }) => name),
            ["$__main"],
        );
    }));

test("an error is shown at its line, with what was printed before and after it", () => {
    const path = save(
        "error.py",
        'def last(items):\n    return items[3]\ntry:\n    last([1])\nfinally:\n    print("bye")\n',
    );
    return withLesson(path, async (page) => {
        await press(page, "End");
        const failure = await page.textContent(".failure");
        assert.equal(failure, "IndexError: list index out of range");
        assert.ok(oop2wat("run", path).stderr.includes(failure));
        assert.equal(await currentLine(page), 2);
        assert.equal((await texts(page, "#wat .current"))[0].trim(), ";; return items[3]");
        assert.equal(await page.textContent("#output"), "bye\n");
    });
});

for (const [name, source, limit] of [
    ["loop.py", "turns = 0\nwhile True:\n    turns += 1\n", /100,000 steps/],
    ["empty.dol", "fun main() {\n  loop { }\n}\n", /100,000 steps|5,000,000 turns/],
    ["library.py", "total = sum(range(10**15))\n", /5,000,000 turns/],
    ["recursion.py", "def down(n):\n    return down(n)\ndown(1)\n", /1,000 nested calls/],
]) {
    test(`the endless ${name} stops at a stated limit, and the page lives on`, () =>
        withLesson(save(name, source), async (page) => {
            await press(page, "End");
            assert.match(await page.textContent("#status"), limit);
            await press(page, "Home");
            assert.match(await page.textContent("#status"), /is about to run/);
        }));
}

for (const [name, source, globals] of [
    [
        "globals.py",
        'def show():\n    print(late)\ntry:\n    show()\nexcept NameError:\n    print("early")\nlate = 2\nshow()\n',
        { late: "2" },
    ],
    ["globals.dol", "sex var count: i64 = 7\nfun main() {\n  println(count)\n}\n", { count: "7" }],
]) {
    test(`${name} shows a global that is there from the start, and runs once`, () => {
        const path = save(name, source);
        return withLesson(path, async (page) => {
            await press(page, "End");
            assert.deepEqual((await frames(page))[0].values, globals);
            assert.equal(await page.textContent("#output"), oop2wat("run", path).stdout);
        });
    });
}

test("input comes from a box", () =>
    withLesson(save("input.py", 'print("hello", input())\n'), async (page) => {
        await page.fill("#input", "Åsa");
        await page.click("#last");
        assert.equal(await page.textContent("#output"), "hello Åsa\n");
    }));

test("stepping enters an imported file", () => {
    save("helper.py", "def double(x):\n    return x * 2\n");
    return withLesson(save("importer.py", "from helper import double\nprint(double(4))\n"), async (page) => {
        const lines = [];
        while ((await page.textContent("#status")) !== "Finished") {
            lines.push((await page.textContent("#source .current")).trim());
            await press(page, "ArrowRight");
        }
        assert.deepEqual(lines.slice(-3), ["print(double(4))", "return x * 2", "return x * 2"]);
    });
});

async function call(page, name, blanks) {
    await page.selectOption("#launcher select", { label: name });
    for (const [blank, text] of Object.entries(blanks)) await page.fill(`[name="${blank}"]`, text);
    await page.click("#launcher button");
    await page.click("#last");
    return page.textContent("#status");
}

test("with no entry, a DOL export is called with typed arguments", () => {
    const path = save(
        "exports.dol",
        `gen Tank {
  has level: f32
  fun room(brim: f32) -> f32 { brim - this.level }
}
fun share(total: i64, parts: u8) -> i64 { total / parts as i64 }
`,
    );
    return withLesson(path, async (page) => {
        const result = oop2wat("run", path, "--invoke", "share", "9007199254740993", "1").stdout.trim();
        assert.equal(
            await call(page, "share", { total: "9007199254740993" }),
            `Finished: $share returned ${result}`,
        );
        assert.match(await call(page, "share", { parts: "0" }), /division by zero/);
        assert.match(await call(page, "Tank__room", { "this.level": "1.5", brim: "4" }), /returned 2\.5$/);
        await call(page, "share", { parts: "256" });
        assert.equal(
            await page.$eval("input:invalid", (field) => field.validationMessage),
            "This must be of type u8.",
        );
    });
});

test("with no entry, a method is called on an object typed field by field", () =>
    withLesson(
        save(
            "exports.py",
            `TIMES = 2
class Counter:
    def __init__(self, start):
        self.value = start
    def add(self, amount):
        self.value += amount * TIMES
        return self.value
`,
        ),
        async (page) => {
            assert.match(
                await call(page, "Counter__add", { "self.value": "5", amount: "-4" }),
                /returned -3$/,
            );
            assert.match(
                await call(page, "Counter__add", { "self.value": "5", amount: "0.25" }),
                /returned 5\.5$/,
            );
            assert.equal((await named(page, "Counter")).values.value, "5.5");
        },
    ));
