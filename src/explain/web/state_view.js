// The call stack and the heap at one step, with an arrow for each reference.
import { arrow, overlayArrows } from "./arrows.js";
import { program } from "./data.js";
import { byId, counted, make, markOnly } from "./dom.js";
import { findObjects, ownerOf } from "./objects.js";
import { decode } from "./values.js";

const mostFrames = 12;

class StateView {
    /** @type {import("./values.js").Value[]} */
    #roots = [];
    /** @type {{dot: HTMLElement, value: import("./values.js").Value}[]} */
    #references = [];
    /** @type {Map<number, HTMLElement>} the heading of each object, and the rows within, by address */
    #targets = new Map();
    #machine;

    /** @param {import("./machine.js").Machine} machine */
    constructor(machine) {
        this.#machine = machine;
    }

    board() {
        const board = make("div.board", this.#stack(), this.#heap());
        overlayArrows(board, (boxOf) =>
            this.#references.flatMap((reference) => this.#arrow(reference, boxOf)),
        );
        return board;
    }

    /** @param {import("./values.js").Value} value */
    #valueCell(value) {
        const cell = make("td.value", make(`span.${value.style}`, value.text));
        if (value.style === "string" && value.address)
            cell.append(make("span.address", ` @${value.address}`));
        if (value.style === "reference")
            this.#references.push({ dot: cell.appendChild(make("span.dot")), value });
        return cell;
    }

    /**
     * @param {string} name
     * @param {import("./machine.js").Variable} variable
     */
    #variableRow(name, { watched, raw, step }) {
        const value = decode(this.#machine.memory, watched.type, raw);
        this.#roots.push(value);
        const row = make(`tr.${watched.role}`, make("td.name", name), this.#valueCell(value));
        row.classList.toggle("changed", step === this.#machine.step && step > 0);
        row.title = watched.type.source;
        return row;
    }

    /**
     * @param {HTMLElement} heading
     * @param {Map<number, import("./machine.js").Variable>} variables
     * @param {import("./machine.js").Variable | null} result
     */
    #frame(heading, variables, result) {
        const rows = [...variables.values()].map((variable) =>
            this.#variableRow(variable.watched.name, variable),
        );
        if (result !== null) rows.push(this.#variableRow("returns", result));
        return make("div.card.frame", heading, make("table", ...rows));
    }

    #stack() {
        const { frames, globals } = this.#machine;
        const stack = make("div.stack", make("h3", "Call stack"));
        if (globals.size > 0) stack.append(this.#frame(make("h4", "globals"), globals, null));
        const hidden = Math.max(0, frames.length - mostFrames);
        frames.forEach((frame, index) => {
            if (index === 1 && hidden > 0)
                stack.append(make("p.note", `${counted(hidden, "call")} not shown`));
            if (index > 0 && index <= hidden) return;
            const line =
                frame.statement === null
                    ? null
                    : make("span.address", `line ${program.statements[frame.statement][1] + 1}`);
            const heading = make("h4", `$${program.functions[frame.function].name}`, line);
            const card = stack.appendChild(this.#frame(heading, frame.variables, frame.result));
            card.classList.toggle("innermost", index === frames.length - 1);
        });
        return stack;
    }

    /** @param {import("./objects.js").HeapObject} object */
    #object({ address, record, rows, note, isReached }) {
        const heading = make("h4", record.name, make("span.address", `@${address}`));
        const table = make("table");
        for (const row of rows) {
            const offset =
                row.offset === null ? "" : row.offset.toLocaleString("en", { signDisplay: "always" });
            const element = make(
                "tr",
                make("td.offset", offset),
                make("td.name", row.name),
                make("td.raw", row.raw),
                this.#valueCell(row.value),
            );
            element.classList.toggle("changed", row.isChanged);
            element.classList.toggle("header", (row.offset ?? 0) < 0);
            this.#targets.set(row.address, table.appendChild(element));
        }
        this.#targets.set(address, heading);
        const card = make("div.card.object", heading, table, note !== "" && make("p.note", note));
        if (!isReached) card.append(make("p.note", "no variable leads here"));
        card.dataset.address = String(address);
        card.classList.toggle("unreached", !isReached);
        card.classList.toggle("library", record.isLibrary);
        return card;
    }

    #heap() {
        const { objects, isComplete } = findObjects(this.#machine, this.#roots);
        /** @type {HTMLElement[]} */
        const columns = [];
        for (const object of objects)
            (columns[object.depth] ??= make("div.column")).append(this.#object(object));
        const note =
            objects.length === 0
                ? "No objects."
                : isComplete
                  ? ""
                  : `Only the nearest ${objects.length} objects are drawn.`;
        return make(
            "div.heap",
            make("h3", "Heap"),
            note !== "" && make("p.note", note),
            make("div.columns", ...columns),
        );
    }

    /**
     * @param {{dot: HTMLElement, value: import("./values.js").Value}} reference
     * @param {(element: Element) => DOMRect} boxOf
     */
    #arrow({ dot, value }, boxOf) {
        const target =
            this.#targets.get(value.address ?? 0) ??
            this.#targets.get(ownerOf(this.#machine, value)?.[0] ?? 0);
        if (target === undefined) return [];
        const [start, end] = [boxOf(dot), boxOf(target)];
        const from = { x: start.x + start.width / 2, y: start.y + start.height / 2 };
        const isAhead = end.left > from.x;
        const to = { x: isAhead ? end.left : end.right, y: end.y + end.height / 2 };
        const pull = isAhead ? (to.x - from.x) / 2 : 44;
        const drawn = arrow(from, { x: pull, y: 0 }, to, { x: isAhead ? -pull : pull / 2, y: 0 });
        const row = /** @type {HTMLElement} */ (dot.closest("tr"));
        row.onpointerenter = () => markOnly("followed", [drawn, target]);
        row.onpointerleave = () => markOnly("followed", []);
        return [drawn];
    }
}

/** @param {import("./machine.js").Machine} machine */
export function showState(machine) {
    byId("state").replaceChildren(new StateView(machine).board());
    byId("state").querySelector(".innermost")?.scrollIntoView({ block: "nearest" });
    const output = byId("output");
    output.replaceChildren(
        ...machine.output.map(({ text, isError }) => (isError ? make("span.error", text) : text)),
    );
    output.scrollTop = output.scrollHeight;
}
