// Runs the instrumented module. A program always does the same, so any step is reached by running a fresh
// instance from the start and stopping it there; nothing is recorded, and all that is shown is its memory.
import { ProgramError, ProgramExit, encoder, environment } from "../../host/js/imports.js";
import { explainTrap, memoryBytes } from "../../host/js/imports.js";
import { program } from "./data.js";
import { counted } from "./dom.js";

/**
 * @typedef {{watched: import("./data.js").Watched, raw: import("./values.js").Raw, step: number}} Variable
 *     `step` is the first at which it had this value
 * @typedef {{function: number, statement: number | null, variables: Map<number, Variable>,
 *     result: Variable | null}} Frame
 * @typedef {{kind: "finished" | "failed" | "limit", text: string, file?: number, line?: number}} Ending
 * @typedef {{function: number, values: import("./arguments.js").Argument[], input: string}} Launch
 */

const stepLimit = 100_000;
const turnLimit = 5_000_000;
const depthLimit = 1000;
const outputLimit = 1_000_000;

const compiled = await WebAssembly.compile(Uint8Array.from(atob(program.wasm), (byte) => byte.charCodeAt(0)));

export const readsInput = WebAssembly.Module.imports(compiled).some(({ name }) => name === "read_input");

/** Thrown through the module to stop it. */
class Halt extends Error {}

/** @param {Map<string, Record<string, Function>>} served the functions of each module that is imported from */
function instantiate(served) {
    /** @type {Record<string, Record<string, Function>>} */
    const imports = Object.create(null);
    for (const { module, name } of WebAssembly.Module.imports(compiled)) {
        const functions = served.get(module) ?? {};
        const missing = () => {
            throw new ProgramError("ImportError", `this page cannot supply ${module}.${name}`);
        };
        (imports[module] ??= Object.create(null))[name] = Object.hasOwn(functions, name)
            ? functions[name]
            : missing;
    }
    return new WebAssembly.Instance(compiled, imports).exports;
}

/** The memory before any code has run. */
export function freshMemory() {
    return new DataView(/** @type {WebAssembly.Memory} */ (instantiate(new Map()).memory).buffer);
}

/**
 * @param {unknown} error
 * @returns {Ending}
 */
function endingOf(error) {
    if (error instanceof ProgramExit) return { kind: "finished", text: `with exit status ${error.status}` };
    if (!(error instanceof ProgramError)) throw error;
    return { kind: "failed", text: String(error), file: error.fileIndex, line: error.line };
}

export class Machine {
    step = 0;
    isReturning = false;
    /** @type {Ending | null} null while there are steps to come */
    ending = null;
    /** @type {Frame[]} */
    frames = [];
    /** @type {Map<number, Variable>} */
    globals = new Map();
    /** @type {Map<number, number>} the record at each address */
    objects = new Map(program.statics.map(({ address, record }) => [address, record]));
    /** @type {{text: string, isError: boolean}[]} */
    output = [];
    /** @type {Uint8Array} the memory as it was one step before */
    before = new Uint8Array();

    #last;
    #input;
    #isCounting = true;
    #hasLeft = false; // the one frame is of a call that has returned
    #turns = 0;
    #printed = 0;
    /** @type {Record<string, any>} */
    #exports;

    /**
     * Runs until step `last` is about to happen, or to the end.
     * @param {Launch} launch
     * @param {number} last
     */
    constructor(launch, last) {
        this.#last = last;
        this.#input = encoder.encode(launch.input);
        this.#exports = instantiate(
            new Map([
                ["trace", this.#probes()],
                ["env", this.#host()],
            ]),
        );
        try {
            this.#start(launch);
            this.ending = { kind: "finished", text: "" };
        } catch (error) {
            if (!(error instanceof Halt)) this.ending = endingOf(explainTrap(error, this.#exports));
        }
    }

    get memory() {
        return new DataView(this.#exports.memory.buffer);
    }

    /** @returns {number} */
    get heapEnd() {
        return this.#exports["oop2wat:heap"]?.value ?? program.heapStart;
    }

    /** @type {(size: number, align: number) => number} */
    allocate(size, align) {
        return this.#exports.alloc(size, align);
    }

    /** @param {Launch} launch */
    #start(launch) {
        /** @type {(id: number) => Function} */
        const exported = (id) =>
            this.#exports[`oop2wat:call ${id}`] ?? this.#exports[program.functions[id].exportName ?? ""];
        this.#exports["oop2wat:globals"]?.();
        if (program.entry !== null && program.entryInitializes && launch.function !== program.entry) {
            this.#isCounting = false;
            exported(program.entry)();
            this.#isCounting = true;
        }
        exported(launch.function)(...launch.values.map((value) => value(this)));
    }

    /** @param {string} reached */
    #giveUp(reached) {
        this.ending = { kind: "limit", text: `Stopped at this page's limit of ${reached}` };
        throw new Halt();
    }

    /** @param {boolean} isReturning */
    #pause(isReturning) {
        if (!this.#isCounting) return;
        if (this.step === stepLimit) this.#giveUp(`${counted(stepLimit, "step")}; is a loop endless?`);
        if (this.step === this.#last) {
            this.isReturning = isReturning;
            throw new Halt();
        }
        this.step += 1;
        if (this.step === this.#last) this.before = new Uint8Array(this.memory.buffer.slice(0, this.heapEnd));
    }

    /**
     * @param {string} text
     * @param {boolean} isError
     */
    #print(text, isError = false) {
        const last = this.output.at(-1);
        if (last?.isError === isError) last.text += text;
        else this.output.push({ text, isError });
        this.#printed += text.length;
        if (this.#printed > outputLimit) this.#giveUp(`${counted(outputLimit, "character")} of output.`);
    }

    /** @returns {Record<string, (...values: any[]) => unknown>} */
    #probes() {
        const top = () => this.frames[this.frames.length - 1];
        return {
            enter: (id) => {
                if (this.#hasLeft) this.frames = [];
                this.#hasLeft = false;
                if (this.frames.length === depthLimit)
                    this.#giveUp(`${counted(depthLimit, "nested call")}; is a recursion endless?`);
                this.frames.push({ function: id, statement: null, variables: new Map(), result: null });
            },
            // The outermost frame stays, to be looked at when the program has finished.
            leave: () => {
                this.#hasLeft = this.frames.length === 1;
                if (this.#hasLeft) return;
                if (top().statement !== null) this.#pause(true);
                this.frames.pop();
            },
            step: (probe) => {
                top().statement = program.steps[probe];
                this.#pause(false);
            },
            assign: (id, raw) => {
                const variable = { watched: program.watched[id], raw, step: this.step };
                const { role } = variable.watched;
                if (role === "result") top().result = variable;
                else (role === "global" ? this.globals : top().variables).set(id, variable);
            },
            made: (record, address) => this.objects.set(address, record),
            depth: () => this.frames.length,
            unwind: (depth) => (this.frames.length = depth),
            tick: () => {
                if (++this.#turns > turnLimit)
                    this.#giveUp(`${counted(turnLimit, "turn")} of loops; is one endless?`);
            },
        };
    }

    #host() {
        return environment((address, size) => memoryBytes(this.#exports, address, size), {
            output: (text) => this.#print(text),
            error: (text) => this.#print(text, true),
            input: (buffer) => {
                const bytes = this.#input.subarray(0, buffer.length);
                buffer.set(bytes);
                this.#input = this.#input.subarray(bytes.length);
                return bytes.length;
            },
        });
    }
}
