// Reads lines of "MODULE<tab>INPUT", runs each module under Node's WASI, and answers with its exit status.
// Its standard output and standard error go to the files `output` and `errors` in the folder given.
import { closeSync, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { runInNewContext } from "node:vm";
import { WASI } from "node:wasi";

const folder = process.argv[2];
const trapped = 134;
const millisecondsForAHang = 120_000;

function run(modulePath, inputPath) {
    const stdin = openSync(inputPath, "r");
    const stdout = openSync(join(folder, "output"), "w");
    const stderr = openSync(join(folder, "errors"), "w");
    try {
        const wasi = new WASI({ version: "preview1", stdin, stdout, stderr, returnOnExit: true });
        const module = new WebAssembly.Module(readFileSync(modulePath));
        const instance = new WebAssembly.Instance(module, { wasi_snapshot_preview1: wasi.wasiImport });
        return runInNewContext("wasi.start(instance)", { wasi, instance }, { timeout: millisecondsForAHang });
    } catch (error) {
        writeSync(stderr, `${error}\n`);
        return trapped;
    } finally {
        [stdin, stdout, stderr].forEach((descriptor) => closeSync(descriptor));
    }
}

for await (const line of createInterface({ input: process.stdin })) {
    writeSync(1, `${run(...line.split("\t"))}\n`);
}
