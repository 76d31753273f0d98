// Usage: node time.mjs MODULE.wasm RUNS
// Runs a workload in fresh instances of one module, and prints its result and each run's time as JSON.
import { readFileSync } from "node:fs";

const [path, runs] = process.argv.slice(2);
const module = new WebAssembly.Module(readFileSync(path));

/**
 * The dialect prints its result, and the twins return theirs. Any other import is a failure.
 * @returns {{result: string, milliseconds: number}}
 */
function runOnce() {
    let result = "";
    /** @type {Record<string, Function>} */
    const env = {};
    for (const { name } of WebAssembly.Module.imports(module)) {
        env[name] = () => {
            throw new Error(`${path} called ${name}`);
        };
    }
    env.print_f64 = (/** @type {number} */ number) => (result += number);
    env.print_newline = () => {};
    const exports = /** @type {Record<string, Function>} */ (new WebAssembly.Instance(module, { env }).exports);
    const usage = process.cpuUsage();
    const start = performance.now();
    const returned = (exports.__main ?? exports.run)();
    const elapsed = performance.now() - start;
    // Elapsed time counts waiting for a core, and processor time counts the engine's compiler threads.
    const { user, system } = process.cpuUsage(usage);
    return { result: String(returned ?? result), milliseconds: Math.min(elapsed, (user + system) / 1000) };
}

console.log(JSON.stringify(Array.from({ length: Number(runs) }, runOnce)));
