// What each instruction does anywhere, for when the compiler has nothing to add about its place.
import { program } from "./data.js";

/** @type {[RegExp, string][]} */
const meanings = [
    [/^local\.get/, "puts the value of a local on the stack"],
    [/^local\.set/, "moves the top of the stack into a local"],
    [/^local\.tee/, "copies the top of the stack into a local"],
    [/^global\.get/, "puts the value of a global on the stack"],
    [/^global\.set/, "moves the top of the stack into a global"],
    [/\.const$/, "puts a constant on the stack"],
    [/\.load/, "reads memory at the address on the stack, plus the offset"],
    [/\.store/, "writes a value to memory at the address beneath it, plus the offset"],
    [/^call_indirect/, "calls the function whose table index is on the stack"],
    [/^call/, "calls a function, with its arguments taken from the stack"],
    [/^(if|then)$/, "takes an i32, and runs the first arm unless it is 0"],
    [/^else$/, "the arm that runs when the condition is 0"],
    [/^block$/, "a branch to this label jumps to its end"],
    [/^loop$/, "a branch to this label jumps back to its start"],
    [/^end$/, "closes a block, a loop or an if"],
    [/^br_if$/, "takes an i32, and branches to the label unless it is 0"],
    [/^br/, "branches to the label: out of a block, or back to the start of a loop"],
    [/^return$/, "leaves the function"],
    [/^unreachable$/, "control never gets here; this tells the validator so"],
    [/^drop$/, "throws away the top of the stack"],
    [/^select$/, "keeps the first of two values unless the i32 after them is 0"],
    [/^memory\.copy/, "copies bytes: to, from, count"],
    [/^memory\.fill/, "sets bytes to one value: address, value, count"],
    [/^memory\./, "asks for the size of the memory, or for more, in pages of 64 KiB"],
    [/\.eqz$/, "gives 1 if the value is 0, else 0: a logical not, or a test for no object"],
    [/\.eq$/, "gives 1 if two values are equal, else 0"],
    [/\.ne$/, "gives 1 if two values differ, else 0"],
    [/\.lt/, "gives 1 if the first value is less than the second"],
    [/\.le/, "gives 1 if the first value is at most the second"],
    [/\.gt/, "gives 1 if the first value is greater than the second"],
    [/\.ge/, "gives 1 if the first value is at least the second"],
    [/\.add/, "adds the two values on the stack"],
    [/\.sub/, "subtracts the top value from the one beneath it"],
    [/\.mul/, "multiplies the two values on the stack"],
    [/\.div/, "divides the value beneath by the top value"],
    [/\.rem/, "the remainder of a division"],
    [/\.(and|or|xor)$/, "combines two integers bit by bit"],
    [/\.(shl|shr|rot)/, "moves the bits of an integer"],
    [/\.reinterpret/, "the same bits, seen as another type"],
    [/^i\d+\.trunc/, "turns a float into an integer, dropping any fraction"],
    [/\.convert/, "turns an integer into a float"],
    [/\.(extend|promote)/, "the same number in more bits"],
    [/\.(wrap|demote)/, "the number in fewer bits"],
    [/\.(floor|ceil|trunc|nearest)$/, "rounds a float to a whole number"],
    [/\.abs$/, "the magnitude of a float"],
    [/\.neg$/, "changes the sign of a float"],
    [/\.sqrt$/, "the square root"],
];

/**
 * The comment above a function of the runtime.
 * @param {string} name with its "$"
 */
function runtimeComment(name) {
    const end = program.wat.findIndex(
        (line) => line.part === "runtime" && line.text.startsWith(`  (func ${name} `),
    );
    let start = end;
    while (start > 0 && /^\s*;; (?!----)/.test(program.wat[start - 1].text)) start -= 1;
    if (end < 0) return null;
    return program.wat
        .slice(start, end)
        .map((line) => line.text.trim().slice(3))
        .join(" ");
}

/** @param {string} code an instruction and the rest of its line */
export function meaningOf(code) {
    const [name, target] = code.split(/[\s()]/);
    const comment = name === "call" ? runtimeComment(target) : null;
    if (comment !== null) return `calls the runtime's \`${target}\`${comment && ". "}${comment}`;
    return meanings.find(([pattern]) => pattern.test(name))?.[1] ?? "";
}
