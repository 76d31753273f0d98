// Between JavaScript's values and the module's. What goes in is checked, since the module trusts its types.
import { ProgramError, decoder, encoder, memoryBytes } from "./imports.js";

/**
 * A parameter, result or field, as the manifest describes it.
 * @typedef {object} Slot
 * @property {string} [name]
 * @property {string} [type] In the source language's words.
 * @property {string} holds
 * @property {string} [wasm]
 * @property {boolean} [nullable]
 * @property {number} [record]
 */

/** @typedef {number | bigint} Raw A value as WebAssembly takes it; a tagged value as its 64 bits. */

/**
 * @typedef {object} Objects
 * @property {(address: number, slot: Slot, classId?: number) => object} wrap
 * @property {(value: unknown, slot: Slot) => {address: number, classId?: number} | undefined} unwrap
 */

const classIds = { none: 0, bool: 3, string: 4, unset: 5, wideInt: 6 };
const tagBase = 0x7ffc0000;
const narrowIntMark = -1n << 50n;
const scratch = new DataView(new ArrayBuffer(8));

/** @type {(classId: number, low: number) => bigint} */
const tag = (classId, low) => (BigInt(tagBase + classId) << 32n) | BigInt(low);

/** @type {(number: number) => bigint} */
export const bitsOfFloat = (number) => (scratch.setFloat64(0, number), scratch.getBigInt64(0));

/** @type {(bits: bigint) => number} */
export const floatOfBits = (bits) => (scratch.setBigInt64(0, bits), scratch.getFloat64(0));

/**
 * The dialect's type for a slot lists all that its code is ready for, such as "int | Account | None".
 * @param {Slot} slot
 * @param {string} name
 */
export const lists = (slot, name) => (slot.type ?? "").split(" | ").includes(name);

/**
 * @param {unknown} value
 * @param {string} holds "int", or a width such as "u8".
 * @returns {Raw | undefined} Undefined if it is not a whole number in range.
 */
function wholeNumber(value, holds) {
    if (typeof value !== "bigint" && !Number.isSafeInteger(value)) return undefined;
    const whole = BigInt(/** @type {Raw} */ (value));
    if (holds === "int") return Number.isSafeInteger(Number(whole)) ? Number(whole) : undefined;
    const width = Number(holds.slice(1));
    if (whole !== (holds[0] === "u" ? BigInt.asUintN : BigInt.asIntN)(width, whole)) return undefined;
    return width === 64 ? whole : Number(whole);
}

export class Values {
    /**
     * @param {WebAssembly.Exports} exports
     * @param {Objects} objects
     */
    constructor(exports, objects) {
        this.exports = exports;
        this.objects = objects;
    }

    /** The view is made afresh each time, since growing the memory empties the old ones. */
    memory() {
        return new DataView(memoryBytes(this.exports, 0, 0).buffer);
    }

    /** @param {number} size */
    allocate(size) {
        const address =
            /** @type {(size: number, align: number) => number} */ (this.exports.alloc)(size, 8) >>> 0;
        if (address === 0) throw new ProgramError("MemoryError", "out of memory (see --max-memory)");
        return address;
    }

    /** @param {string} text */
    writeString(text) {
        const bytes = encoder.encode(text);
        const address = this.allocate(4 + bytes.length);
        this.memory().setUint32(address, bytes.length, true);
        memoryBytes(this.exports, address + 4, bytes.length).set(bytes);
        return address;
    }

    /** @param {number} address */
    readString(address) {
        return decoder.decode(memoryBytes(this.exports, address + 4, this.memory().getUint32(address, true)));
    }

    /**
     * @param {unknown} value
     * @param {Slot} slot
     * @param {string} place For the message, if the value does not fit.
     */
    toModule(value, slot, place) {
        const raw = this.convert(value, slot);
        if (raw !== undefined) return raw;
        const given = typeof value === "object" && value !== null ? value.constructor?.name : String(value);
        throw new TypeError(`${place} must be ${slot.type ?? slot.holds}, not ${given} (${typeof value})`);
    }

