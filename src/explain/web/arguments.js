// From typed text to the arguments of an export. An object is typed field by field.
import { encoder } from "../../host/js/imports.js";
import { headerSize, isPython, leafFields, program } from "./data.js";
import { classIds, taggedBits, taggedInteger, taggedFloat, writeRaw } from "./values.js";

/**
 * @typedef {import("./data.js").Type} Type
 * @typedef {import("./machine.js").Machine} Machine
 * @typedef {(machine: Machine) => import("./values.js").Raw} Argument puts in memory what it must
 * @typedef {{name: string, type: Type}} Blank
 */

/** @param {Type} type */
function isTypedWhole({ kind, isString, source }) {
    if (kind === "tagged") return source.split(" | ").some((name) => /^(float|int|bool|str)$/.test(name));
    return isString || !kind.startsWith("address");
}

/**
 * The record of a parameter that can only be an object of one of the user's classes or genes.
 * @param {Type} type
 */
function plainRecordOf({ record, source }) {
    const layout = record === null ? null : program.records[record];
    if (layout === null || layout.isLibrary || layout.variants.length > 0) return null;
    return isPython && source !== layout.name ? null : layout;
}

/**
 * What must be filled in for a parameter, or null if it cannot be typed.
 * @param {Blank} parameter
 * @returns {Blank[] | null}
 */
export function blanksFor({ name, type }) {
    if (type.kind === "unit") return [];
    if (isTypedWhole(type)) return [{ name, type }];
    const record = plainRecordOf(type);
    const fields = record === null ? null : leafFields(record).filter((field) => field.type.kind !== "unit");
    if (fields === null || !fields.every((field) => isTypedWhole(field.type))) return null;
    return fields.map((field) => ({ name: `${name}.${field.name}`, type: field.type }));
}

/**
 * @param {Machine} machine
 * @param {string} text
 */
function storeText(machine, text) {
    const bytes = encoder.encode(text);
    const address = machine.allocate(4 + bytes.length, 4);
    machine.memory.setUint32(address, bytes.length, true);
    new Uint8Array(machine.memory.buffer).set(bytes, address + 4);
    return address;
}

/**
 * @param {string} text
 * @param {string} kind
 */
function parseNumber(text, kind) {
    if (kind === "char") return [...text].length === 1 ? (text.codePointAt(0) ?? null) : null;
    const word = text.trim().toLowerCase();
    if (kind.startsWith("bool")) return word === "true" ? 1 : word === "false" ? 0 : null;
    if (kind.startsWith("f")) return word === "" || Number.isNaN(Number(word)) ? null : Number(word);
    if (!/^[+-]?\d+$/.test(word)) return null;
    const integer = BigInt(word);
    if (kind === "whole") return Number.isSafeInteger(Number(integer)) ? Number(integer) : null;
    const bits = Number(kind.slice(1));
    const wrapped = kind.startsWith("u") ? BigInt.asUintN(bits, integer) : BigInt.asIntN(bits, integer);
    if (wrapped !== integer) return null;
    return bits === 64 ? integer : Number(integer);
}

/**
 * The first of the types that `source` allows of which `text` is a value.
 * @param {string} text
 * @param {string} source
 * @returns {Argument | null}
 */
function parseTagged(text, source) {
    /** @param {string} name */
    const allows = (name) => source.split(" | ").includes(name);
    const [truth, whole, real] = ["bool", "i64", "f64"].map((kind) => parseNumber(text, kind));
    if (allows("None") && text === "None") return () => taggedBits(classIds.none, 0);
    if (allows("bool") && truth !== null) return () => taggedBits(classIds.boolean, Number(truth));
    if (allows("int") && whole !== null) {
        const bits = taggedInteger(BigInt(whole));
        return bits === null ? null : () => bits;
    }
    if (allows("float") && real !== null) return () => taggedFloat(Number(real));
    const unquoted = text.replace(/^(["'])(.*)\1$/, "$2");
    return allows("str") ? (machine) => taggedBits(classIds.string, storeText(machine, unquoted)) : null;
}

/**
 * Null if `text` is no value of the type.
 * @param {string} text
 * @param {Type} type
 * @returns {Argument | null}
 */
export function parseBlank(text, { kind, isString, source }) {
    if (kind === "tagged") return parseTagged(text, source);
    if (isString) return (machine) => storeText(machine, text);
    const number = parseNumber(text, kind);
    return number === null ? null : () => number;
}

/**
 * @param {Blank} parameter
 * @param {Map<string, Argument>} filled by the names of the blanks
 * @returns {Argument}
 */
export function argumentFor({ name, type }, filled) {
    const record = isTypedWhole(type) ? null : plainRecordOf(type);
    if (record === null) return filled.get(name) ?? (() => 0);
    return (machine) => {
        const before = record.hasHeader ? 8 : 0;
        const address = machine.allocate(before + Math.max(record.size, 1), 8) + before;
        if (record.hasHeader) machine.memory.setInt32(address - headerSize, record.classId ?? 0, true);
        for (const field of leafFields(record)) {
            const raw = filled.get(`${name}.${field.name}`)?.(machine) ?? 0;
            writeRaw(machine.memory, address + field.offset, field.type.kind, raw);
        }
        machine.objects.set(address, program.records.indexOf(record));
        return address;
    };
}
