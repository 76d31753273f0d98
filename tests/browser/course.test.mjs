// The pages that `make lessons` builds.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { compiler, folder, oop2wat, ready, texts, withPage } from "./support/pages.mjs";

const samples = readdirSync("samples").filter((name) => /\.(py|dol)$/.test(name));
const pageOf = (sample) => sample.replace(/\.\w+$/, ".html");
execFileSync("scripts/lessons", [folder], { env: { ...process.env, OOP2WAT: compiler } });

test("the index leads to every lesson", () =>
    withPage(join(folder, "index.html"), async (page) => {
        const links = await page.$$eval("a", (all) => all.map((link) => link.getAttribute("href")));
        assert.deepEqual(links, samples.map(pageOf));
        await page.getByText("Virtual calls").click();
        await ready(page);
        assert.match(await page.textContent("#about"), /^Virtual calls Where one call/);
    }));

// What the page shows after each click on a button, until the button is spent.
function statesAlong(page, button) {
    return page.$eval(button, (control) => {
        const state = () =>
            ["status", "state", "output"].map((id) => document.getElementById(id).textContent);
        const states = [state()];
        while (control.ariaDisabled !== "true") {
            control.click();
            states.push(state());
        }
        return states;
    });
}

for (const sample of samples) {
    test(`${sample}: the WAT is the plain one, and stepping either way agrees with run`, () =>
        withPage(join(folder, pageOf(sample)), async (page) => {
            await ready(page);
            const forward = await statesAlong(page, "#forward");
            assert.equal(await page.textContent("#status"), "Finished");
            assert.equal(await page.textContent("#output"), oop2wat("run", `samples/${sample}`).stdout);
            assert.deepEqual((await statesAlong(page, "#back")).reverse(), forward);

            for (const fold of await page.locator("#wat summary").all()) await fold.click();
            await page.waitForFunction(() => !document.querySelector("#wat details:not(:has(.row))"));
            assert.equal(
                (await texts(page, "#wat .row")).join("\n") + "\n",
                oop2wat(`samples/${sample}`).stdout,
            );
        }));
}
