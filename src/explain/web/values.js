// From the machine's bits to the values that the source language means by them.
import { decoder, floatText } from "../../host/js/imports.js";
import { isPython, program } from "./data.js";

/**
 * @typedef {import("./data.js").Type} Type
 * @typedef {number | bigint} Raw as WebAssembly hands it over; a tagged value is its bits
 * @typedef {{text: string, style: string, address?: number, record?: number | null}} Value
 *     an `address` with the style "reference" leads to an object
 */

const tagBase = 0x7ffc0000;
export const classIds = { none: 0, boolean: 3, string: 4, unset: 5, wideInteger: 6 };
const integerBits = 50;
const longestShownString = 40;
const enumerations = new Map(program.records.map(({ name, variants }) => [name, variants]));
const floatKinds = new Set(["f64", "whole", "bool64", "address64", "unit"]);
const scratch = new DataView(new ArrayBuffer(8));

/**
 * @param {DataView} memory
 * @param {number} address
 * @param {string} kind
 * @returns {Raw}
 */
export function readRaw(memory, address, kind) {
    switch (kind) {
        case "i8":
            return memory.getInt8(address);
        case "u8":
            return memory.getUint8(address);
        case "i16":
            return memory.getInt16(address, true);
        case "u16":
            return memory.getUint16(address, true);
        case "f32":
            return memory.getFloat32(address, true);
        case "i64":
        case "u64":
        case "tagged":
            return memory.getBigInt64(address, true);
        default:
            return floatKinds.has(kind) ? memory.getFloat64(address, true) : memory.getInt32(address, true);
    }
}

/**
 * @param {DataView} memory
 * @param {number} address
 * @param {string} kind
 * @param {Raw} raw
 */
export function writeRaw(memory, address, kind, raw) {
    if (kind === "f32") scratch.setFloat32(0, Number(raw), true);
    else if (floatKinds.has(kind)) scratch.setFloat64(0, Number(raw), true);
    else scratch.setBigInt64(0, BigInt(raw), true);
    new Uint8Array(memory.buffer).set(new Uint8Array(scratch.buffer, 0, sizeOf(kind)), address);
}

/** @param {string} kind */
export function sizeOf(kind) {
    return floatKinds.has(kind) || kind === "tagged" ? 8 : Number(kind.slice(1)) / 8 || 4;
}

/**
 * The bytes as one hexadecimal number, in words of 32 bits.
 * @param {DataView} memory
 * @param {number} address
 * @param {number} size
 */
export function hexadecimal(memory, address, size) {
    const bytes = [...new Uint8Array(memory.buffer, address, Math.min(size, 8))].reverse();
    return bytes
        .map((byte) => byte.toString(16).padStart(2, "0"))
        .join("")
        .replace(/^(.{8})(?=.)/, "$1 ");
}

/**
 * @param {DataView} memory
 * @param {number} address
 * @returns {Value}
 */
export function stringValue(memory, address) {
    const size = Math.min(memory.getUint32(address, true), 4 * longestShownString + 4);
    const text = decoder.decode(new Uint8Array(memory.buffer, address + 4, size));
    const shown = text.length > longestShownString ? `${text.slice(0, longestShownString)}…` : text;
    return { text: JSON.stringify(shown), style: "string", address };
}

/** @param {number} single */
function shortestSingle(single) {
    for (let digits = 1; digits < 9; digits += 1) {
        const near = Number(single.toPrecision(digits));
        if (Math.fround(near) === single && single !== 0) return near;
    }
    return single;
}

/** @type {(text: unknown) => Value} */
const numberValue = (text) => ({ text: String(text), style: "number" });

/** @type {(truth: boolean) => Value} */
const truthValue = (truth) => ({
    text: isPython ? ["False", "True"][Number(truth)] : String(truth),
    style: "keyword",
});

const none = { text: "None", style: "keyword" };
const notSet = { text: "not set", style: "comment" };

/**
 * What the address 0 means. Where the type allows no None, it is a field that has not been written yet.
 * @param {Type} type
 */
function noObject({ source }) {
    if (!isPython) return source.startsWith("Option<") ? none : { text: "null", style: "keyword" };
    return /^(object)?$|\bNone\b/.test(source) ? none : notSet;
}

/**
 * An integer, by its name if its type is an enum.
 * @param {Type} type
 * @param {Raw} raw
 */
function integerValue({ source }, raw) {
    const variant = enumerations.get(source)?.find(({ tag }) => tag === raw);
    return variant === undefined ? numberValue(raw) : { text: `${source}.${variant.name}`, style: "type" };
}

/**
 * @param {DataView} memory
 * @param {bigint} bits
 * @returns {Value}
 */
function taggedValue(memory, bits) {
    if (bits >> BigInt(integerBits) === -1n) return numberValue(BigInt.asIntN(integerBits, bits));
    scratch.setBigInt64(0, bits);
    const classId = scratch.getInt32(0) - tagBase;
    const low = scratch.getUint32(4);
    if (classId < 0) return numberValue(floatText(scratch.getFloat64(0)));
    switch (classId) {
        case classIds.none:
            return none;
        case classIds.boolean:
            return truthValue(low !== 0);
        case classIds.string:
            return stringValue(memory, low);
        case classIds.unset:
            return notSet;
        case classIds.wideInteger:
            return numberValue(memory.getBigInt64(low, true));
    }
    const record = program.records.findIndex((candidate) => candidate.classId === classId);
    if (low === 0) return { text: program.records[record]?.name ?? `class id ${classId}`, style: "type" };
    return { text: `@${low}`, style: "reference", address: low, record: record < 0 ? null : record };
}

/**
 * @param {DataView} memory
 * @param {Type} type
 * @param {Raw} raw
 * @returns {Value}
 */
export function decode(memory, type, raw) {
    const number = Number(raw);
    switch (type.kind) {
        case "tagged":
            return taggedValue(memory, BigInt(raw));
        case "bool":
        case "bool64":
            return truthValue(number !== 0);
        case "char":
            return { text: `'${String.fromCodePoint(number)}'`, style: "string" };
        case "u32":
            return numberValue(number >>> 0);
        case "u64":
            return numberValue(BigInt.asUintN(64, BigInt(raw)));
        case "f32":
            return numberValue(floatText(shortestSingle(number)));
        case "f64":
            return numberValue(floatText(number));
        case "unit":
            return type.source === none.text ? none : { text: type.source || "0", style: "type" };
        case "address":
        case "address64":
            if (number === 0) return noObject(type);
            if (type.isString) return stringValue(memory, number);
            return { text: `@${number}`, style: "reference", address: number, record: type.record };
        default:
            return integerValue(type, raw);
    }
}

/**
 * @param {number} classId
 * @param {number} low an address or a truth value
 */
export function taggedBits(classId, low) {
    return (BigInt(tagBase + classId) << 32n) | BigInt(low);
}

/**
 * Null for an int so wide that it would have to be kept on the heap.
 * @param {bigint} integer
 */
export function taggedInteger(integer) {
    return BigInt.asIntN(integerBits, integer) === integer ? integer | (-1n << BigInt(integerBits)) : null;
}

/** @param {number} real */
export function taggedFloat(real) {
    scratch.setFloat64(0, real);
    return scratch.getBigInt64(0);
}
