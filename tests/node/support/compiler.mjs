// Runs the compiler on sources written into a scratch folder.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

const compiler = resolve(process.env.OOP2WAT ?? "build/oop2wat");
const folder = mkdtempSync(join(tmpdir(), "oop2wat-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

export function save(name, source) {
    writeFileSync(join(folder, name), source);
    return name;
}

export function oop2wat(words, options = {}) {
    return spawnSync(compiler, words, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

export function emit(product, ...words) {
    const { status, stdout, stderr } = oop2wat([...words, "--emit", product], { encoding: "buffer" });
    assert.equal(status, 0, stderr.toString());
    return stdout;
}

export function rawExports(words, imports = {}) {
    return new WebAssembly.Instance(new WebAssembly.Module(emit("wasm", ...words)), imports).exports;
}

export function importModule(...words) {
    return import(`data:text/javascript;base64,${emit("js", ...words).toString("base64")}`);
}
