// Elements are only ever built, never parsed from markup, so the user's text stays text.

/**
 * @param {string} description a tag and its classes, such as "span.name.changed"
 * @param {...(Node | string | number | null | false)} children
 */
export function make(description, ...children) {
    const [tag, ...classes] = description.split(".");
    const element = document.createElement(tag);
    element.classList.add(...classes.filter(Boolean));
    for (const child of children) {
        if (child !== null && child !== false) element.append(child instanceof Node ? child : String(child));
    }
    return element;
}

/** @param {string} id */
export function byId(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * Text in which `backquotes` mark code.
 * @param {string} text
 */
export function prose(text) {
    return text.split("`").map((part, index) => (index % 2 === 1 ? make("code", part) : part));
}

/**
 * Gives a class to these elements and takes it from all others.
 * @param {string} name
 * @param {Element[]} elements
 */
export function markOnly(name, elements) {
    for (const element of document.querySelectorAll(`.${name}`)) element.classList.remove(name);
    for (const element of elements) element.classList.add(name);
}

/**
 * Scrolls a pane, if it must, so that the run of lines from `first` to `last` can be seen.
 * @param {HTMLElement} pane
 * @param {HTMLElement | undefined} first
 * @param {HTMLElement | undefined} [last]
 */
export function reveal(pane, first, last = first) {
    if (first === undefined || last === undefined) return;
    const view = pane.getBoundingClientRect();
    const top = first.getBoundingClientRect().top;
    const bottom = last.getBoundingClientRect().bottom;
    if (top >= view.top && bottom <= view.top + pane.clientHeight) return;
    pane.scrollTop += top - view.top - Math.max(0, (pane.clientHeight - (bottom - top)) / 2);
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
    return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
