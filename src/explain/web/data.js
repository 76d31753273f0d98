// What the compiler says about the program. src/explain/page_data.cpp writes it.

/**
 * @typedef {[file: number, line: number, column: number, endLine: number, endColumn: number]} SourceRange
 * @typedef {{path: string, text: string, language: "python" | "dol"}} SourceFile
 * @typedef {{column: number, hint: string, range: SourceRange | null}} Instruction
 * @typedef {{text: string, part: string, function?: number, statement?: number, range?: SourceRange,
 *     instructions?: Instruction[]}} WatLine
 * @typedef {{kind: string, isString: boolean, record: number | null, source: string}} Type
 * @typedef {{role: "local" | "global" | "result" , name: string, type: Type}} Watched
 * @typedef {{name: string, offset: number, size: number, type: Type, inheritedFrom: string}} Field
 * @typedef {{name: string, function: number | null, origin: "own" | "overrides" | "copied" | "again",
 *     definedIn: string, slot: number | null}} Method
 * @typedef {{name: string, noun: string, isLibrary: boolean, size: number, align: number, hasHeader: boolean,
 *     classId: number | null, bases: number[], lookupOrder: string[], fields: Field[], methods: Method[],
 *     variants: {name: string, tag: number, payload: number | null}[], itemType?: Type}} Layout
 * @typedef {{name: string, exportName: string | null, parameters: {name: string, type: Type}[]}} Callable
 */

/**
 * @typedef {object} Program
 * @property {SourceFile[]} files
 * @property {WatLine[]} wat
 * @property {SourceRange[]} statements
 * @property {number[]} steps the statement that each `step` probe stands before
 * @property {Watched[]} watched
 * @property {Layout[]} records
 * @property {Callable[]} functions
 * @property {{name: string, record: number, address: number}[]} statics
 * @property {number | null} entry
 * @property {boolean} entryInitializes
 * @property {number} heapStart
 * @property {string} wasm the instrumented module, in base64
 */

/** @type {Program} */
export const program = JSON.parse(document.getElementById("program")?.textContent ?? "");

export const isPython = program.files[0].language === "python";
export const usersRecords = program.records.filter((record) => !record.isLibrary);
export const headerSize = 4;

/**
 * A record's fields, with those of its inline records in their place.
 * @param {Layout} record
 * @returns {Field[]}
 */
export function leafFields(record) {
    return record.fields.flatMap((field) => {
        const inner = field.type.kind === "inline" ? program.records[field.type.record ?? 0] : null;
        if (inner === null) return [field];
        return leafFields(inner).map((leaf) => ({
            ...leaf,
            name: `${field.name}.${leaf.name}`,
            offset: field.offset + leaf.offset,
            inheritedFrom: field.inheritedFrom,
        }));
    });
}
