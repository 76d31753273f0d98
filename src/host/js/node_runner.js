// The child process of `run --engine node`. Its arguments are descriptors: the binary, the request, and
// where to report how the program ended. Node's own streams write too late to be ordered, so it avoids them.
import { readFileSync, readSync, writeFileSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { ProgramError, ProgramExit, encoder, environment, explainTrap, memoryBytes } from "./imports.js";

const [binaryFile, requestFile, reportFile] = process.argv.slice(-3).map(Number);
const request = JSON.parse(readFileSync(requestFile, "utf8"));
const bufferLimit = isatty(1) ? 0 : 16384;
let buffered = "";

/**
 * Waits while a descriptor that does not block is not ready.
 * @param {() => number} transfer
 */
function whenReady(transfer) {
    for (;;) {
        try {
            return transfer();
        } catch (error) {
            if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EAGAIN") throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
        }
    }
}

/**
 * @param {number} descriptor
 * @param {Uint8Array} bytes
 */
function writeAll(descriptor, bytes) {
    try {
        for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
    } catch (error) {
        const { syscall, message } = /** @type {NodeJS.ErrnoException} */ (error);
        throw syscall ? new ProgramError("OSError", `cannot write the output: ${message}`) : error;
    }
    return bytes.length;
}

function flush() {
    if (buffered === "") return;
    const bytes = encoder.encode(buffered);
    buffered = "";
    writeAll(1, bytes);
}

/** @type {import("./imports.js").Streams} */
const streams = {
    output(text) {
        buffered += text;
        if (buffered.length > bufferLimit) flush();
    },
    error(text) {
        flush();
        writeAll(2, encoder.encode(text));
    },
    // Input that cannot be read counts as ended.
    input(buffer) {
        flush();
        try {
            return whenReady(() => readSync(0, buffer));
        } catch {
            return 0;
        }
    },
};

/** @type {(address: number, size: number) => Uint8Array} */
const bytesAt = (address, size) => memoryBytes(instance.exports, address, size);

/**
 * WASI lets a call move less than it was asked to, so only the first buffer of the list is served.
 * @param {(descriptor: number, buffer: Uint8Array) => number} move
 * @returns {(descriptor: number, list: number, count: number, moved: number) => number}
 */
function wasiTransfer(move) {
    return (descriptor, list, _count, moved) => {
        const memory = new DataView(bytesAt(0, 0).buffer);
        const buffer = bytesAt(memory.getUint32(list, true), memory.getUint32(list + 4, true));
        memory.setUint32(moved, move(descriptor, buffer), true);
        return 0;
    };
}

function makeImports() {
    const env = environment(bytesAt, streams);
    const wasi = {
        fd_write: wasiTransfer(writeAll),
        fd_read: wasiTransfer((_, buffer) => streams.input(buffer)),
        proc_exit: env.exit_program,
    };
    const imports = Object.assign(Object.create(null), { env, wasi_snapshot_preview1: wasi });
    for (const { module, name, message } of request.unserved) {
        const refuse = () => {
            throw new ProgramError("ImportError", message);
        };
        imports[module] = { ...imports[module], [name]: refuse };
    }
    return imports;
}

/** What is left in the module's own buffer is written however the run ends. */
function launch() {
    const functions = /** @type {Record<string, (() => void) | undefined>} */ (instance.exports);
    try {
        functions[request.launcher]?.();
    } finally {
        functions.__flush?.();
        flush();
    }
}

function outcome() {
    try {
        launch();
        return { status: 0 };
    } catch (thrown) {
        const error = explainTrap(thrown, instance.exports);
        if (error instanceof ProgramExit) return { status: error.status & 0xff };
        if (!(error instanceof ProgramError)) throw error;
        return { name: error.name, message: error.message, file: error.fileIndex, line: error.line };
    }
}

/** Node has limits of its own, such as 1,000 parameters. */
function instantiate() {
    try {
        return new WebAssembly.Instance(new WebAssembly.Module(readFileSync(binaryFile)), makeImports());
    } catch (error) {
        const message = `Node cannot load the module: ${/** @type {Error} */ (error).message}`;
        writeFileSync(reportFile, JSON.stringify({ name: "RuntimeError", message, file: 0, line: 0 }));
        return process.exit();
    }
}

/** @type {WebAssembly.Instance} */
const instance = instantiate();
writeFileSync(reportFile, JSON.stringify(outcome()));
