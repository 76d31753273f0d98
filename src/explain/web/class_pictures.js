// The hierarchy of classes, and the methods that each ends up with.
import { arrow, overlayArrows } from "./arrows.js";
import { program, usersRecords } from "./data.js";
import { byId, make, prose } from "./dom.js";
import { chooseFunction } from "./links.js";
import { legendFor } from "./record_picture.js";

/** @typedef {import("./data.js").Layout} Layout */

/** @param {Layout} record */
function usersBases(record) {
    return record.bases.map((id) => program.records[id]).filter((base) => !base.isLibrary);
}

/** The records that are related by inheritance, each family in levels from its roots down. */
function findFamilies() {
    /** @type {Map<Layout, number>} */
    const levels = new Map();
    /** @type {(record: Layout) => number} */
    const levelOf = (record) => {
        const level = levels.get(record) ?? Math.max(-1, ...usersBases(record).map(levelOf)) + 1;
        levels.set(record, level);
        return level;
    };
    const classes = usersRecords.filter((record) => record.noun === "class" || record.noun === "gene");
    const familyOf = new Map(classes.map((record) => [record, [record]]));
    for (const record of classes) {
        for (const base of usersBases(record)) {
            const [kept = [], joining = []] = [familyOf.get(base), familyOf.get(record)];
            if (kept !== joining)
                for (const member of joining) familyOf.set(member, kept).get(member)?.push(member);
        }
    }
    return [...new Set(familyOf.values())].map((members) => {
        /** @type {Layout[][]} */
        const family = [];
        for (const member of members) (family[levelOf(member)] ??= []).push(member);
        return family;
    });
}

const families = findFamilies();

/** @param {Layout} record */
function classBox(record) {
    const order =
        record.lookupOrder.length > 1 && make("p", make("span.note", "MRO "), record.lookupOrder.join(" › "));
    const id = record.hasHeader && make("span.address", `class id ${record.classId}`);
    return make("div.card.class", make("h4", record.name, id), order);
}

/** @param {Layout[][]} family */
function familyFigure(family) {
    const boxes = new Map(family.flat().map((record) => [record, classBox(record)]));
    const figure = make(
        "figure.family",
        ...family.map((level) => make("div.level", ...level.map((record) => boxes.get(record) ?? null))),
    );
    overlayArrows(figure, (boxOf) =>
        [...boxes].flatMap(([record, box]) =>
            usersBases(record).map((base) => {
                const [child, parent] = [boxOf(box), boxOf(boxes.get(base) ?? box)];
                const lean = Math.max(
                    -0.3,
                    Math.min(0.3, (child.x + child.width / 2 - parent.x - parent.width / 2) / 400),
                );
                const from = { x: child.x + child.width * (0.5 - lean), y: child.top };
                const to = { x: parent.x + parent.width * (0.5 + lean), y: parent.bottom };
                return arrow(from, { x: 0, y: -14 }, to, { x: 0, y: 10 });
            }),
        ),
    );
    return figure;
}

export function showHierarchy() {
    const words =
        families.length === 0
            ? "This program declares no class or gene."
            : "An arrow leads to a base. A method is sought along the MRO, the method resolution order, when compiling.";
    byId("classes").append(make("p.note", words), make("div.figures", ...families.map(familyFigure)));
}

/**
 * @param {Layout} record
 * @param {string} name
 */
function methodCell(record, name) {
    const method = record.methods.find((candidate) => candidate.name === name);
    if (method === undefined) return make("td");
    const { function: id, origin, definedIn, slot } = method;
    const how = {
        own: "defined here",
        overrides: "overrides",
        copied: `copied up from ${definedIn}`,
        again: `${definedIn}'s, compiled again`,
    }[origin];
    if (id === null) return make(`td.${origin}`, make("small", `${how}; never called`));
    const link = make("button.link", `$${program.functions[id].name}`);
    link.addEventListener("click", () => chooseFunction(id));
    const index =
        slot !== null && record.classId !== null && make("small.index", `table[${record.classId} + ${slot}]`);
    return make(`td.${origin}`, link, make("small", how), index);
}

/** @param {Layout[]} records */
function methodTable(records) {
    const names = new Set(records.flatMap((record) => record.methods.map((method) => method.name)));
    const heading = make(
        "tr",
        make("td"),
        ...records.map((record) =>
            make("th", record.name, record.hasHeader && make("small", `class id ${record.classId}`)),
        ),
    );
    const rows = [...names].map((name) =>
        make("tr", make("th", name), ...records.map((record) => methodCell(record, name))),
    );
    return names.size === 0 ? null : make("table.methods", heading, ...rows);
}

export function showMethods() {
    const tables = make("div.figures", ...families.map((family) => methodTable(family.flat())));
    if (!tables.hasChildNodes())
        return byId("methods").append(make("p.note", "This program has no methods."));
    const legend = legendFor(tables, {
        own: "new in this class",
        overrides: "overrides",
        copied: "copied up: the ancestor's function",
        again: "compiled again: its offsets or super() differ here",
    });
    const words =
        tables.querySelector(".index") === null
            ? "No method here is called virtually, so none needs a place in the table."
            : "Only a method that is called virtually has a place in the module's table, at `class id + slot`.";
    byId("methods").append(legend, tables, make("p.note", ...prose(words)));
}
