// Colours for the three languages. A pattern's named groups are the classes of its tokens.
import { make } from "./dom.js";

/**
 * @param {Record<string, RegExp>} classes
 */
function tokenPattern(classes) {
    const groups = Object.entries(classes).map(([name, pattern]) => `(?<${name}>${pattern.source})`);
    return new RegExp(groups.join("|"), "gu");
}

/** @param {string} words */
function anyOf(words) {
    return new RegExp(`\\b(?:${words.trim().split(/\s+/).join("|")})\\b`);
}

const numberToken = /\b\d[\w.]*/;
const plainName = /[\p{L}_][\p{L}\p{N}_]*/u;

const tokenPatterns = {
    python: tokenPattern({
        comment: /#.*/,
        string: /[rRbBfFuU]{0,2}(?:"""[^]*?"""|'''[^]*?'''|"(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*')/,
        keyword:
            anyOf(`False None True and as assert async await break class continue def del elif else except
            finally for from global if import in is lambda let nonlocal not or pass raise return try while with yield`),
        definition: /(?<=\b(?:def|class) +)[\p{L}\p{N}_]+|@[\w.]+/u,
        number: numberToken,
        plain: plainName,
    }),
    dol: tokenPattern({
        comment: /\/\/.*|--.*|\/\*[^]*?\*\/|\b(?:docs|exegesis)\s*\{[^}]*\}/,
        string: /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])'/,
        keyword:
            anyOf(`as break const continue else enum extends extern false for fun gen gene has if impl in is let
            loop match mod module mut null pub return rule sex trait true use val var where while`),
        definition: /(?<=\b(?:fun|gene?|enum|trait) +)[\p{L}\p{N}_]+/u,
        type: /\b(?:[iuf](?:8|16|32|64)|(?:U?Int|Float)\d+|[bB]ool|[sS]tring|char)\b/,
        number: numberToken,
        plain: plainName,
    }),
    wat: tokenPattern({
        comment: /;;.*/,
        string: /"(?:\\.|[^"\\])*"/,
        definition: /(?<=\(func )\$[^\s()]+/,
        variable: /\$[^\s()]+/,
        keyword:
            /(?<=\()(?:module|func|import|export|param|result|local|global|mut|memory|table|elem|data)(?![.\w])/,
        type: /\b(?:[if](?:32|64)|funcref)(?![.\w])/,
        number: /-?\b(?:\d|nan\b|inf\b)[\w.:+-]*/,
        plain: /\w+=/,
        instruction: /[a-z][\w.]*/,
    }),
};

/**
 * The nodes of each line of `text`. A token's `data-column` says where in its line it starts.
 * @param {string} text
 * @param {keyof typeof tokenPatterns} language
 */
export function highlight(text, language) {
    /** @type {(HTMLElement | string)[][]} */
    const lines = [[]];
    let column = 0;
    /** @type {(piece: string, name?: string) => void} */
    const add = (piece, name = "plain") => {
        piece.split("\n").forEach((part, index) => {
            if (index > 0) [lines[lines.length], column] = [[], 0];
            const token = name === "plain" ? part : make(`span.${name}`, part);
            if (token instanceof HTMLElement) token.dataset.column = String(column);
            lines[lines.length - 1].push(token);
            column += part.length;
        });
    };
    let end = 0;
    for (const match of text.matchAll(tokenPatterns[language])) {
        add(text.slice(end, match.index));
        add(match[0], Object.entries(match.groups ?? {}).find(([, found]) => found !== undefined)?.[0]);
        end = match.index + match[0].length;
    }
    add(text.slice(end));
    return lines;
}
