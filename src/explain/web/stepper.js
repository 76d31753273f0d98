// The stepping controls, and the marks that follow the step in the listings.
import { program } from "./data.js";
import { byId, make, markOnly, prose, reveal } from "./dom.js";
import { connectLauncher } from "./launcher.js";
import { codeOfRow, rowsOfRange, sourceRows, watRows } from "./listings.js";
import { Machine, readsInput } from "./machine.js";
import { decode } from "./values.js";

const slider = /** @type {HTMLInputElement} */ (byId("position"));

/** @param {Machine} machine */
function statusOf({ ending, frames, isReturning, memory }) {
    const frame = frames.at(-1);
    const name = frame ? `\`$${program.functions[frame.function].name}\`` : "";
    const result = frame?.result
        ? ` \`${decode(memory, frame.result.watched.type, frame.result.raw).text}\``
        : "";
    if (ending?.kind === "finished")
        return prose(
            ending.text === "" && result !== ""
                ? `Finished: ${name} returned${result}`
                : `Finished ${ending.text}`.trim(),
        );
    if (ending !== null) return [ending.text];
    if (isReturning) return prose(`${name} returns${result}`);
    return [`Line ${program.statements[frame?.statement ?? 0][1] + 1} is about to run`];
}

/** @param {Machine} machine */
function markPlace({ ending, frames, isReturning }) {
    const frame = ending?.kind === "finished" ? undefined : frames.at(-1);
    const statement = frame?.statement ?? null;
    const isHere = (/** @type {import("./data.js").WatLine} */ line) =>
        line.statement === statement && line.function === frame?.function;
    let code = watRows.filter((_, index) => isHere(program.wat[index]));
    let source = statement === null ? [] : rowsOfRange(program.statements[statement]);
    // A `finally` may have run since the line that failed.
    const failed = ending?.line ? sourceRows[ending.file ?? 0][ending.line - 1] : undefined;
    if (failed !== undefined && !source.includes(failed))
        [source, code] = [[failed], codeOfRow.get(failed) ?? []];

    markOnly("current", [...source, ...code]);
    markOnly(
        "calling",
        frame === undefined
            ? []
            : frames
                  .slice(0, -1)
                  .flatMap((caller) =>
                      caller.statement === null ? [] : rowsOfRange(program.statements[caller.statement]),
                  ),
    );
    document.body.dataset.state = ending?.kind ?? (isReturning ? "returning" : "running");
    document.querySelector(".failure")?.remove();
    const failure =
        ending !== null && ending.kind !== "finished" ? make("div.failure", ending.text) : undefined;
    if (failure !== undefined) source.at(-1)?.after(failure);
    reveal(byId("source"), source[0], failure ?? source.at(-1));
    reveal(byId("wat"), code[0], code.at(-1));
}

/** @param {(step: number) => void} go */
function connectControls(go) {
    /** @type {[string, string, () => number][]} */
    const moves = [
        ["first", "Home", () => 0],
        ["back", "ArrowLeft", () => slider.valueAsNumber - 1],
        ["forward", "ArrowRight", () => slider.valueAsNumber + 1],
        ["last", "End", () => Infinity],
    ];
    for (const [button, , target] of moves) byId(button).addEventListener("click", () => go(target()));
    slider.addEventListener("input", () => go(slider.valueAsNumber));
    document.addEventListener("keydown", (event) => {
        const move = moves.find(([, key]) => key === event.key);
        const isTaken = /** @type {Element} */ (event.target).matches("input, textarea, select");
        if (move === undefined || isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        go(move[2]());
    });
}

/** @param {(machine: Machine) => void} show draws the machine, each time that the step changes */
export function connectStepper(show) {
    /** @type {import("./machine.js").Launch | null} */
    let launch = null;
    /** @param {number} wanted */
    const go = (wanted) => {
        if (launch === null) return;
        const last = Number(slider.max);
        const step = Math.max(0, Math.min(wanted, last));
        const machine = new Machine(launch, step);
        slider.valueAsNumber = step;
        byId("counter").textContent = `${step.toLocaleString("en")} / ${last.toLocaleString("en")}`;
        for (const id of ["first", "back"]) byId(id).ariaDisabled = String(step === 0);
        for (const id of ["forward", "last"]) byId(id).ariaDisabled = String(step === last);
        byId("status").replaceChildren(...statusOf(machine));
        markPlace(machine);
        show(machine);
    };
    byId("input-box").hidden = !readsInput;
    connectControls(go);
    connectLauncher((chosen) => {
        launch = chosen;
        byId("controls").hidden = launch === null;
        if (launch === null)
            return byId("status").append(
                "Nothing to run: no entry, and no export whose arguments can be typed",
            );
        slider.max = String(new Machine(launch, Infinity).step);
        go(0);
    });
}
