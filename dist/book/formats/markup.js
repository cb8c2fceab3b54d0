import { Parser } from "htmlparser2";
import { checkLimit } from "./limits.js";
/** Streams through HTML or XML. Only the standard entities are known: a document's own are never expanded. */
export function walk(source, dialect, visitor) {
    let depth = 0;
    let skippedAt = Number.POSITIVE_INFINITY;
    const parser = new Parser({
        onopentag(name, attributes) {
            checkLimit("nesting", ++depth);
            if (depth < skippedAt && !visitor.open(name, attributes))
                skippedAt = depth;
        },
        ontext(text) {
            if (depth < skippedAt)
                visitor.text(text);
        },
        onclosetag(name) {
            if (depth < skippedAt)
                visitor.close(name);
            else if (depth === skippedAt)
                skippedAt = Number.POSITIVE_INFINITY;
            depth--;
        },
    }, { xmlMode: dialect === "xml", recognizeSelfClosing: true });
    parser.end(withoutDeclarations(source));
}
/** The parser would take a doctype's inner declarations for text. */
function withoutDeclarations(source) {
    const found = /<!DOCTYPE[^>[]{0,500}\[/i.exec(source.slice(0, 2000));
    const end = found ? source.indexOf("]>", found.index) : -1;
    return end < 0 ? source : source.slice(end + 2);
}
export function parseXml(source) {
    const root = { name: "", attributes: {}, children: [], text: "" };
    const open = [root];
    walk(source, "xml", {
        open(name, attributes) {
            const element = { name, attributes, children: [], text: "" };
            open.at(-1)?.children.push(element);
            open.push(element);
            return true;
        },
        text(text) {
            (open.at(-1) ?? root).text += text;
        },
        close: () => open.pop(),
    });
    return root;
}
/** The elements of a name at any depth, in order. A name without a prefix fits any prefix. */
export function findAll(parent, name, found = []) {
    for (const child of parent.children) {
        if (child.name === name || child.name.endsWith(`:${name}`))
            found.push(child);
        findAll(child, name, found);
    }
    return found;
}
export function textOf(parent, name) {
    return findAll(parent, name)[0]?.text.trim() || undefined;
}
/** A scrap of HTML without its tags and entities. */
export function plainText(html) {
    let text = "";
    walk(html, "html", { open: () => true, text: (piece) => (text += piece), close: () => { } });
    return text;
}
