// The listings, the pictures and the frame around them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { objects, oop2wat, press, save, texts, withLesson } from "./support/pages.mjs";

const trimmed = async (page, selector) => (await texts(page, selector)).map((text) => text.trim());
const row = (page, pane, text) => page.locator(`#${pane} .row`, { hasText: text }).first();

test("a click follows a link each way", () =>
    withLesson("samples/01_fields.py", async (page) => {
        await row(page, "source", "self.height = height").click();
        const code = await trimmed(page, "#wat .chosen");
        assert.equal(code[0], ";; self.height = height");
        assert.match(code.at(-1), /^f64.store offset=8/);

        await row(page, "wat", "f64.mul").click();
        assert.deepEqual(await trimmed(page, "#source .chosen"), ["return self.width * self.height"]);
        const hues = await page.$$eval(".chosen", (rows) =>
            rows.map((one) => one.style.getPropertyValue("--hue")),
        );
        assert.equal(new Set(hues).size, 1);
    }));

test("the runtime is folded away until it is asked for", () =>
    withLesson("samples/01_fields.py", async (page) => {
        assert.equal(await row(page, "wat", "(func $alloc").count(), 0);
        await page.locator("summary", { hasText: "runtime" }).click();
        await row(page, "wat", "(func $alloc").waitFor();
    }));

test("pointing at an instruction says what it does here", () =>
    withLesson("samples/06_virtual_calls.py", async (page) => {
        for (const [instruction, hint] of [
            ["i32.trunc_f64_u", /the address of self, back from f64/],
            ["f64.store", /writes field size at offset 0/],
            ["f64.const 3.0", /to be passed as size/],
            ["call_indirect", /the class of self decides which area runs/],
            ["call $Shape__paint", /only Square can reach this/],
        ]) {
            await row(page, "wat", instruction).locator(".instruction").first().hover();
            assert.match(await page.textContent("#hint"), hint);
        }
    }));

test("the keyboard walks through both listings and the views", () =>
    withLesson("samples/01_fields.py", async (page) => {
        await page.focus("#source");
        await press(page, "ArrowDown");
        assert.deepEqual(await trimmed(page, "#source .chosen"), ["box.height = 6.0"]);
        await press(page, "Tab");
        await press(page, "ArrowDown");
        assert.match(await page.textContent("#hint"), /the address of box, back from f64/);
        await press(page, "2");
        assert.ok(await page.isVisible("#records"));
        assert.ok(await page.isHidden("#running"));
    }));

test("a record is drawn with its padding", () =>
    withLesson("samples/12_gene_padding.dol", async (page) => {
        const pieces = await page.$$eval(".record:first-child .piece", (all) =>
            all.map((piece) => piece.title),
        );
        assert.deepEqual(pieces, [
            "on: 1 byte at offset 0",
            "padding: 7 bytes at offset 1",
            "level: 8 bytes at offset 8",
            "port: 2 bytes at offset 16",
            "padding: 6 bytes at offset 18",
        ]);
    }));

test("headers, inherited fields, table indexes and the memory map are drawn", () =>
    withLesson("samples/06_virtual_calls.py", async (page) => {
        assert.deepEqual(await texts(page, ".piece.header b"), ["class id", "class id"]);
        assert.deepEqual(await texts(page, ".piece.inherited b"), ["size", "size"]);
        await press(page, "End");
        const ids = (await objects(page)).map(({ values }) => `table[${values["class id"]} + 0]`);
        assert.deepEqual(await texts(page, ".methods .index"), ids);
        assert.deepEqual(await texts(page, "#memory .own b"), ["Square", "Circle"]);
        assert.ok((await texts(page, "#memory b")).includes('"MemoryError"'));
    }));

test("the hierarchy has the MRO, and the method table says where each function is from", () =>
    withLesson("samples/07_multiple_inheritance.py", async (page) => {
        await press(page, "3");
        assert.equal(
            (await texts(page, ".card.class p")).at(-1),
            "MRO Latte › Milky › Large › Drink › object",
        );
        await page.waitForFunction(() => document.querySelectorAll(".family .shaft").length === 4);
        await press(page, "4");
        assert.deepEqual(await texts(page, "td.overrides button"), ["$Milky__price", "$Large__price"]);
        assert.deepEqual(await texts(page, "td.copied button"), Array(3).fill("$Drink____init__"));
        await page.click("td.again button");
        assert.match((await texts(page, "#wat .chosen")).join(), /\(func \$Milky__price_for_Latte/);
    }));

test("the theme follows the system and the button", () =>
    withLesson(
        "samples/03_stateless_classes.py",
        async (page) => {
            const brightness = () =>
                page.$eval("body", (body) => Number(/\d+/.exec(getComputedStyle(body).backgroundColor)));
            assert.ok((await brightness()) < 64);
            await page.click("#theme");
            assert.ok((await brightness()) > 192);
        },
        { colorScheme: "dark" },
    ));

const markup = "</script><img src=x onerror=console.log(1)><!--<script> &amp; /* data */ $& \u2028 😀";
const sources = {
    "<b>.py": `# ${markup}\n\nclass Note:\n    pass\nnote = Note()\nnote.text = "${markup}"\nprint(note.text)\n`,
    "<b>.dol": `// ${markup}\n\ndocs { ${markup} }\nfun main() {\n  let text = "${markup}"\n  println(text)\n}\n`,
};

for (const [name, source] of Object.entries(sources)) {
    test(`markup in ${name} stays text`, () => {
        const path = save(name, source);
        return withLesson(path, async (page) => {
            await press(page, "End");
            assert.equal(await page.title(), name);
            assert.equal((await texts(page, "#source .row")).join("\n") + "\n", source);
            assert.equal(await page.textContent("#output"), `${markup}\n`);
            assert.equal(oop2wat("run", path).stdout, `${markup}\n`);
            assert.match(await page.textContent("#state"), /<\/script><img/);
            assert.equal(await page.locator("img").count(), 0);
            assert.equal(await page.locator("script").count(), 2);
        });
    });
}
