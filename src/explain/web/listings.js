// The source and the WAT as rows of elements. A source line and its code share a colour.
import { program } from "./data.js";
import { byId, counted, make } from "./dom.js";
import { highlight } from "./highlight.js";

/** @typedef {import("./data.js").SourceRange} SourceRange */

// Yellow is left for the line that is about to run, and red for a failure.
const hues = [250, 160, 310, 200, 55, 130];

/** @type {Record<string, string>} */
const foldTitles = {
    library: "library, written in the source language",
    runtime: "runtime",
    data: "static data",
};

/** @type {HTMLElement[][]} by file and line */
export const sourceRows = [];

/** @type {HTMLElement[]} by line; those of a fold appear when it is first opened */
export const watRows = [];

/** @type {Map<HTMLElement, HTMLElement[]>} the WAT of each source row that has any */
export const codeOfRow = new Map();

/**
 * @param {number} number
 * @param {(Node | string)[]} tokens
 */
function makeRow(number, tokens) {
    const row = make("div.row", make("span.text", ...tokens));
    row.dataset.line = String(number + 1);
    return row;
}

/** @param {SourceRange} range */
export function rowsOfRange([file, line, , endLine]) {
    return sourceRows[file].slice(line, endLine + 1);
}

/**
 * The statement or declaration that a line of WAT belongs to.
 * @param {import("./data.js").WatLine} line
 */
export function rangeOfLine(line) {
    return line.statement === undefined ? line.range : program.statements[line.statement];
}

function showSource() {
    for (const file of program.files) {
        if (program.files.length > 1) byId("source").append(make("h3", file.path));
        const rows = highlight(file.text.replace(/\n$/, ""), file.language).map((tokens, index) =>
            makeRow(index, tokens),
        );
        sourceRows.push(rows);
        for (const row of rows) byId("source").append(row);
    }
}

/** @param {number} index */
function makeWatRow(index) {
    watRows[index] = makeRow(index, highlight(program.wat[index].text, "wat")[0]);
    return watRows[index];
}

/**
 * @param {number} start
 * @param {number} end
 */
function makeFold(start, end) {
    const title = foldTitles[program.wat[start].part];
    const fold = make("details", make("summary", `${title}: ${counted(end - start, "line")}`));
    const fill = () => {
        for (let index = start; index < end; index += 1) fold.append(makeWatRow(index));
    };
    fold.addEventListener("toggle", fill, { once: true });
    return fold;
}

function showWat() {
    for (let start = 0, end = 1; start < program.wat.length; start = end, end += 1) {
        const part = program.wat[start].part;
        while (part in foldTitles && program.wat[end]?.part === part) end += 1;
        byId("wat").append(part in foldTitles ? makeFold(start, end) : makeWatRow(start));
    }
}

function pairRows() {
    watRows.forEach((row, index) => {
        const range = rangeOfLine(program.wat[index]);
        if (range === undefined) return;
        const source = sourceRows[range[0]][range[1]];
        codeOfRow.get(source)?.push(row) ?? codeOfRow.set(source, [row]);
    });
    sourceRows
        .flat()
        .filter((row) => codeOfRow.has(row))
        .forEach((source, index) => {
            for (const row of [source, ...(codeOfRow.get(source) ?? [])]) {
                row.classList.add("paired");
                row.style.setProperty("--hue", String(hues[index % hues.length]));
            }
        });
}

export function showListings() {
    showSource();
    showWat();
    pairRows();
}
