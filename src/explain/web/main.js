// Puts the page together, and looks after its frame: tabs, text size, theme and the divider.
import { showHierarchy, showMethods } from "./class_pictures.js";
import { program } from "./data.js";
import { byId, make, prose } from "./dom.js";
import { connectListings } from "./links.js";
import { showListings } from "./listings.js";
import { showMemory } from "./memory_picture.js";
import { showRecords } from "./record_picture.js";
import { showState } from "./state_view.js";
import { connectStepper } from "./stepper.js";

const rootStyle = document.documentElement.style;

/** A short comment that opens the file is its title and summary, which stay in sight as the source scrolls. */
function showTitle() {
    const { path, text } = program.files[0];
    byId("title").textContent = document.title = path.replace(/^.*\//, "");
    const comment = /^(?:(?:#|\/\/) .*\n){1,4}(?=\n)/.exec(text)?.[0];
    if (comment === undefined) return;
    const [title, ...summary] = comment.split("\n").map((line) => line.replace(/^\S+ /, ""));
    byId("about").append(make("b", title), " ", ...prose(summary.join(" ")));
    byId("about").hidden = false;
}

function connectTabs() {
    const tabs = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll("[role=tab]"))];
    /** @param {HTMLElement} chosen */
    const select = (chosen) => {
        for (const tab of tabs) {
            tab.ariaSelected = String(tab === chosen);
            byId(tab.getAttribute("aria-controls") ?? "").hidden = tab !== chosen;
        }
    };
    tabs.forEach((tab, index) => {
        tab.title = `Key ${index + 1}`;
        tab.addEventListener("click", () => select(tab));
    });
    document.addEventListener("keydown", (event) => {
        const tab = tabs[Number(event.key) - 1];
        const isTyping = /** @type {Element} */ (event.target).matches(
            "input:not([type=range]), textarea, select",
        );
        if (tab !== undefined && !isTyping && !event.altKey && !event.ctrlKey && !event.metaKey) select(tab);
    });
    select(tabs[byId("controls").hidden ? 1 : 0]);
}

function connectAppearance() {
    let zoom = 1;
    /** @param {number} factor */
    const scale = (factor) =>
        rootStyle.setProperty("--zoom", String((zoom = Math.max(0.6, Math.min(zoom * factor, 2)))));
    byId("smaller").addEventListener("click", () => scale(1 / 1.1));
    byId("larger").addEventListener("click", () => scale(1.1));
    byId("theme").addEventListener("click", () => {
        const isDark =
            rootStyle.colorScheme === ""
                ? matchMedia("(prefers-color-scheme: dark)").matches
                : rootStyle.colorScheme === "dark";
        rootStyle.colorScheme = isDark ? "light" : "dark";
    });
}

function connectDivider() {
    const divider = byId("divider");
    /** @param {number} y */
    const moveTo = (y) => {
        const { top, height } = /** @type {HTMLElement} */ (divider.parentElement).getBoundingClientRect();
        rootStyle.setProperty("--code-height", `${Math.max(15, Math.min((100 * (y - top)) / height, 85))}%`);
    };
    divider.addEventListener("pointerdown", (event) => divider.setPointerCapture(event.pointerId));
    divider.addEventListener(
        "pointermove",
        (event) => divider.hasPointerCapture(event.pointerId) && moveTo(event.clientY),
    );
    divider.addEventListener("keydown", (event) => {
        const move = { ArrowUp: -30, ArrowDown: 30 }[event.key];
        if (move !== undefined) moveTo(divider.getBoundingClientRect().top + move);
    });
}

showTitle();
showListings();
connectListings();
showRecords();
showHierarchy();
showMethods();
connectAppearance();
connectDivider();
connectStepper((machine) => {
    showState(machine);
    showMemory(machine);
});
connectTabs();
