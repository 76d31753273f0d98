// Opens pages from disk in Debian's Chromium. A test fails if its page logs anything or asks for anything.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const compiler = resolve(process.env.OOP2WAT ?? "build/oop2wat");
export const folder = mkdtempSync(join(tmpdir(), "oop2wat-pages-"));

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
after(async () => {
    await browser.close();
    rmSync(folder, { recursive: true });
});

export function save(name, source) {
    writeFileSync(join(folder, name), source);
    return join(folder, name);
}

export function oop2wat(...words) {
    return spawnSync(compiler, words, { encoding: "utf8" });
}

export async function withPage(path, use, options = {}) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, offline: true, ...options });
    const complaints = [];
    page.on("console", (message) => complaints.push(`console: ${message.text()}`));
    page.on("pageerror", (error) => complaints.push(error.stack));
    page.on("request", (request) => {
        const isOpening =
            request.isNavigationRequest() && request.url().startsWith(pathToFileURL(folder).href);
        if (!isOpening) complaints.push(`request: ${request.url()}`);
    });
    try {
        await page.goto(pathToFileURL(path).href);
        await use(page);
    } finally {
        await page.close();
        assert.deepEqual(complaints, []);
    }
}

export const ready = (page) => page.waitForSelector("[role=tab][aria-selected=true]");

export async function withLesson(source, use, options) {
    const path = join(folder, "page.html");
    const { status, stderr } = oop2wat("explain", source, "-o", path);
    assert.equal(status, 0, stderr);
    await withPage(path, (page) => ready(page).then(() => use(page)), options);
}

export const texts = (page, selector) => page.locator(selector).allTextContents();

export async function press(page, key, times = 1) {
    for (let count = 0; count < times; count += 1) await page.keyboard.press(key);
}

// Each frame or object as its heading and its values by name: { name, address, values, raw }.
export function cards(page, selector) {
    return page.$$eval(selector, (elements) =>
        elements.map((card) => {
            const column = (cell) =>
                Object.fromEntries(
                    [...card.querySelectorAll("tr")].map((row) => [
                        row.querySelector(".name").textContent,
                        row.querySelector(cell)?.textContent,
                    ]),
                );
            return {
                name: card.querySelector("h4").firstChild.textContent,
                address: `@${card.dataset.address}`,
                values: column(".value > :first-child"),
                raw: column(".raw"),
            };
        }),
    );
}

export const frames = (page) => cards(page, ".frame");
export const objects = (page) => cards(page, ".object");
