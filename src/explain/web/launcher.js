// Choosing what to run: the entry, or an export with typed arguments.
import { argumentFor, blanksFor, parseBlank } from "./arguments.js";
import { program } from "./data.js";
import { byId, make } from "./dom.js";

const choices = program.functions.flatMap(({ exportName, parameters }, id) =>
    exportName !== null && parameters.every((parameter) => blanksFor(parameter) !== null) ? [id] : [],
);

// A file that only declares things has an entry too, but one that calls nothing.
const hasBusyEntry = program.wat.some(
    (line) => line.function === program.entry && line.part === "user" && /^[^;]*\bcall/.test(line.text),
);

/** @param {import("./arguments.js").Blank} blank */
function blankField({ name, type }) {
    const field = /** @type {HTMLInputElement} */ (make("input"));
    field.name = name;
    field.value = ["1", "true"].find((text) => parseBlank(text, type) !== null) ?? "";
    const label = make("label", make("code", name), field);
    if (!type.source.includes("|")) label.append(make("small", type.source));
    label.title = type.source;
    return label;
}

/**
 * Null if a blank is filled in wrongly; the form then says which.
 * @param {HTMLFormElement} form
 * @param {import("./arguments.js").Blank[]} parameters
 */
function readArguments(form, parameters) {
    const fields = form.querySelectorAll("input");
    const filled = new Map();
    parameters
        .flatMap((parameter) => blanksFor(parameter) ?? [])
        .forEach(({ name, type }, index) => {
            filled.set(name, parseBlank(fields[index].value, type));
            fields[index].setCustomValidity(filled.get(name) ? "" : `This must be of type ${type.source}.`);
        });
    return form.reportValidity() ? parameters.map((parameter) => argumentFor(parameter, filled)) : null;
}

/** @param {HTMLElement} form */
function connectToggle(form) {
    const button = byId("choose");
    /** @param {boolean} isOpen */
    const show = (isOpen) => {
        form.hidden = !isOpen;
        button.ariaExpanded = String(isOpen);
    };
    button.hidden = hasBusyEntry && choices.length === 1;
    button.addEventListener("click", () => show(form.hidden));
    show(!hasBusyEntry);
}

/**
 * Calls `start` with what is to be run, now and whenever the user changes it.
 * @param {(launch: import("./machine.js").Launch | null) => void} start is given null if nothing can be
 */
export function connectLauncher(start) {
    if (choices.length === 0) return start(null);
    const form = /** @type {HTMLFormElement} */ (byId("launcher"));
    const input = /** @type {HTMLTextAreaElement} */ (byId("input"));
    const menu = /** @type {HTMLSelectElement} */ (make("select"));
    const fields = make("span.arguments");
    menu.append(...choices.map((id) => new Option(program.functions[id].exportName ?? "", String(id))));
    menu.value = String(choices.find((id) => (id === program.entry) === hasBusyEntry) ?? choices[0]);
    form.append(make("label", "Export", menu), fields, make("button", "Call"));
    connectToggle(form);

    const parameters = () => program.functions[Number(menu.value)].parameters;
    const launch = () => {
        const values = readArguments(form, parameters());
        if (values !== null) start({ function: Number(menu.value), values, input: input.value });
    };
    const choose = () => {
        fields.replaceChildren(...parameters().flatMap((one) => blanksFor(one)?.map(blankField) ?? []));
        launch();
    };
    form.noValidate = true;
    form.addEventListener("submit", (event) => {
        event.preventDefault();
        launch();
    });
    menu.addEventListener("change", choose);
    input.addEventListener("input", launch);
    choose();
}
