// What the dialect exports, with which types, and that functions which nothing calls leave the rest alone.
import assert from "node:assert/strict";
import test from "node:test";
import { emit, importModule, rawExports, save } from "./support/compiler.mjs";

const manifestOf = (...words) => JSON.parse(emit("manifest", ...words));
const namesIn = (...words) => manifestOf(...words).exports.map((entry) => entry.name);

// The exports, and `text` to read their memory with.
function start(words, { env, ...modules } = {}) {
    const text = (address, size) => Buffer.from(exports.memory.buffer, address, size).toString();
    const report_failure = (name, nameSize, message, messageSize) => {
        throw new Error(`${text(name, nameSize)}: ${text(message, messageSize)}`);
    };
    const exports = rawExports(words, { env: { report_failure, ...env }, ...modules });
    return { exports, text };
}

test("functions and methods are exported under stable names", () => {
    save("helper.py", "def helped(): return 1\n");
    const names = save(
        "names.py",
        `from helper import helped
class Lamp:
    def __init__(self): self._level = 0
    @property
    def level(self): return self._level
    @level.setter
    def level(self, level): self._level = level
    def _dim(self): pass
    def flicker(self): yield 1
class _Wick:
    def trim(self): pass
def Lamp__level(): pass
def memory(): pass
def _private(): pass
def spread(*items): pass
def twice(function):
    return lambda: function() * 2
@twice
def wrapped(): return 1
alias = memory
`,
    );
    const shown = "__main Lamp____init__ Lamp__level Lamp__level_setter Lamp__level.2 memory.2 alias twice";
    assert.deepEqual(namesIn(names, "--export", "pub").sort(), shown.split(" ").sort());
    assert.deepEqual(namesIn(names).sort(), `${shown} Lamp___dim _Wick__trim _private`.split(" ").sort());
});

test("a parameter's type comes from the calls, else its annotation, else its use", () => {
    const typed = save(
        "typed.py",
        `from typing import Optional
class Pet:
    def __init__(self, age): self.age = age
    def set_age(self, age): self.age = age
    def grow(self, years): self.age += years
    def is_older(self, other): return self.age > other.age
class Cat(Pet): pass
class Dog(Pet): pass
def called(number: float): return number
def annotated(a: int, b: "Optional[Cat]", c: str | bool, d: float = None): pass
def total(numbers: list[int], by_name: dict[str, float]): return sum(numbers) + by_name["a"]
def unknown(value): return value
called(Cat(3).age)
`,
    );
    const signatures = Object.fromEntries(
        manifestOf(typed).exports.map(({ name, parameters, result }) => [
            name,
            `${parameters.map((slot) => slot.type).join(", ")} -> ${result.type}`,
        ]),
    );
    assert.deepEqual(signatures, {
        __main: " -> None",
        Pet____init__: "Cat, int -> None",
        Pet__set_age: "Cat, int -> None",
        Pet__grow: "Cat, int -> None",
        Pet__is_older: "Cat, Cat -> bool",
        called: "int -> int",
        annotated: "int, Cat | None, bool | str, float | None -> None",
        total: "list, dict -> float",
        unknown: "float | int | bool | str | None -> float | int | bool | str | None",
    });
});

test("a function that nothing calls leaves the called code as it was", () => {
    const called = `class Tool:
    def name(self): return 1
class Saw(Tool): pass
def scale(number): return number * factor
factor = 2
print(scale(21), Tool().name(), Saw().name())
`;
    const uncalled = `def with_float(): return scale(0.5)
def set_factor(value: float):
    global factor
    factor = value
def name_of(tool): return tool.name()
`;
    const scaleIn = (file) => /\(func \$scale (\(export "scale"\))?(.*?)^ {2}\)/ms.exec(emit("wat", file))[2];
    const both = save("both.py", called + uncalled);
    assert.equal(scaleIn(both), scaleIn(save("called.py", called)));
    assert.match(String(emit("wat", both)), /class Saw\(Tool\): no fields/);

    const { exports } = start([both], { env: { print_f64() {}, print_sep() {}, print_newline() {} } });
    assert.equal(exports.with_float(), 1);
    assert.throws(() => exports.set_factor(1.5), /NotSupportedError: this place holds only int/);
});

