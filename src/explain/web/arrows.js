// Curves between elements, drawn on a layer over the element that holds them.

/** @typedef {{x: number, y: number}} Point */

const svgNamespace = "http://www.w3.org/2000/svg";
const headLength = 9;

/**
 * @param {Point} from
 * @param {Point} leaving the direction in which the curve starts, as long as it is to pull
 * @param {Point} to
 * @param {Point} arriving likewise, pointing away from `to`
 */
export function arrow(from, leaving, to, arriving) {
    const scale = headLength / Math.hypot(arriving.x, arriving.y);
    const [dx, dy] = [arriving.x * scale, arriving.y * scale];
    const [x, y] = [to.x + dx, to.y + dy];
    const group = document.createElementNS(svgNamespace, "g");
    const shapes = {
        shaft: `M${from.x},${from.y} C${from.x + leaving.x},${from.y + leaving.y} ${x + arriving.x},${y + arriving.y} ${x},${y}`,
        head: `M${to.x},${to.y} L${x - dy / 2},${y + dx / 2} L${x + dy / 2},${y - dx / 2} Z`,
    };
    for (const [name, outline] of Object.entries(shapes)) {
        const path = group.appendChild(document.createElementNS(svgNamespace, "path"));
        path.setAttribute("class", name);
        path.setAttribute("d", outline);
    }
    return group;
}

/**
 * Draws arrows over `board` whenever its size changes, as it does when it first appears.
 * @param {HTMLElement} board
 * @param {(boxOf: (element: Element) => DOMRect) => SVGElement[]} draw is given boxes relative to the board
 */
export function overlayArrows(board, draw) {
    const layer = board.appendChild(document.createElementNS(svgNamespace, "svg"));
    layer.setAttribute("class", "arrows");
    new ResizeObserver(() => {
        const origin = board.getBoundingClientRect();
        layer.replaceChildren(
            ...draw((element) => {
                const { x, y, width, height } = element.getBoundingClientRect();
                return new DOMRect(x - origin.x, y - origin.y, width, height);
            }),
        );
    }).observe(board);
}
