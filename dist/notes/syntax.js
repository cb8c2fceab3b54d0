const FENCE = /^\s*(```+|~~~+)/;
const WIKI_LINK = /(?<!\\)\[\[([^[\]\n|]*?)(?:\\?\|((?:\\.|[^[\]\n\\])*))?\]\]/g;
const TAG = /(?<=^|\s)#([\p{L}\p{N}_/-]*[\p{L}_][\p{L}\p{N}_/-]*)/gu;
export function linesOf({ body, bodyLine }) {
    return body.split("\n").map((text, at) => ({ number: bodyLine + at, text }));
}
/** The lines in which links, tags and observations count: code is left out. */
export function proseOf(note) {
    let fence;
    return linesOf(note).flatMap(({ number, text }) => {
        const mark = FENCE.exec(text)?.[1];
        const inCode = fence !== undefined || mark !== undefined;
        if (mark && (!fence || mark.startsWith(fence)))
            fence = fence ? undefined : mark;
        return inCode ? [] : { number, text: text.replace(/(?<!\\)`[^`]*`/g, "") };
    });
}
/** The notes that a text links to, without any `#heading`. */
export function linkTargets(text) {
    return [...text.matchAll(WIKI_LINK)].map(([, target = ""]) => target.replace(/#.*/, "").trim()).filter(Boolean);
}
export function replaceLinks(text, replace) {
    return text.replace(WIKI_LINK, (_, target, label) => replace(target, label ?? target));
}
/** A line as it reads once rendered: a link is its label, and escapes are undone. */
export function plainText(text) {
    return replaceLinks(text, (_, label) => label).replace(/\\([!-/:-@[-`{-~])/g, "$1");
}
export const tagsIn = (text) => [...text.matchAll(TAG)].map(([, tag = ""]) => tag);
export const normalTag = (tag) => tag.trim().replace(/^#+/, "").replace(/\s+/g, "-").normalize("NFC").toLowerCase();
/** A front matter value that is a list, or one string with commas. */
export function listIn(value) {
    const items = Array.isArray(value) ? value : typeof value === "string" ? value.split(",") : [value];
    return items.flatMap((item) => textIn(item) ?? []);
}
/** A front matter value as text, if it is a single one. */
export function textIn(value) {
    return ["string", "number", "boolean"].includes(typeof value) ? String(value).trim() || undefined : undefined;
}