test("a module that only uncalled code imports cannot get the program refused", () => {
    save("unsupported.py", "class Odd(type):\n    def __new__(*rest): ...\nclass Made(metaclass=Odd): ...\n");
    assert.deepEqual(namesIn(save("lazy.py", "def load(): import unsupported\n")).sort(), ["__main", "load"]);
});

test("a method that nothing calls does not move the fields into a dict", () => {
    const point = save(
        "point.py",
        `class Point:
    def __init__(self): self.x = 1
    def entries(self): return vars(self)
print(Point().x)
`,
    );
    assert.deepEqual(manifestOf(point).records[0].fields.map((field) => field.name), ["x"]);
});

test("the hooks keep state in a variable that the top level only sets aside", () => {
    const game = save(
        "game.py",
        `class State:
    def __init__(self): self.time = 0.0
state = None
def init_state():
    global state
    state = State()
def step_state(seconds: float): state.time += seconds
def get_state(): return state.time
`,
    );
    const { exports } = start([game, "--export", "pub"]);
    exports.init_state();
    for (const seconds of [0.5, 0.25]) exports.step_state(seconds);
    assert.equal(exports.get_state(), 0.75);
});

test("a bare host makes an object with alloc and __init__", () => {
    const gauge = save(
        "gauge.py",
        `class Gauge:
    def __init__(self, low: float, high: float):
        self.low = low
        self.high = high
    def span(self): return self.high - self.low
`,
    );
    const { exports } = start([gauge]);
    const object = exports.alloc(16, 8);
    exports.Gauge____init__(object, 1.5, 4);
    assert.equal(exports.Gauge__span(object), 2.5);
    assert.deepEqual([...new Float64Array(exports.memory.buffer, object, 2)], [1.5, 4]);
});

for (const level of [[], ["-O"]]) {
    test(`@extern functions are typed imports, checked both ways ${level}`, () => {
        const outside = save(
            "outside.py",
            `from wasm import extern
@extern
def note(text: str, count: int, wide: i64, is_last: bool = True): ...
@extern
def dice(sides: u32) -> int: ...
def tell(): note("grüß", wide=2**40, count=3)
def roll(sides: int): return dice(sides)
`,
        );
        const notes = [];
        const game = {
            note: (address, size, ...rest) => notes.push(text(address, size), ...rest),
            dice: (sides) => sides / 2,
        };
        const { exports, text } = start([outside, "--import-module", "game", ...level], { game });
        exports.tell();
        assert.deepEqual(notes, ["grüß", 3, 2n ** 40n, 1]);
        assert.equal(exports.roll(6), 3);
        assert.throws(() => exports.roll(5), /TypeError: the result of dice\(\) must be int, not float/);
        assert.throws(() => exports.roll(-1), /OverflowError: .* 'sides' is out of range for u32/);
    });

    test(`JavaScript reaches every kind of member ${level}`, async () => {
        const members = save(
            "members.py",
            `from dataclasses import dataclass
gene Cell { has value: i32 }
class Named:
    def __init__(self, *, name: str): self.name = name
    def title(self): return self.name.title()
class Sized:
    size = 1
    def grow(self):
        self.size += 1
        return self.size
class Both(Sized, Named):
    @classmethod
    def named(cls, name: str): return cls(name=name)
    @staticmethod
    def limit(): return 10
@dataclass
class Circle:
    radius: float
    @property
    def width(self): return self.radius * 2
    @width.setter
    def width(self, width: float): self.radius = width / 2
class Plain:
    def one(self): return 1
def pick(first: bool): return Both(name="b") if first else Circle(1.0)
def value_of(cell: Cell): return cell.value
def numbers(): return [1, 2]
def total(items: list[str]): return len(items)
def alloc(): return "mine"
`,
        );
        const { exports } = await (await importModule(members, ...level)).default();
        const { Both, Circle, Plain, Cell } = exports;
        const both = Both.named("åsa");
        assert.deepEqual([both.title(), both.grow(), both.name, Both.limit()], ["Åsa", 2, "åsa", 10]);
        const circle = new Circle(1.5);
        circle.width += 1;
        assert.deepEqual([circle.radius, circle.width], [2, 4]);
        assert.equal(new Plain().one(), 1);
        assert.ok(exports.pick(true) instanceof Both && exports.pick(false) instanceof Circle);
        assert.equal(exports.value_of(new Cell(-7)), -7);
        assert.equal(exports.alloc(), "mine");
        assert.throws(() => exports.total(exports.numbers()), TypeError);
    });
}
