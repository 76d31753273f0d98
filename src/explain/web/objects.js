// The objects that the variables lead to, read from memory.
import { bookkeeping, contentsOf } from "./containers.js";
import { headerSize, leafFields, program } from "./data.js";
import { counted } from "./dom.js";
import { decode, hexadecimal, readRaw } from "./values.js";

/**
 * @typedef {import("./machine.js").Machine} Machine
 * @typedef {import("./values.js").Value} Value
 * @typedef {{offset: number | null, address: number, name: string, value: Value, raw: string,
 *     isChanged: boolean}} Row
 * @typedef {{address: number, record: import("./data.js").Layout, rows: Row[], note: string,
 *     depth: number, isReached: boolean}} HeapObject
 */

const mostObjects = 80;
const mostUnreached = 6;
const mostRows = 24;

const headerField = {
    name: "class id",
    offset: -headerSize,
    size: headerSize,
    type: { kind: "i32", isString: false, record: null, source: "" },
};

/**
 * @param {Machine} machine
 * @param {number} address
 * @param {{name: string, size: number, type: import("./data.js").Type}} field
 * @returns {Row}
 */
function readRow(machine, address, { name, size, type }) {
    const { memory, before } = machine;
    const bytes = new Uint8Array(memory.buffer, address, size);
    return {
        offset: null,
        address,
        name,
        value: decode(memory, type, readRaw(memory, address, type.kind)),
        raw: hexadecimal(memory, address, size),
        isChanged: before.length > 0 && bytes.some((byte, index) => byte !== (before[address + index] ?? 0)),
    };
}

/**
 * A container shows its items in place of the library's fields that keep track of them.
 * @param {Machine} machine
 * @param {number} address
 * @param {import("./data.js").Layout} record
 * @returns {{rows: Row[], note: string}}
 */
function readObject(machine, address, record) {
    const contents = contentsOf(machine, address, record);
    const fields = leafFields(record).filter(
        (field) => contents === null || !(record.isLibrary || bookkeeping.test(field.name)),
    );
    const rows = [...(record.hasHeader ? [headerField] : []), ...fields.slice(0, mostRows)].map((field) => ({
        ...readRow(machine, address + field.offset, field),
        offset: /** @type {number | null} */ (field.offset),
    }));
    if (contents === null)
        return { rows, note: fields.length > mostRows ? `and ${fields.length - mostRows} more` : "" };

    let shown = 0;
    for (const slots of contents.items) {
        if (++shown > mostRows) break;
        rows.push(...slots.map((slot) => readRow(machine, slot.address, slot)));
    }
    const place = contents.count === 0 ? "" : `, in a row at @${contents.start}`;
    return {
        rows,
        note: `${shown > mostRows ? `the first ${mostRows} of ` : ""}${counted(contents.count, "item")}${place}`,
    };
}

/**
 * The address and record of the object that a reference leads to, or into.
 * @param {Machine} machine
 * @param {Value} reference
 * @returns {[number, number] | undefined}
 */
export function ownerOf(machine, { address = 0, record = null }) {
    const made = machine.objects.get(address);
    if (made !== undefined) return [address, made];
    for (const [start, id] of machine.objects) {
        if (start < address && address < start + program.records[id].size) return [start, id];
    }
    return record === null ? undefined : [address, record];
}

/**
 * Breadth first from `roots`; then the newest of the user's objects that they do not lead to.
 * @param {Machine} machine
 * @param {Value[]} roots
 */
export function findObjects(machine, roots) {
    /** @type {Map<number, HeapObject>} */
    const found = new Map();
    let isComplete = true;
    /** @type {(owner: [number, number] | undefined, depth: number, isReached: boolean) => void} */
    const add = (owner, depth, isReached) => {
        if (owner === undefined || found.has(owner[0])) return;
        if (found.size === mostObjects) return void (isComplete = false);
        const [address, record] = [owner[0], program.records[owner[1]]];
        found.set(address, { address, record, depth, isReached, ...readObject(machine, address, record) });
    };
    /** @type {(values: Value[], depth: number) => void} */
    const follow = (values, depth) => {
        for (const value of values)
            if (value.style === "reference" && isComplete) add(ownerOf(machine, value), depth, true);
    };
    follow(roots, 0);
    for (const object of found.values())
        follow(
            object.rows.map((row) => row.value),
            object.depth + 1,
        );

    const others = [...machine.objects].filter(
        ([address, id]) =>
            address >= program.heapStart && !program.records[id].isLibrary && !found.has(address),
    );
    if (isComplete) for (const owner of others.slice(-mostUnreached)) add(owner, 0, false);
    return { objects: [...found.values()], isComplete };
}
