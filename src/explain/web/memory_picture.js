// The module's one memory at the current step, from address 0 up.
import { headerSize, program } from "./data.js";
import { byId, counted, make } from "./dom.js";
import { freshMemory } from "./machine.js";
import { stringValue } from "./values.js";

/** @typedef {{address: number, size: number, text: string, style: string}} Stretch */

const reservedBytes = 4;
const mostStretches = 120;

/**
 * The strings in static data, found by their shape: a count of bytes, then that much text.
 * @param {DataView} memory
 */
function findPooledStrings(memory) {
    const headers = new Set(program.statics.map(({ address }) => address - headerSize));
    const addresses = [];
    for (let address = reservedBytes; address + 4 < program.heapStart; address += 4) {
        const size = memory.getUint32(address, true);
        const isText =
            size > 0 && address + 4 + size <= program.heapStart && memory.getUint8(address + 4) !== 0;
        if (!isText || headers.has(address)) continue;
        addresses.push(address);
        address += 4 * Math.ceil(size / 4);
    }
    return addresses;
}

const pooledStrings = findPooledStrings(freshMemory());

/**
 * @param {import("./machine.js").Machine} machine
 * @returns {Stretch[]}
 */
function knownStretches({ memory, objects }) {
    const names = new Map(program.statics.map(({ address, name }) => [address, name]));
    const strings = pooledStrings.map((address) => ({
        address,
        size: 4 + memory.getUint32(address, true),
        text: stringValue(memory, address).text,
        style: "inline",
    }));
    const records = [...objects].map(([address, id]) => {
        const { name, size, hasHeader, isLibrary } = program.records[id];
        const header = hasHeader ? headerSize : 0;
        return {
            address: address - header,
            size: Math.max(size + header, 1),
            text: names.get(address) ?? name,
            style: isLibrary ? "inherited" : "own",
        };
    });
    return [...strings, ...records].sort((left, right) => left.address - right.address);
}

/**
 * @param {string} title
 * @param {number} start
 * @param {number} end
 * @param {Stretch[]} known
 * @param {string} other what fills a gap too wide to be alignment
 */
function region(title, start, end, known, other) {
    const within = known.filter(({ address }) => address >= start && address < end);
    /** @type {Stretch[]} */
    const stretches = [];
    let reached = start;
    /** @type {(address: number, text: string) => void} */
    const skipTo = (address, text) =>
        void (
            address - reached >= 8 &&
            stretches.push({ address: reached, size: address - reached, text, style: "padding" })
        );
    for (const stretch of within.slice(0, mostStretches)) {
        skipTo(stretch.address, other);
        stretches.push(stretch);
        reached = stretch.address + stretch.size;
    }
    skipTo(
        end,
        within.length > mostStretches ? `${counted(within.length - mostStretches, "more item")}` : other,
    );
    const blocks = stretches.map(({ address, size, text, style }) =>
        make(
            `div.stretch.${style}`,
            make("small", `@${address}`),
            make("b", text),
            make("small", counted(size, "byte")),
        ),
    );
    return make(
        "section.region",
        make("h4", title, make("span.address", end > start ? `${start} to ${end - 1}` : "empty")),
        make("div.stretches", ...blocks),
    );
}

/** @param {import("./machine.js").Machine} machine */
export function showMemory(machine) {
    const known = knownStretches(machine);
    const { heapEnd, memory } = machine;
    const reserved = [
        { address: 0, size: reservedBytes, text: "no object has the address 0", style: "header" },
    ];
    byId("memory").replaceChildren(
        region("Reserved", 0, reservedBytes, reserved, ""),
        region("Static data", reservedBytes, program.heapStart, known, "spare or the runtime's"),
        region("Heap", program.heapStart, heapEnd, known, "strings and rows of items"),
        region(
            "Free",
            heapEnd,
            memory.byteLength,
            [],
            "the heap pointer only moves up; memory grows when it must",
        ),
    );
}
