// Following a line from one listing to the other, and the hint for the instruction pointed at.
import { program } from "./data.js";
import { byId, make, markOnly, prose, reveal } from "./dom.js";
import { meaningOf } from "./glossary.js";
import { codeOfRow, rangeOfLine, sourceRows, watRows } from "./listings.js";

/** @param {Element} row */
function watLineOf(row) {
    return program.wat[Number(row.getAttribute("data-line")) - 1];
}

/** @param {Element} watRow */
function sourceRowOf(watRow) {
    const range = rangeOfLine(watLineOf(watRow));
    return range && sourceRows[range[0]][range[1]];
}

/** @param {HTMLElement | undefined} source */
function withItsCode(source) {
    return source === undefined ? [] : [source, ...(codeOfRow.get(source) ?? [])];
}

/** @param {HTMLElement} source */
function chooseSource(source) {
    markOnly("chosen", withItsCode(source));
    const code = codeOfRow.get(source) ?? [];
    reveal(byId("source"), source);
    reveal(byId("wat"), code[0], code.at(-1));
}

/** @param {HTMLElement} watRow */
function chooseCode(watRow) {
    const source = sourceRowOf(watRow);
    markOnly("chosen", source === undefined ? [watRow] : withItsCode(source));
    reveal(byId("source"), source);
    reveal(byId("wat"), watRow);
}

/**
 * Shows a function in both listings.
 * @param {number} id
 */
export function chooseFunction(id) {
    const rows = watRows.filter(
        (_, index) => program.wat[index].function === id && program.wat[index].part === "user",
    );
    if (rows.length === 0) return;
    chooseCode(rows[0]);
    reveal(byId("wat"), rows[0], rows.at(-1));
}

/**
 * The text node and offset of a column.
 * @param {HTMLElement} row
 * @param {number} column
 * @returns {[Node, number]}
 */
function pointIn(row, column) {
    const walker = document.createTreeWalker(row, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node !== null; node = walker.nextNode()) {
        const length = node.textContent?.length ?? 0;
        if (column <= length) return [node, column];
        column -= length;
    }
    return [row, row.childNodes.length];
}

/** @param {import("./data.js").SourceRange | null | undefined} expression */
function underline(expression) {
    if (!("highlights" in CSS)) return;
    CSS.highlights.delete("expression");
    if (!expression || expression[1] !== expression[3]) return;
    const [file, line, column, , endColumn] = expression;
    const range = new Range();
    range.setStart(...pointIn(sourceRows[file][line], column));
    range.setEnd(...pointIn(sourceRows[file][line], endColumn));
    CSS.highlights.set("expression", new Highlight(range));
}

/** @param {HTMLElement} token an instruction's name */
function explain(token) {
    const line = watLineOf(/** @type {Element} */ (token.closest(".row")));
    const column = Number(token.dataset.column);
    const known = line.instructions?.find((instruction) => instruction.column === column);
    markOnly("explained", [token]);
    byId("hint").replaceChildren(
        make("b", token.textContent),
        " ",
        ...prose(known?.hint || meaningOf(line.text.slice(column))),
    );
    underline(known?.range);
}

/**
 * The instruction under the pointer, or else the nearest before it on its line.
 * @param {HTMLElement} row
 * @param {MouseEvent} pointer
 */
function instructionNear(row, { clientX, clientY }) {
    const tokens = [.../** @type {NodeListOf<HTMLElement>} */ (row.querySelectorAll(".instruction"))];
    const before = tokens.findLast((token) => {
        const { left, top, bottom } = token.getBoundingClientRect();
        return bottom < clientY || (top <= clientY && left <= clientX);
    });
    return before ?? tokens.at(0);
}

/**
 * @param {string} pane
 * @param {"click" | "pointermove"} type
 * @param {(row: HTMLElement, event: MouseEvent) => void} handle
 */
function onRow(pane, type, handle) {
    byId(pane).addEventListener(type, (event) => {
        const row = /** @type {HTMLElement} */ (event.target).closest(".row");
        if (row instanceof HTMLElement) handle(row, event);
    });
}

/**
 * The up and down arrows walk through the elements of a pane that match `selector`.
 * @param {string} pane
 * @param {string} selector
 * @param {string[]} starts selectors for where to go on from, the best first
 * @param {(element: HTMLElement) => void} visit
 */
function onArrows(pane, selector, starts, visit) {
    byId(pane).addEventListener("keydown", (event) => {
        if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
        event.preventDefault();
        const all = [.../** @type {NodeListOf<HTMLElement>} */ (byId(pane).querySelectorAll(selector))];
        const from = starts
            .map((start) => all.findIndex((element) => element.matches(start)))
            .find((index) => index >= 0);
        const next = all[from === undefined ? 0 : from + (event.key === "ArrowUp" ? -1 : 1)];
        if (next !== undefined) visit(next);
    });
}

export function connectListings() {
    onRow("source", "click", chooseSource);
    onRow("source", "pointermove", (row) => markOnly("pointed", withItsCode(row)));
    onRow("wat", "click", chooseCode);
    onRow("wat", "pointermove", (row, event) => {
        markOnly("pointed", withItsCode(sourceRowOf(row)));
        const token = instructionNear(row, event);
        if (token !== undefined) explain(token);
    });
    for (const pane of ["source", "wat"]) {
        byId(pane).addEventListener("pointerleave", () => {
            markOnly("pointed", []);
            underline(null);
        });
    }
    onArrows("source", ".paired", [".chosen", ".current"], chooseSource);
    onArrows(
        "wat",
        ":scope > .row .instruction, [open] .instruction",
        [".chosen .explained", ".chosen *", ".current *"],
        (token) => {
            chooseCode(/** @type {HTMLElement} */ (token.closest(".row")));
            explain(token);
        },
    );
}
