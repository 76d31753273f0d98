// The runtime's numbers against CPython and its C library. CASES=100000 makes a long run.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import test from "node:test";
import { fileURLToPath } from "node:url";
import { loadRuntime } from "./support/runtime.mjs";

const runtime = loadRuntime();
const oracle = fileURLToPath(new URL("support/number_cases.py", import.meta.url));
const table = JSON.parse(
    execFileSync("python3", [oracle, process.env.CASES ?? "1500"], { maxBuffer: 2 ** 29 }),
);
const decode = (value) => (typeof value === "string" ? value : Number(value[0]));

const halves = (low) => [runtime.hash_high(), low];
const signed = ([high, low]) => String((BigInt(high) << 32n) + BigInt(low >>> 0));
const hashOf = (number) => halves(runtime.hash_number(number));
const hashes = {
    hash: (number) => signed(hashOf(number)),
    hash_tuple(...items) {
        const step = (hash, item) => halves(runtime.hash_tuple_step(...hash, ...hashOf(item)));
        return signed(
            halves(
                runtime.hash_tuple_finish(
                    ...items.reduce(step, halves(runtime.hash_tuple_start())),
                    items.length,
                ),
            ),
        );
    },
    hash_frozenset(...items) {
        const mixed = items.map((item) => halves(runtime.hash_frozenset_item(...hashOf(item))));
        const all = mixed.reduce((left, right) => [left[0] ^ right[0], left[1] ^ right[1]], [0, 0]);
        return signed(halves(runtime.hash_frozenset_finish(...all, items.length)));
    },
};

function answer(name, values, wantsText) {
    if (name in hashes) return hashes[name](...values);
    const result = runtime[name](
        ...values.map((value) => (typeof value === "string" ? runtime.write(value) : value)),
    );
    return wantsText ? runtime.read(result) : result;
}

function floatsApart(left, right) {
    const [leftBits, rightBits] = new BigInt64Array(new Float64Array([left, right]).buffer);
    return Math.abs(Number(leftBits - rightBits));
}

// The C library is itself a little off: rarely for the first group, and by a few floats for the second.
const nearlyExact = /^math_(exp|log|log2|pow|sin|cos|tan|asin|acos|atan|atan2|hypot)$/;
const roughInC = /^math_(expm1|log10|log1p|cbrt|a?(sin|cos|tan)h)$/;

for (const [name, cases] of Object.entries(table)) {
    test(name, (context) => {
        const tolerance = nearlyExact.test(name) ? 1 : roughInC.test(name) ? 3 : 0;
        let differing = 0;
        for (const [expected, ...values] of cases.map((row) => row.map(decode))) {
            const actual = answer(name, values, typeof expected === "string");
            if (Object.is(actual, expected)) continue;
            differing++;
            assert.ok(
                tolerance > 0 && floatsApart(actual, expected) <= tolerance,
                `${name}(${values}) = ${actual}, not ${expected}`,
            );
        }
        runtime.reset_heap();
        if (tolerance > 0)
            context.diagnostic(`${name}: ${differing} of ${cases.length} differ in the last place`);
        if (nearlyExact.test(name)) assert.ok(differing < cases.length / 100);
    });
}

test("an f32 has the fewest digits that read back", () => {
    const values = new Float32Array(
        Uint32Array.from({ length: 5000 }, (_, n) => Math.imul(n + 1, 0x9e3779b1)).buffer,
    );
    for (const value of values.filter(Number.isFinite)) {
        assert.equal(Math.fround(Number(runtime.read(runtime.f32_to_string(value)))), value);
        const count = runtime.read(runtime.shortest_digits_f32(value)).length;
        if (count > 1) assert.notEqual(Math.fround(Number(value.toPrecision(count - 1))), value);
    }
    const texts = [0.1, 16777216, 1e-45, -0, 3.4028235e38].map((value) =>
        runtime.read(runtime.f32_to_string(value)),
    );
    assert.deepEqual(texts, ["0.1", "16777216.0", "1e-45", "-0.0", "3.4028235e+38"]);
});

test("64-bit integers as text, at their limits", () => {
    assert.equal(runtime.read(runtime.i64_to_string(-(2n ** 63n))), "-9223372036854775808");
    assert.equal(runtime.read(runtime.u64_to_string(-1n)), "18446744073709551615");
    for (let base = 2; base <= 36; base++) {
        assert.equal(runtime.read(runtime.u64_to_base(-1n, base)), (2n ** 64n - 1n).toString(base));
    }
});

test("tagged values keep their class and value", () => {
    for (const whole of [0, -1, 2 ** 49 - 1, 2 ** 49, -(2 ** 49), -(2 ** 49) - 1, 2 ** 53 - 1]) {
        assert.equal(runtime.tag_of(runtime.tag_int(whole)), 2);
        assert.equal(runtime.untag_number(runtime.tag_int(whole)), whole);
    }
    for (const real of [1.5, -0, Infinity, -Infinity, NaN]) {
        assert.equal(runtime.tag_of(real), 1);
        assert.equal(runtime.untag_number(real), real);
    }
    assert.equal(runtime.untag_number(runtime.tag_bool(1)), 1);
    assert.equal(runtime.tag_of(runtime.tag_nullable(0, 9)), 0);
    assert.equal(runtime.tag_of(runtime.tag_nullable(64, 9)), 9);
});
