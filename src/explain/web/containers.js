// The items of the built-in containers, which lie in rows of slots outside their records.
import { decode, readRaw } from "./values.js";

/**
 * @typedef {{name: string, address: number, size: number, type: import("./data.js").Type}} Slot
 * @typedef {{count: number, row: number, items: Iterable<Slot[]>}} Contents
 *     `row` is where the values start; an item is one slot, or two for an entry whose key is an object
 */

const slotSize = 8;

/** @type {(name: string, row: number, index: number) => Slot} */
const slotOf = (name, row, index) => ({
    name,
    address: row + index * slotSize,
    size: slotSize,
    type: { kind: "tagged", isString: false, record: null, source: "" },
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

/** @type {(row: number, count: number) => Contents} */
const sequenceIn = (row, count) => ({
    count,
    row,
    items: occupied(count, (index) => [slotOf(`[${index}]`, row, index)]),
});

/**
 * Null for a record that is no container. One is known by its fields, which a subclass has too.
 * @param {DataView} memory
 * @param {number} address
 * @param {import("./data.js").Layout} record
 * @returns {Contents | null}
 */
export function contentsOf(memory, address, record) {
    const fields = new Map(record.fields.filter((field) => field.isLibrary).map((field) => [field.name, field]));
    /** @param {string} name */
    const read = (name) => {
        const field = fields.get(name);
        return field === undefined ? 0 : Number(readRaw(memory, address + field.offset, field.type.kind));
    };
    /** @type {(hashes: string, index: number) => boolean} A vacant place has a negative hash. */
    const isVacant = (hashes, index) => !(Number(valueIn(memory, slotOf("", read(hashes), index)).text) >= 0);

    if (record.isLibrary && record.name === "tuple") return sequenceIn(address + slotSize, read("length"));
    if (fields.has("_items") && fields.has("_capacity")) return sequenceIn(read("_items"), read("_length"));
    if (fields.has("_hashes")) {
        /** @param {number} index */
        const entry = (index) => {
            if (isVacant("_hashes", index)) return [];
            const key = slotOf("key", read("_keys"), index);
            const { text, style } = valueIn(memory, key);
            const value = slotOf(`[${text}]`, read("_values"), index);
            return style === "reference" ? [key, value] : [value];
        };
        return { count: read("_count"), row: read("_values"), items: occupied(read("_end"), entry) };
    }
    if (fields.has("_lows")) {
        /** @param {number} index */
        const member = (index) => (isVacant("_lows", index) ? [] : [slotOf("member", read("_keys"), index)]);
        return { count: read("_count"), row: read("_keys"), items: occupied(read("_mask") + 1, member) };
    }
    return null;
}
