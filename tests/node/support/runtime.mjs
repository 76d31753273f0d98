// All of runtime-wat as one module with every function exported, to test it apart from the compiler.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const folder = new URL("../../../runtime-wat/", import.meta.url);
const heapStart = 32768;

function forms(variants) {
    return readdirSync(folder)
        .flatMap((name) => readFileSync(new URL(name, folder), "utf8").split("\n\n"))
        .filter((form) =>
            (form.match(/@only (.*)/)?.[1].split(" ") ?? []).every((word) => variants.includes(word)),
        );
}

function link(variants) {
    const all = forms(variants);
    const isImport = (form) => /^\(import/m.test(form);
    const data = [];
    let next = 8;
    const space = (size) => {
        const address = next;
        next += Math.ceil(size / 8) * 8;
        return `(i32.const ${address})`;
    };
    const string = (text) => {
        const size = JSON.parse(`"${text}"`).length;
        const address = space(size + 4);
        data.push(`(data ${address} "\\${size.toString(16).padStart(2, "0")}\\00\\00\\00${text}")`);
        return address;
    };
    const code = [...all.filter(isImport), ...all.filter((form) => !isImport(form))]
        .join("\n")
        .replace(/^\(func \$(\w+)/gm, '$& (export "$1")')
        .replace(/\(string "(.*?)"\)/g, (_, text) => string(text))
        .replace(/\(space (\d+)\)/g, (_, size) => space(Number(size)))
        .replaceAll("(heap_start)", `(i32.const ${heapStart})`)
        .replaceAll("(source_files)", string("main.py\\n"));
    return `(module ${code}\n(memory (export "memory") 1 4096) ${data.join("\n")})`;
}

// The exports, with `write` and `read` to make a string in the module and to read one back.
export function loadRuntime(variants = ["env", "heap-in-global"]) {
    const module = new WebAssembly.Module(
        execFileSync("wat2wasm", ["-", "--output=-"], { input: link(variants) }),
    );
    const imports = {};
    for (const { module: from, name } of WebAssembly.Module.imports(module)) {
        (imports[from] ??= {})[name] = () => {
            throw new Error(`called ${name}`);
        };
    }
    const { exports } = new WebAssembly.Instance(module, imports);
    exports.reset_heap();
    const bytes = (text) => Buffer.from(exports.memory.buffer, text + 4, exports.string_size(text));
    const write = (value) => {
        const text = exports.new_string(Buffer.byteLength(value));
        bytes(text).write(value);
        return text;
    };
    return { ...exports, write, read: (text) => bytes(text).toString() };
}
