// The imports of `--host env`, and the errors with which a program stops.

/** A failure of the program. Its `name` is the program's own, such as "IndexError". */
export class ProgramError extends Error {
    /**
     * @param {string} name
     * @param {string} message
     * @param {number} [fileIndex] Among the manifest's `files`.
     * @param {number} [line] 0 if it is not known.
     */
    constructor(name, message, fileIndex = 0, line = 0) {
        super(message);
        this.name = name;
        this.fileIndex = fileIndex;
        this.line = line;
        this.file = "";
    }
}

/** The program asked to end. */
export class ProgramExit extends Error {
    /** @param {number} status */
    constructor(status) {
        super(`the program ended with status ${status}`);
        this.name = "ProgramExit";
        this.status = status;
    }
}

export const encoder = new TextEncoder();
export const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/**
 * A float as Python writes it: JavaScript finds the same digits, but lays them out otherwise.
 * @param {number} number
 */
export function floatText(number) {
    if (!Number.isFinite(number)) return String(number).replace("Infinity", "inf").toLowerCase();
    if (Object.is(number, -0)) return "-0.0";
    const size = Math.abs(number);
    if (size >= 1e16 || (size < 1e-4 && size > 0)) return number.toExponential().replace(/(?<=e.)\d$/, "0$&");
    return Number.isInteger(number) ? `${number}.0` : String(number);
}

/**
 * @typedef {object} Streams
 * @property {(text: string) => void} output
 * @property {(text: string) => void} error
 * @property {(buffer: Uint8Array) => number} input Fills the start of the buffer; gives 0 at the end.
 */

/**
 * @param {(address: number, size: number) => Uint8Array} bytesAt A view of the module's memory.
 * @param {Streams} streams
 * @returns {Record<string, (...values: number[]) => number | void>}
 */
export function environment(bytesAt, { output, error, input }) {
    /** @type {(address: number, size: number) => string} */
    const textAt = (address, size) => decoder.decode(bytesAt(address, size));
    return {
        print_f64: (number) => output(floatText(number).replace(/\.0$/, "").replace(/^-0$/, "0")),
        print_float: (number) => output(floatText(number)),
        print_bool: (truth) => output(truth ? "True" : "False"),
        print_str: (address, size) => output(textAt(address, size)),
        print_sep: () => output(" "),
        print_newline: () => output("\n"),
        print_err: (address, size) => error(textAt(address, size)),
        read_input: (address, capacity) => input(bytesAt(address, capacity)),
        exit_program(status) {
            throw new ProgramExit(status);
        },
        report_failure(name, nameSize, message, messageSize, fileIndex, line) {
            throw new ProgramError(textAt(name, nameSize), textAt(message, messageSize), fileIndex, line);
        },
    };
}

/**
 * A view is made afresh each time, since growing the memory empties the old ones.
 * @param {WebAssembly.Exports} exports
 * @param {number} address
 * @param {number} size
 */
export function memoryBytes(exports, address, size) {
    return new Uint8Array(
        /** @type {WebAssembly.Memory} */ (exports.memory).buffer,
        address >>> 0,
        size >>> 0,
    );
}

/**
 * Turns a trap or a stack overflow into the program's own error, and leaves anything else as it is.
 * @param {unknown} error
 * @param {WebAssembly.Exports} exports
 */
export function explainTrap(error, exports) {
    /** @type {(name: string) => number} */
    const global = (name) => /** @type {WebAssembly.Global | undefined} */ (exports[name])?.value ?? 0;
    const place = [global("oop2wat:file"), global("oop2wat:line")];
    if (error instanceof WebAssembly.RuntimeError)
        return new ProgramError("RuntimeError", error.message, ...place);
    const isOverflow = /^(RangeError: Maximum call stack|InternalError: too much recursion)/.test(
        String(error),
    );
    return isOverflow
        ? new ProgramError("RecursionError", "maximum recursion depth exceeded", ...place)
        : error;
}