    /**
     * @param {unknown} value
     * @param {Slot} slot
     * @returns {Raw | undefined}
     */
    convert(value, slot) {
        if ((value ?? null) === null && (slot.nullable || (slot.holds === "none" && lists(slot, "None"))))
            return 0;
        // The code has no need to look at a class that is the only one it can be given.
        if (typeof value === "function" && slot.type === `class ${value.name}`) return 0;
        switch (slot.holds) {
            case "none":
                return undefined;
            case "bool":
                return typeof value === "boolean" ? Number(value) : undefined;
            case "char":
                return typeof value === "string" && [...value].length === 1
                    ? value.codePointAt(0)
                    : undefined;
            case "f32":
            case "f64":
                return typeof value === "number" ? (Number.isNaN(value) ? NaN : value) : undefined;
            case "string":
                return typeof value === "string" ? this.writeString(value) : undefined;
            case "object":
            case "inline":
                return this.objects.unwrap(value, slot)?.address;
            case "any":
                return this.tagged(value, slot);
            default:
                return wholeNumber(value, slot.holds);
        }
    }

    /**
     * JavaScript does not tell 2 from 2.0, so a whole number becomes an int where that is allowed.
     * @param {unknown} value
     * @param {Slot} slot
     */
    tagged(value, slot) {
        if ((value ?? null) === null) return lists(slot, "None") ? tag(classIds.none, 0) : undefined;
        if (typeof value === "boolean" && lists(slot, "bool")) return tag(classIds.bool, Number(value));
        if (typeof value === "string" && lists(slot, "str"))
            return tag(classIds.string, this.writeString(value));
        const whole = Object.is(value, -0) ? undefined : wholeNumber(value, "int");
        if (whole !== undefined && lists(slot, "int")) return this.taggedInt(BigInt(whole));
        if (typeof value === "number" && lists(slot, "float"))
            return bitsOfFloat(Number.isNaN(value) ? NaN : value);
        const object = this.objects.unwrap(value, slot);
        return object?.classId === undefined ? undefined : tag(object.classId, object.address);
    }

    /** @param {bigint} whole */
    taggedInt(whole) {
        if (BigInt.asIntN(50, whole) === whole) return narrowIntMark | whole;
        const box = this.allocate(8);
        this.memory().setBigInt64(box, whole, true);
        return tag(classIds.wideInt, box);
    }

    /**
     * @param {Raw} raw
     * @param {Slot} slot
     * @returns {unknown}
     */
    fromModule(raw, slot) {
        switch (slot.holds) {
            case "none":
                if (slot.wasm === undefined) return undefined;
                return lists(slot, "None") ? null : this.objects.wrap(0, slot);
            case "bool":
                return raw !== 0;
            case "char":
                return String.fromCodePoint(Number(raw));
            case "u32":
                return Number(raw) >>> 0;
            case "u64":
                return BigInt.asUintN(64, BigInt(raw));
            case "string":
                return raw === 0 ? null : this.readString(Number(raw) >>> 0);
            case "object":
            case "inline":
                return raw === 0 ? null : this.objects.wrap(Number(raw) >>> 0, slot);
            case "any":
                return this.untagged(BigInt(raw), slot);
            default:
                return raw;
        }
    }

    /**
     * @param {bigint} bits
     * @param {Slot} slot
     */
    untagged(bits, slot) {
        if ((bits & narrowIntMark) === narrowIntMark) return Number(BigInt.asIntN(50, bits));
        const classId = Number(bits >> 32n) - tagBase;
        if (classId < 0) return floatOfBits(bits);
        const low = Number(BigInt.asUintN(32, bits));
        if (classId === classIds.none) return null;
        if (classId === classIds.unset) return undefined;
        if (classId === classIds.bool) return low !== 0;
        if (classId === classIds.string) return this.readString(low);
        if (classId === classIds.wideInt) return Number(this.memory().getBigInt64(low, true));
        return this.objects.wrap(low, slot, classId);
    }
}
