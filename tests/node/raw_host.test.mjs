// Hosts that use the bare module, with none of our JavaScript.
import assert from "node:assert/strict";
import test from "node:test";
import { emit, oop2wat, rawExports, save } from "./support/compiler.mjs";

const failing = {
    report_failure() {
        throw new Error("the program failed");
    },
};

function readString(memory, address) {
    return Buffer.from(
        memory.buffer,
        address + 4,
        new DataView(memory.buffer).getUint32(address, true),
    ).toString();
}

function putString(memory, address, text) {
    new DataView(memory.buffer).setUint32(address, Buffer.byteLength(text), true);
    Buffer.from(memory.buffer).write(text, address + 4);
    return address;
}

const service = save(
    "service.dol",
    `sex fun look_up(key: string) -> string
sex var served: i64 = 0
gen Tally { has count: i64 }
fun handle(name: string) -> string {
  let tally = Tally { count: served }
  served = served + 1
  name + "=" + look_up(name) + "#" + tally.count.to_string()
}
`,
);

test("two separately linked modules call each other", () => {
    save(
        "parity_odd.dol",
        "use parity_even.{ is_even }\npub fun is_odd(n: i64) -> bool { n != 0 && is_even(n - 1) }",
    );
    save(
        "parity_even.dol",
        "use parity_odd.{ is_odd }\npub fun is_even(n: i64) -> bool { n == 0 || is_odd(n - 1) }",
    );
    const even = rawExports(["parity_even.dol", "--link", "separate"], {
        parity_odd: { is_odd: (n) => odd.is_odd(n) },
    });
    const odd = rawExports(["parity_odd.dol", "--link", "separate"], { parity_even: even });
    assert.deepEqual([even.is_even(10n), even.is_even(7n), odd.is_odd(7n)], [1, 0, 1]);
    assert.equal(even.is_odd, undefined);
});

for (const level of [[], ["-O"]]) {
    test(`a host that allocates by the word at address 0, and winds it back ${level}`, () => {
        const heapPointer = () => new Uint32Array(module.memory.buffer, 0, 1);
        const give = (text) => {
            const address = (heapPointer()[0] + 3) & ~3;
            heapPointer()[0] = address + 4 + Buffer.byteLength(text);
            return putString(module.memory, address, text);
        };
        const look_up = (address, size) =>
            give(Buffer.from(module.memory.buffer, address, size).toString().toUpperCase());
        const module = rawExports([service, "--heap-pointer", "memory", ...level], {
            env: { ...failing, look_up },
        });
        const start = heapPointer()[0];
        ["größe", "x", "a longer one"].forEach((name, served) => {
            assert.equal(
                readString(module.memory, module.handle(give(name))),
                `${name}=${name.toUpperCase()}#${served}`,
            );
            assert.ok(heapPointer()[0] > start);
            heapPointer()[0] = start;
        });
    });

    test(`100,000 requests with __reset are isolated and take no more memory ${level}`, () => {
        const give = (text) => putString(module.memory, module.alloc(4 + Buffer.byteLength(text), 4), text);
        const module = rawExports([service, ...level], { env: { ...failing, look_up: () => give("ü") } });
        const fresh = Buffer.from(module.memory.buffer.slice());
        for (let request = 0; request < 100_000; request++) {
            assert.equal(readString(module.memory, module.handle(give(`r${request}`))), `r${request}=ü#0`);
            module.__reset();
        }
        assert.ok(fresh.equals(Buffer.from(module.memory.buffer)), "the memory is as it was at the start");
    });
}

test("__reset also forgets the dialect's globals and class attributes", () => {
    const visits = save(
        "visits.py",
        `class Page:
    views = 0
seen = []
def visit(n: int) -> int:
    Page.views += 1
    seen.append(n)
    return Page.views * 100 + len(seen)
`,
    );
    const module = rawExports([visits], { env: failing });
    for (let round = 0; round < 3; round++) {
        module.__main();
        assert.deepEqual([module.visit(5), module.visit(6)], [101, 202]);
        module.__reset();
    }
});

test("at --max-memory, alloc gives 0 and the program stops with a message", () => {
    const { alloc, memory } = rawExports([service, "--max-memory", "262144"], {
        env: { ...failing, look_up() {} },
    });
    assert.notEqual(alloc(200_000, 8), 0);
    assert.equal(alloc(100_000, 8), 0);
    assert.equal(memory.buffer.byteLength, 262144);

    const hungry = save("hungry.py", 'print("start")\ntext = "x"\nwhile True:\n    text += text\n');
    for (const way of [[], ["--engine", "node"], ["--host", "wasi"]]) {
        const { status, stdout, stderr } = oop2wat(["run", hungry, "--max-memory", "1048576", ...way]);
        assert.deepEqual([status, stdout], [3, "start\n"]);
        assert.match(stderr, /MemoryError: out of memory \(see --max-memory\)/);
    }
});

test("the manifest lists just the imports and exports that the module has", () => {
    for (const host of ["env", "wasi"]) {
        const manifest = JSON.parse(emit("manifest", service, "--host", host));
        const module = new WebAssembly.Module(emit("wasm", service, "--host", host));
        const place = (entry) => `${entry.module}.${entry.name}`;
        const names = (entries) => entries.map((entry) => entry.name);
        assert.deepEqual(manifest.imports.map(place), WebAssembly.Module.imports(module).map(place));
        assert.deepEqual(
            [...names(manifest.exports), ...manifest.runtime_exports].sort(),
            names(WebAssembly.Module.exports(module)).sort(),
        );
        assert.deepEqual(manifest.exports.find((entry) => entry.name === "handle").parameters, [
            { name: "name", type: "string", holds: "string", wasm: "i32", nullable: false },
        ]);
        assert.deepEqual(manifest.imports.find((entry) => entry.name === "look_up").signature, {
            parameters: ["i32", "i32"],
            results: ["i32"],
        });
    }
});
