// Each record byte by byte, eight to a line.
import { headerSize, leafFields, program } from "./data.js";
import { byId, counted, make } from "./dom.js";

/** @typedef {{offset: number, size: number, name: string, detail: string, style: string}} Piece */

const lineBytes = 8;
const mostBytes = 512;

/**
 * The header, the fields and the gaps between them, in order.
 * @param {import("./data.js").Layout} record
 */
function piecesOf(record) {
    /** @type {Piece[]} */
    const pieces = [];
    if (record.hasHeader) {
        pieces.push({
            offset: -headerSize,
            size: headerSize,
            name: "class id",
            detail: String(record.classId),
            style: "header",
        });
    }
    let end = 0;
    /** @param {number} offset */
    const padTo = (offset) =>
        offset > end &&
        pieces.push({ offset: end, size: offset - end, name: "", detail: "padding", style: "padding" });
    for (const { name, offset, size, type, inheritedFrom } of leafFields(record)) {
        padTo(offset);
        const style = inheritedFrom !== "" ? "inherited" : name.includes(".") ? "inline" : "own";
        pieces.push({
            offset,
            size,
            name,
            detail: type.source + (inheritedFrom && `, from ${inheritedFrom}`),
            style,
        });
        end = offset + size;
    }
    padTo(record.size);
    return pieces;
}

/**
 * The cells of a piece, one for each line that it touches.
 * @param {Piece} piece
 * @param {number} start the offset at which the picture's first line starts
 */
function pieceCells({ offset, size, name, detail, style }, start) {
    const cells = [];
    for (let at = offset, width; at < Math.min(offset + size, mostBytes); at += width) {
        const column = (at - start) % lineBytes;
        width = Math.min(lineBytes - column, offset + size - at);
        const cell = make(`div.piece.${style}`, make("b", name), make("small", detail));
        cell.title = `${name || detail}: ${counted(size, "byte")} at offset ${offset}`;
        cell.style.gridArea = `${Math.floor((at - start) / lineBytes) + 2} / ${column + 2} / auto / span ${width}`;
        cell.style.setProperty("--bytes", String(width));
        cells.push(cell);
    }
    return cells;
}

/** @param {import("./data.js").Layout} record */
function recordFigure(record) {
    const facts = `${counted(record.size, "byte")}${record.size > 0 ? `, aligned to ${record.align}` : ""}`;
    const caption = make(
        "figcaption",
        make("span.keyword", record.noun),
        " ",
        make("b", record.name),
        make("span.note", facts),
    );
    if (record.size === 0 && !record.hasHeader)
        return make("figure.record", caption, make("p.note", "No fields, so nothing to store."));

    const start = record.hasHeader ? -lineBytes : 0;
    const grid = make(
        "div.bytes",
        make("span"),
        ...Array.from({ length: lineBytes }, (_, byte) => make("span.ruler", `+${byte}`)),
    );
    for (let offset = start; offset < Math.min(record.size, mostBytes); offset += lineBytes) {
        grid.appendChild(make("span.offset", offset)).style.gridRow = String(
            (offset - start) / lineBytes + 2,
        );
    }
    grid.append(...piecesOf(record).flatMap((piece) => pieceCells(piece, start)));
    const variants = record.variants.map(({ name, tag }) => `${name} = ${tag}`).join(", ");
    return make(
        "figure.record",
        caption,
        grid,
        variants !== "" && make("p.note", variants),
        record.size > mostBytes && make("p.note", `Only the first ${mostBytes} bytes are drawn.`),
    );
}

/**
 * A key to those of the styles that a picture uses.
 * @param {HTMLElement} picture
 * @param {Record<string, string>} meanings
 */
export function legendFor(picture, meanings) {
    const used = Object.entries(meanings).filter(([style]) => picture.querySelector(`.${style}`) !== null);
    return make("p.legend", ...used.map(([style, meaning]) => make("span", make(`i.${style}`), meaning)));
}

/** @param {import("./data.js").Layout} record */
const isDrawn = ({ isLibrary, noun, size }) =>
    !isLibrary || (size > 0 && /^(closure|shared variable)$/.test(noun));

export function showRecords() {
    const records = program.records.filter(isDrawn);
    if (records.length === 0)
        return byId("records").append(make("p.note", "This program declares no class or gene."));
    const figures = make("div.figures", ...records.map(recordFigure));
    const legend = legendFor(figures, {
        header: "header, before the object's address",
        inherited: "inherited field",
        own: "own field",
        inline: "field of an inline gene",
        padding: "padding, to align what follows",
    });
    byId("records").append(legend, figures);
}
