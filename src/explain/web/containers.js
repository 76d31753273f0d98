// The items of the built-in containers, which lie in rows of slots outside their records. This file knows
// the fields of list, dict and set in src/python/library, and of Vec, Map and Set in src/dol/prelude.
import { isPython, program, usersRecords } from "./data.js";
import { decode, readRaw, sizeOf } from "./values.js";

/**
 * @typedef {import("./machine.js").Machine} Machine
 * @typedef {import("./data.js").Layout} Layout
 * @typedef {import("./data.js").Type} Type
 * @typedef {{name: string, address: number, size: number, type: Type}} Slot
 * @typedef {{start: number, type: Type}} SlotRow
 * @typedef {{count: number, start: number, items: Iterable<Slot[]>}} Contents
 *     `start` is that of the row of values; an item is one slot, or two if its key is an object
 */

/** @type {Type} */
const taggedType = { kind: "tagged", isString: false, record: null, source: "" };

/** The fields by which the dialect's containers, and so their subclasses, keep track of their items. */
export const bookkeeping =
    /^_(items|length|capacity|table|hashes|keys|values|lows|highs|mask|count|end|room|filled|finger)$/;

/** @type {(name: string, row: SlotRow, index: number) => Slot} */
const slotOf = (name, { start, type }, index) => ({
    name,
    address: start + index * sizeOf(type.kind),
    size: sizeOf(type.kind),
    type,
});

/** @type {(memory: DataView, slot: Slot) => import("./values.js").Value} */
const valueIn = (memory, { address, type }) => decode(memory, type, readRaw(memory, address, type.kind));

/**
 * @param {number} count
 * @param {(index: number) => Slot[]} slotsAt gives none for a place that is vacant
 */
function* occupied(count, slotsAt) {
    for (let index = 0; index < count; index += 1) {
        const slots = slotsAt(index);
        if (slots.length > 0) yield slots;
    }
}

/** @type {(row: SlotRow, count: number) => Contents} */
const sequenceIn = (row, count) => ({
    count,
    start: row.start,
    items: occupied(count, (index) => [slotOf(`[${index}]`, row, index)]),
});

/**
 * @param {DataView} memory
 * @param {{count: number, places: number, hashes: SlotRow, keys: SlotRow, values?: SlotRow}} table
 *     a place whose hash is negative is vacant; a set has no values
 * @returns {Contents}
 */
function entriesIn(memory, { count, places, hashes, keys, values }) {
    /** @param {number} index */
    const entry = (index) => {
        if (!(Number(valueIn(memory, slotOf("", hashes, index)).text) >= 0)) return [];
        if (values === undefined) return [slotOf("member", keys, index)];
        const key = slotOf("key", keys, index);
        const { text, style } = valueIn(memory, key);
        const value = slotOf(`[${text}]`, values, index);
        return style === "reference" ? [key, value] : [value];
    };
    return { count, start: (values ?? keys).start, items: occupied(places, entry) };
}

/** An object whose fields are read by name. One that the program never uses may be missing, and reads as 0. */
class Fields {
    /**
     * @param {Machine} machine
     * @param {number} address
     * @param {Layout} record
     */
    constructor(machine, address, record) {
        this.machine = machine;
        this.address = address;
        this.record = record;
    }

    /** @param {string} name */
    number(name) {
        const field = this.record.fields.find((candidate) => candidate.name === name);
        if (field === undefined || this.address === 0) return 0;
        return Number(readRaw(this.machine.memory, this.address + field.offset, field.type.kind));
    }

    /** @param {string} name */
    object(name) {
        const id = this.record.fields.find((field) => field.name === name)?.type.record ?? 0;
        return new Fields(this.machine, this.number(name), program.records[id]);
    }

    /** @param {string} name */
    taggedRow(name) {
        return { start: this.number(name), type: taggedType };
    }

    /** The row of a Vec. */
    typedRow() {
        const source = this.record.name.slice("Vec<".length, -1);
        return { start: this.number("items"), type: { ...(this.record.itemType ?? taggedType), source } };
    }
}

/** @param {Fields} object */
function dialectContents(object) {
    const { record, address, machine } = object;
    const ancestry = record.isLibrary ? [record.name] : record.lookupOrder;
    /** @param {string} name */
    const is = (name) =>
        ancestry.includes(name) && (record.isLibrary || !usersRecords.some((own) => own.name === name));
    const count = object.number("_count");
    const keys = object.taggedRow("_keys");
    if (is("list")) return sequenceIn(object.taggedRow("_items"), object.number("_length"));
    if (is("tuple") && record.isLibrary) {
        return sequenceIn({ start: address + sizeOf("tagged"), type: taggedType }, object.number("length"));
    }
    if (is("dict")) {
        const [hashes, values] = [object.taggedRow("_hashes"), object.taggedRow("_values")];
        return entriesIn(machine.memory, { count, places: object.number("_end"), hashes, keys, values });
    }
    if (!is("set") && !is("frozenset")) return null;
    const places = count === 0 ? 0 : object.number("_mask") + 1;
    return entriesIn(machine.memory, { count, places, hashes: object.taggedRow("_lows"), keys });
}

/** @param {Fields} object */
function dolContents(object) {
    const kind = object.record.isLibrary ? object.record.name.split("<")[0] : "";
    if (kind === "Vec") return sequenceIn(object.typedRow(), object.number("size"));
    if (kind !== "Map" && kind !== "Set") return null;
    const map = kind === "Set" ? object.object("members") : object;
    return entriesIn(object.machine.memory, {
        count: map.number("size"),
        places: map.object("hashes").number("size"),
        hashes: map.object("hashes").typedRow(),
        keys: map.object("key_list").typedRow(),
        values: kind === "Set" ? undefined : map.object("value_list").typedRow(),
    });
}

/**
 * Null for an object that is no container.
 * @param {Machine} machine
 * @param {number} address
 * @param {Layout} record
 * @returns {Contents | null}
 */
export function contentsOf(machine, address, record) {
    return (isPython ? dialectContents : dolContents)(new Fields(machine, address, record));
}
