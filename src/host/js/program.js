// One instance of a module: its imports supplied, and its exports wrapped as functions and classes.
import { Classes } from "./classes.js";
import { ProgramError, ProgramExit, environment, explainTrap } from "./imports.js";
import { decoder, encoder, memoryBytes } from "./imports.js";
import { bitsOfFloat, floatOfBits } from "./values.js";

/** @typedef {import("./values.js").Slot} Slot */
/** @typedef {{name: string, parameters: Slot[], result: Slot}} Signature */
/** @typedef {(...values: any[]) => any} AnyFunction */

/**
 * @typedef {object} Manifest
 * @property {string[]} files
 * @property {string | null} entry
 * @property {boolean} entry_initializes
 * @property {(Signature & {module: string, declared_by: string})[]} imports
 * @property {Signature[]} exports
 * @property {import("./classes.js").Layout[]} records
 */

/**
 * @typedef {object} Options
 * @property {Record<string, Record<string, AnyFunction>>} [imports] The program's own, by module and name.
 * @property {(line: string) => void} [stdout] Takes each line, without its end. The default is console.log.
 * @property {(line: string) => void} [stderr] The default is console.error.
 * @property {string} [stdin] All of the input.
 */

class Lines {
    unfinished = "";

    /** @param {(line: string) => void} take */
    constructor(take) {
        this.take = take;
    }

    write = (/** @type {string} */ text) => {
        const lines = text.split("\n");
        lines[0] = this.unfinished + lines[0];
        this.unfinished = lines.pop() ?? "";
        for (const line of lines) this.take(line);
    };

    finish() {
        if (this.unfinished !== "") this.write("\n");
    }
}

export class Program {
    /**
     * @param {WebAssembly.Module} module
     * @param {Manifest} manifest
     * @param {Options} [options]
     */
    static async start(module, manifest, options = {}) {
        const program = new Program(manifest, options);
        const instance = await WebAssembly.instantiate(module, program.imports(options.imports ?? {}));
        Object.assign(program.raw, instance.exports);
        return {
            exports: program.exports(),
            run: () => program.run(),
            reset: () => program.reset(),
            instance,
        };
    }

    /** @type {WebAssembly.Exports} */
    raw = Object.create(null);
    hasRun = false;
    depth = 0;

    /**
     * @param {Manifest} manifest
     * @param {Options} options
     */
    constructor(manifest, { stdout = console.log, stderr = console.error, stdin = "" }) {
        this.manifest = manifest;
        this.output = new Lines(stdout);
        this.errors = new Lines(stderr);
        this.input = encoder.encode(stdin);
        this.signatures = new Map(manifest.exports.map((signature) => [signature.name, signature]));
        this.classes = new Classes(this.raw, manifest.records, (name, values) => this.call(name, values));
    }

    /** @param {Uint8Array} buffer */
    read(buffer) {
        const piece = this.input.subarray(0, buffer.length);
        buffer.set(piece);
        this.input = this.input.subarray(piece.length);
        return piece.length;
    }

    /** @param {Record<string, Record<string, AnyFunction>>} supplied */
    imports(supplied) {
        const streams = { output: this.output.write, error: this.errors.write, input: this.read.bind(this) };
        const env = environment((address, size) => memoryBytes(this.raw, address, size), streams);
        const imports = Object.create(null);
        for (const wanted of this.manifest.imports) {
            const given =
                wanted.declared_by === "program" ? supplied[wanted.module]?.[wanted.name] : undefined;
            const standard =
                wanted.module === "env" && Object.hasOwn(env, wanted.name) ? env[wanted.name] : undefined;
            if (!given && !standard) {
                throw new TypeError(
                    `the program needs the function imports["${wanted.module}"]["${wanted.name}"]`,
                );
            }
            (imports[wanted.module] ??= Object.create(null))[wanted.name] = given
                ? this.adapt(given, wanted)
                : standard;
        }
        return imports;
    }

    /**
     * An import is given each string as two numbers, its address and its size.
     * @param {AnyFunction} given
     * @param {Signature} signature
     * @returns {AnyFunction}
     */
    adapt(given, { name, parameters, result }) {
        const { values } = this.classes;
        return (...raws) => {
            const converted = parameters.map((slot) => {
                const raw = raws.shift();
                if (slot.holds === "string") return decoder.decode(memoryBytes(this.raw, raw, raws.shift()));
                return values.fromModule(slot.holds === "any" ? bitsOfFloat(raw) : raw, slot);
            });
            const answer = given(...converted);
            if (result.holds === "none") return 0;
            const raw = values.toModule(answer, result, `the result of ${name}()`);
            return result.holds === "any" ? floatOfBits(BigInt(raw)) : raw;
        };
    }

    /** Functions and classes by their names in the source. */
    exports() {
        const { records, entry } = this.manifest;
        const members = new Set(records.map((layout) => layout.constructor));
        for (const method of records.flatMap((layout) => layout.methods))
            members.add(method.export).add(method.setter ?? null);
        const exports = Object.create(null);
        records.forEach((layout, record) => (exports[layout.name] ??= this.classes.classOf(record)));
        for (const name of this.signatures.keys()) {
            // `alloc.2` is the program's own `alloc`, and `Gene.method` is a second name for a method.
            const own = name.replace(/\.\d+$/, "");
            if (members.has(name) || own.includes(".") || (name === entry && name === "__main")) continue;
            exports[own] = (/** @type {unknown[]} */ ...values) => this.call(name, values);
        }
        return exports;
    }

    /**
     * @param {string} name
     * @param {unknown[]} given
     * @returns {unknown}
     */
    call(name, given) {
        const { parameters, result } = /** @type {Signature} */ (this.signatures.get(name));
        if (given.length !== parameters.length) {
            const names = parameters.map((slot) => slot.name).join(", ");
            throw new TypeError(
                `${name}(${names}) takes ${parameters.length} arguments, not ${given.length}`,
            );
        }
        if (name === this.manifest.entry) this.hasRun = true;
        if (this.manifest.entry_initializes && !this.hasRun) this.run();
        const { values } = this.classes;
        const raws = parameters.map((slot, index) =>
            values.toModule(given[index], slot, `${name}(): '${slot.name}'`),
        );
        return values.fromModule(
            this.enter(this.raw[`oop2wat:bits:${name}`] ?? this.raw[name], raws),
            result,
        );
    }

    /**
     * @param {WebAssembly.ExportValue} exported
     * @param {unknown[]} raws
     */
    enter(exported, raws) {
        this.depth++;
        try {
            return /** @type {AnyFunction} */ (exported)(...raws);
        } catch (thrown) {
            const error = explainTrap(thrown, this.raw);
            if (error instanceof ProgramError) error.file ||= this.manifest.files[error.fileIndex];
            throw error;
        } finally {
            if (--this.depth === 0) [this.output, this.errors].forEach((lines) => lines.finish());
        }
    }

    /** Runs the top-level code, or `main`, and gives the exit status. */
    run() {
        if (this.manifest.entry === null) throw new TypeError("the program has no main to run");
        try {
            this.call(this.manifest.entry, []);
            return 0;
        } catch (error) {
            if (error instanceof ProgramExit) return error.status;
            throw error;
        }
    }

    reset() {
        /** @type {AnyFunction} */ (this.raw.__reset)();
        this.classes.forgetViews();
        this.hasRun = false;
    }
}
