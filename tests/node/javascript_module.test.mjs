// The module of `--emit js`, as a JavaScript program would use it.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { importModule, save } from "./support/compiler.mjs";

const genes = save(
    "genes.dol",
    `sex fun title_of(name: string, rank: u8) -> string
gen Point {
  has x: f64
  has y: f64
  fun sum() -> f64 { this.x + this.y }
}
gen Label extends Point { has text: string }
gen Box {
  has corner: Point
  has depth: i16
  has next: &Box
}
fun twice(text: string) -> string { text + text }
fun address(name: string) -> string { title_of(name, 200) + " " + name }
fun origin() -> Point { Point { x: 0.0, y: 0.0 } }
fun wide(n: u64) -> u64 { n - 1 }
fun share(total: i32, parts: i32) -> i32 { total / parts }
fun dive(n: i32) -> i32 { dive(n + 1) + 1 }
`,
);
const classes = save(
    "classes.py",
    `from wasm import extern

@extern
def rate(currency: str) -> float: ...

class Account:
    opened = 0

    def __init__(self, owner: str, balance: int):
        self.owner = owner
        self.balance = balance
        Account.opened += 1

    def withdraw(self, amount: int) -> int:
        if amount > self.balance:
            raise ValueError(f"{self.owner} has only {self.balance}")
        self.balance -= amount
        return self.balance

    def kind(self) -> str:
        return "plain"

class Savings(Account):
    def kind(self) -> str:
        return "savings"

def open_account(owner: str, saving: bool) -> Account:
    return Savings(owner, 0) if saving else Account(owner, 0)

def describe(account: Account) -> str:
    return f"{account.kind()} {account.balance * rate('€')}"

def opened() -> int:
    return Account.opened

def same(value):
    return value

def ask():
    print("Hello,", input("Name? "), end="")

print("ready")
`,
);

for (const level of [[], ["-O"]]) {
    describe(`genes ${level}`, () => {
        const loaded = importModule(genes, ...level);
        const imports = { env: { title_of: (name, rank) => `${name.length}/${rank}°` } };
        const start = async () => (await loaded).default({ imports });

        test("strings that are not ASCII survive growth of the memory", async () => {
            const { exports, instance } = await start();
            const label = new exports.Label(1, 2, "früh 😀");
            const long = "\ufeffжé😀".repeat(50_000);
            assert.equal(exports.twice(long), long + long);
            assert.ok(instance.exports.memory.buffer.byteLength > 65536);
            assert.equal(label.text, "früh 😀");
            assert.equal(exports.address("Zoë"), "3/200° Zoë");
        });

        test("a gene is a class whose fields are in the module's memory", async () => {
            const { Point, Label, Box, origin, wide } = (await start()).exports;
            const box = new Box(new Point(1, 2), -3, null);
            box.corner.x = 10;
            assert.deepEqual([box.corner.sum(), box.depth, box.next], [12, -3, null]);
            box.corner = origin();
            box.next = box;
            assert.equal(box.next, box);
            assert.equal(box.next.corner.sum(), 0);
            assert.ok(new Label(1, 2, "") instanceof Point);
            assert.equal(new Label(1, 2, "").sum(), 3);
            assert.equal(wide(0), 2n ** 64n - 1n);
        });

        test("a value that does not fit is refused", async () => {
            const { exports, reset } = await start();
            const point = exports.origin();
            const box = new exports.Box(point, 0, null);
            assert.throws(() => exports.share(1.5, 1), /'total' must be i32, not 1.5/);
            assert.throws(() => exports.share(1), /takes 2 arguments, not 1/);
            assert.throws(() => exports.twice(null), TypeError);
            assert.throws(() => (box.depth = 40000), TypeError);
            assert.throws(() => (box.next = point), /must be &Box, not Point/);
            reset();
            assert.throws(() => point.x, /before reset/);
            await assert.rejects(
                (await loaded).default(),
                /needs the function imports\["env"\]\["title_of"\]/,
            );
        });

        test("the program's failures are thrown, and it can be called again", async () => {
            const { exports } = await start();
            assert.throws(() => exports.share(1, 0), (await loaded).ProgramError);
            assert.throws(() => exports.share(1, 0), { file: "genes.dol", line: 17 });
            assert.throws(() => exports.dive(0), { name: "RecursionError" });
            assert.equal(exports.share(7, 2), 3);
        });
    });

    describe(`classes ${level}`, () => {
        const loaded = importModule(classes, ...level);
        const start = async () => {
            const lines = [];
            const options = {
                imports: { env: { rate: () => 1.5 } },
                stdout: (line) => lines.push(line),
                stdin: "Åsa\n",
            };
            return { ...(await (await loaded).default(options)), lines };
        };

        test("objects have their class, methods and fields", async () => {
            const { Account, Savings, open_account, describe } = (await start()).exports;
            const account = new Account("Zoë", 10);
            assert.equal(account.withdraw(4), 6);
            account.balance = 20;
            assert.deepEqual([account.owner, describe(account)], ["Zoë", "plain 30.0"]);
            const savings = open_account("Li", true);
            assert.ok(savings instanceof Savings && savings instanceof Account);
            assert.deepEqual([savings.kind(), describe(savings)], ["savings", "savings 0.0"]);
            assert.throws(() => account.withdraw(21), {
                name: "ValueError",
                message: "Zoë has only 20",
                line: 16,
            });
        });

        test("a value of any type comes back as it went in", async () => {
            const { same, Account } = (await start()).exports;
            const values = [0, -0, -5, 2 ** 53 - 1, 1.5, NaN, -Infinity, true, null, "é"];
            for (const value of values) assert.equal(same(value), value);
            assert.throws(() => same(new Account("", 0)), /'value' must be .*None, not Account/);
        });

        test("the top level runs once before the first call, and again after reset", async () => {
            const { exports, reset, lines } = await start();
            new exports.Account("a", 1);
            assert.equal(exports.opened(), 1);
            reset();
            assert.equal(exports.opened(), 0);
            exports.ask();
            assert.deepEqual(lines, ["ready", "ready", "Name? Hello, Åsa"]);
        });
    });
}

test("a file's name stays text", async () => {
    const name = save('a"`${b}<script>\\.dol', "fun one() -> i32 { 1 }");
    const loaded = await importModule(name);
    assert.deepEqual(loaded.manifest.files, [name]);
    assert.equal((await loaded.default()).exports.one(), 1);
});
