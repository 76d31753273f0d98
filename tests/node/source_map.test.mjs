// --source-map, checked with Node's reader of source maps and wabt's disassembler.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { SourceMap } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { oop2wat, save } from "./support/compiler.mjs";

const folder = mkdtempSync(join(tmpdir(), "oop2wat-maps-"));
after(() => rmSync(folder, { recursive: true }));

function compile(source, ...flags) {
    const path = join(folder, "my module.wasm");
    const { status, stderr } = oop2wat([source, "--emit", "wasm", "--source-map", "-o", path, ...flags]);
    assert.equal(status, 0, stderr);
    const payload = JSON.parse(readFileSync(`${path}.map`, "utf8"));
    const listing = execFileSync("wasm-objdump", ["-d", path], { encoding: "utf8" }).split("\n");
    return {
        payload,
        module: new WebAssembly.Module(readFileSync(path)),
        // The source from the place of an instruction to the end of its line.
        sourceOf(inFunction, instruction) {
            const start = listing.findIndex((line) => line.endsWith(`<${inFunction}>:`));
            assert.ok(start >= 0, `the name section lacks ${inFunction}`);
            const offset = parseInt(listing.slice(start).find((line) => line.includes(`| ${instruction}`) || line.includes(`  ${instruction}`)), 16);
            const entry = new SourceMap(payload).findEntry(0, offset);
            if (entry.originalSource === undefined) return null;
            const text = payload.sourcesContent[payload.sources.indexOf(entry.originalSource)];
            return text.split("\n")[entry.originalLine].slice(entry.originalColumn);
        },
    };
}

test("instructions lead to their expressions, and the runtime to none", () => {
    const { sourceOf } = compile(resolve("samples/10_exceptions.py"));
    assert.equal(sourceOf("Account__withdraw", "f64.gt"), "amount > self.balance:");
    assert.match(sourceOf("Account__withdraw", "f64.sub"), /^self.balance -= amount/);
    assert.equal(sourceOf("__main", "f64.load"), "account.balance)");
    assert.equal(sourceOf("alloc", "i32.xor"), null);
});

test("the module names its map", () => {
    const { module, payload } = compile(resolve("samples/01_fields.py"));
    const [section] = WebAssembly.Module.customSections(module, "sourceMappingURL");
    assert.equal(Buffer.from(section).subarray(1).toString(), "my%20module.wasm.map");
    assert.equal(payload.version, 3);
    assert.deepEqual(payload.sourcesContent, [readFileSync("samples/01_fields.py", "utf8")]);
});

for (const flags of [[], ["--style", "flat"], ["-O"]]) {
    test(`each instruction of a DOL line has its own place, in UTF-16 columns ${flags}`, () => {
        const source = save("mapped.dol", "fun f(a: f64, b: f64) -> f64 {\n  /* 😀 */ a + (b / a)\n}\n");
        const { sourceOf } = compile(source, ...flags);
        assert.match(sourceOf("f", "f64.div"), /^\(?b \/ a/);
        assert.match(sourceOf("f", "f64.add"), /^a \+/);
    });
}

test("an imported file is a source of its own", () => {
    save("halves.py", "def half(x):\n    return x * 0.5\n");
    const { sourceOf, payload } = compile(save("root.py", "from halves import half\nprint(half(3.0))\n"));
    assert.equal(payload.sources.length, 2);
    assert.equal(sourceOf("halves.half", "f64.mul"), "x * 0.5");
});
