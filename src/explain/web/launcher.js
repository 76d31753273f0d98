// Choosing what to run: the entry, or an export with typed arguments.
import { program } from "./data.js";
import { byId, make } from "./dom.js";

/** @typedef {import("./data.js").Type} Type */

/** @param {Type} type */
function canBeTyped(type) {
    return type.isString || !["address", "address64", "tagged"].includes(type.kind);
}

const choices = program.functions.flatMap((callable, id) =>
    callable.exportName !== null && callable.parameters.every(({ type }) => canBeTyped(type)) ? [id] : [],
);

/**
 * The argument that `text` stands for, or null.
 * @param {string} text
 * @param {Type} type
 */
function parseArgument(text, { kind, isString }) {
    if (isString) return text;
    if (kind === "char") return [...text].length === 1 ? (text.codePointAt(0) ?? null) : null;
    const word = text.trim().toLowerCase();
    if (kind.startsWith("bool")) return word === "true" ? 1 : word === "false" ? 0 : null;
    if (kind.startsWith("f")) return word === "" || Number.isNaN(Number(word)) ? null : Number(word);
    if (!/^[+-]?\d+$/.test(word)) return null;
    const integer = BigInt(word);
    const bits = Number(kind.slice(1)) || 54;
    if (integer !== (kind.startsWith("u") ? BigInt.asUintN(bits, integer) : BigInt.asIntN(bits, integer))) return null;
    return bits === 64 ? integer : Number(integer);
}

/** @param {{name: string, type: Type}} parameter */
function argumentField({ name, type }) {
    const field = /** @type {HTMLInputElement} */ (make("input"));
    field.name = name;
    field.value = type.isString || type.kind === "char" ? "a" : type.kind.startsWith("bool") ? "true" : "1";
    return make("label", make("code", type.source === "" ? name : `${name}: ${type.source}`), field);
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
    menu.append(...choices.map((id) => new Option(program.functions[id].exportName ?? "", String(id), false, id === program.entry)));
    form.append(make("label", "Export", menu), fields, make("button", "Call"));
    form.hidden = program.entry !== null && program.wat.some((line) => line.function === program.entry && line.statement !== undefined && line.instructions);

    const launch = () => {
        const { parameters } = program.functions[Number(menu.value)];
        const values = [...fields.querySelectorAll("input")].map((field, index) => {
            const { type } = parameters[index];
            const value = parseArgument(field.value, type);
            field.setCustomValidity(value === null ? `This is not a value of type ${type.source || type.kind}.` : "");
            return value ?? 0;
        });
        if (form.reportValidity()) start({ function: Number(menu.value), values, input: input.value });
    };
    const choose = () => {
        fields.replaceChildren(...program.functions[Number(menu.value)].parameters.map(argumentField));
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
