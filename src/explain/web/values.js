// From the machine's bits to the values that the source language means by them.
import { isPython, program } from "./data.js";

/**
 * @typedef {import("./data.js").Type} Type
 * @typedef {number | bigint} Raw as WebAssembly hands it over; a tagged value is its bits
 * @typedef {{text: string, style: string, address?: number, record?: number | null}} Value
 *     an `address` with the style "reference" leads to an object
 */

const tagBase = 0x7ffc0000;
const classIds = { none: 0, boolean: 3, string: 4, unset: 5, wideInteger: 6 };
const integerBits = 50;
const longestShownString = 40;
const scratch = new DataView(new ArrayBuffer(8));

/**
 * @param {DataView} memory
 * @param {number} address
 * @param {string} kind
 * @returns {Raw}
 */
export function readRaw(memory, address, kind) {
    switch (kind) {
        case "i8": return memory.getInt8(address);
        case "u8": return memory.getUint8(address);
        case "i16": return memory.getInt16(address, true);
        case "u16": return memory.getUint16(address, true);
        case "f32": return memory.getFloat32(address, true);
        case "i64": case "u64": case "tagged": return memory.getBigInt64(address, true);
        case "f64": case "whole": case "bool64": case "address64": case "unit": return memory.getFloat64(address, true);
        default: return memory.getInt32(address, true);
    }
}

/**
 * The bytes as one hexadecimal number, in words of 32 bits.
 * @param {DataView} memory
 * @param {number} address
 * @param {number} size
 */
export function hexadecimal(memory, address, size) {
    const bytes = [...new Uint8Array(memory.buffer, address, Math.min(size, 8))].reverse();
    return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("").replace(/^(.{8})(?=.)/, "$1 ");
}

/**
 * @param {DataView} memory
 * @param {number} address
 * @param {number} size
 */
export function textAt(memory, address, size) {
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(new Uint8Array(memory.buffer, address >>> 0, size));
}

/**
 * @param {DataView} memory
 * @param {number} address
 * @returns {Value}
 */
export function stringValue(memory, address) {
    const text = textAt(memory, address + 4, Math.min(memory.getUint32(address, true), 4 * longestShownString));
    const shown = text.length > longestShownString ? `${text.slice(0, longestShownString)}…` : text;
    return { text: JSON.stringify(shown), style: "string", address };
}

/**
 * As Python writes it.
 * @param {number} number
 */
export function floatText(number) {
    if (!Number.isFinite(number)) return String(number).replace("Infinity", "inf").toLowerCase();
    if (number === 0) return Object.is(number, -0) ? "-0.0" : "0.0";
    const size = Math.abs(number);
    if (size < 1e-4 || size >= 1e16) return number.toExponential().replace(/([+-])(\d)$/, "$10$2");
    return Number.isInteger(number) ? `${number}.0` : String(number);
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
const truthValue = (truth) => ({ text: isPython ? ["False", "True"][Number(truth)] : String(truth), style: "keyword" });

const noObject = { text: isPython ? "None" : "null", style: "keyword" };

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
        case classIds.none: return noObject;
        case classIds.boolean: return truthValue(low !== 0);
        case classIds.string: return stringValue(memory, low);
        case classIds.unset: return { text: "not set", style: "comment" };
        case classIds.wideInteger: return numberValue(memory.getBigInt64(low, true));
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
        case "tagged": return taggedValue(memory, BigInt(raw));
        case "bool": case "bool64": return truthValue(number !== 0);
        case "char": return { text: `'${String.fromCodePoint(number)}'`, style: "string" };
        case "u32": return numberValue(number >>> 0);
        case "u64": return numberValue(BigInt.asUintN(64, BigInt(raw)));
        case "f32": return numberValue(floatText(shortestSingle(number)));
        case "f64": return numberValue(floatText(number));
        case "unit": return type.source === noObject.text ? noObject : { text: type.source || "0", style: "type" };
        case "address": case "address64":
            if (number === 0) return noObject;
            if (type.isString) return stringValue(memory, number);
            return { text: `@${number}`, style: "reference", address: number, record: type.record };
        default: return numberValue(raw);
    }
}
