// The runtime's strings and allocator against JavaScript's own strings, on seeded random text.
import assert from "node:assert/strict";
import test from "node:test";
import { loadRuntime } from "./support/runtime.mjs";

let seed = 1;
const below = (limit) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * limit);
const alphabets = [[..."ab"], [..."abAZz@[`{\0"], [..."aé€😀\u07ff\u0800\uffff"]];

function randomText(longest) {
    const alphabet = alphabets[below(alphabets.length)];
    return Array.from({ length: below(longest + 1) }, () => alphabet[below(alphabet.length)]).join("");
}

for (const heap of ["heap-in-global", "heap-in-memory"]) {
    const runtime = loadRuntime(["wasi", heap]);
    const { write, read } = runtime;

    test(`${heap}: indexes count code points, among more strings than the cache holds`, () => {
        const texts = Array.from({ length: 300 }, () => randomText(40)).map((text) => [
            write(text),
            [...text],
        ]);
        for (let round = 0; round < 20000; round++) {
            const [text, characters] = texts[below(texts.length)];
            const to = below(characters.length + 1);
            const from = below(to + 1);
            const offset = Buffer.byteLength(characters.slice(0, from).join(""));
            assert.equal(runtime.string_length(text), characters.length);
            assert.equal(runtime.string_offset(text, from), offset);
            assert.equal(runtime.string_index(text, offset), from);
            assert.equal(read(runtime.string_slice(text, from, to)), characters.slice(from, to).join(""));
            if (from === characters.length) continue;
            assert.equal(read(runtime.string_item(text, from)), characters[from]);
            assert.equal(
                read(runtime.string_of_code(runtime.string_code_at(text, offset))),
                characters[from],
            );
        }
    });

    test(`${heap}: comparing, searching and joining`, () => {
        for (let round = 0; round < 5000; round++) {
            const shared = randomText(20);
            const [left, right, part] = [shared + randomText(2), shared + randomText(2), randomText(3)];
            const [a, b, c] = [left, right, part].map(write);
            const bytes = Buffer.from(left);
            assert.equal(runtime.string_equal(a, b), Number(left === right));
            assert.equal(runtime.string_hash(a) === runtime.string_hash(b), left === right);
            assert.equal(Math.sign(runtime.string_compare(a, b)), bytes.compare(Buffer.from(right)));
            assert.equal(runtime.string_find(a, c, 0, bytes.length), bytes.indexOf(part));
            assert.equal(runtime.string_find_last(a, c, 0, bytes.length), bytes.lastIndexOf(part));
            assert.equal(read(runtime.string_concat(a, c)), left + part);
            assert.equal(read(runtime.string_concat3(a, c, b)), left + part + right);
            assert.equal(
                read(runtime.string_repeat(c, (round % 9) - 1)),
                part.repeat(Math.max((round % 9) - 1, 0)),
            );
            assert.equal(
                read(runtime.string_ascii_upper(a)),
                left.replace(/[a-z]/g, (letter) => letter.toUpperCase()),
            );
        }
    });

    test(`${heap}: a finished string does not change when its builder goes on`, () => {
        const builder = runtime.builder_new();
        const finished = [];
        let expected = "";
        for (let round = 0; round < 200; round++) {
            const part = randomText(12);
            runtime.builder_add(builder, write(part));
            expected += part;
            if (below(10) === 0) finished.push([runtime.builder_finish(builder), expected]);
        }
        assert.ok(finished.length > 5);
        for (const [text, then] of finished) assert.equal(read(text), then);
    });

    test(`${heap}: overlapping bytes are copied whole`, () => {
        const start = runtime.alloc(64, 8);
        const bytes = new Uint8Array(runtime.memory.buffer, start, 64);
        for (let round = 0; round < 2000; round++) {
            const [to, from, size] = [below(24), below(24), below(24)];
            bytes.set(bytes.map((_, index) => index));
            const expected = bytes.slice().copyWithin(to, from, from + size);
            runtime.copy_bytes(start + to, start + from, size);
            assert.deepEqual(bytes, expected);
        }
    });

    test(`${heap}: alloc aligns, and gives 0 for what cannot fit`, () => {
        const odd = runtime.alloc(3, 1);
        assert.equal(runtime.alloc(1, 0), odd + 3);
        assert.equal(runtime.alloc(1, 64) % 64, 0);
        for (const size of [2 ** 28, 2 ** 31, 2 ** 32 - 1]) assert.equal(runtime.alloc(size, 8), 0);
        assert.notEqual(runtime.alloc(2 ** 20, 8), 0);
    });
}
