import { posix } from "node:path";
import { unescape as percentDecode } from "node:querystring";
import { count, listOf } from "../../wording.js";
import { oneLine, SCENE_BREAK } from "../draft.js";
import { readHtml } from "./html.js";
import { findAll, parseXml, textOf, walk } from "./markup.js";
import { damaged, lockedByDrm, needsOcr } from "./refusals.js";
/** Where a link in the member `from` leads. */
function addressOf(from, href = "") {
    const [path = "", id] = href.split("#").map((piece) => percentDecode(piece).normalize("NFC"));
    return (path ? posix.join(posix.dirname(from), path) : from) + (id ? `#${id}` : "");
}
function targetsInNav(source, name) {
    const targets = [];
    let inContents = false;
    let depth = 0;
    let current;
    walk(source, "html", {
        open(tag, attributes) {
            if (tag === "nav")
                inContents = /toc/.test(attributes["epub:type"] ?? attributes.role ?? "toc");
            if (tag === "li")
                depth++;
            if (tag === "a" && inContents) {
                current = { title: "", depth, address: addressOf(name, attributes.href) };
                targets.push(current);
            }
            return tag !== "rt" && tag !== "rp";
        },
        text(text) {
            if (current)
                current.title += text;
        },
        close(tag) {
            if (tag === "li")
                depth--;
            if (tag === "a")
                current = undefined;
        },
    });
    return targets;
}
function targetsInNcx(parent, name, depth = 1) {
    return parent.children
        .filter((child) => child.name.endsWith("navPoint"))
        .flatMap((point) => {
        const href = point.children.find((child) => child.name.endsWith("content"))?.attributes.src;
        const target = { title: textOf(point, "text") ?? "", depth, address: addressOf(name, href) };
        return [target, ...targetsInNcx(point, name, depth + 1)];
    });
}
async function readNavigation(archive, items, packageName) {
    const nameOf = (item) => (item ? addressOf(packageName, item.attributes.href) : "");
    const nav = nameOf(items.find(({ attributes }) => /\bnav\b/.test(attributes.properties ?? "")));
    const targets = targetsInNav((await archive.text(nav)) ?? "", nav);
    if (targets.length)
        return targets;
    const ncx = nameOf(items.find(({ attributes }) => /dtbncx/.test(attributes["media-type"] ?? "")));
    const [map] = findAll(parseXml((await archive.text(ncx)) ?? ""), "navMap");
    const points = map ? targetsInNcx(map, ncx) : [];
    // Calibre writes this one entry for a book in which it found no chapters.
    return points.length === 1 && points[0]?.title === "Start" ? [] : points;
}
/** Encrypted fonts are common and harmless; encrypted text is DRM. */
async function refuseDrm(archive, root, spine) {
    const encryption = parseXml((await archive.text(`${root}META-INF/encryption.xml`)) ?? "");
    const locked = findAll(encryption, "CipherReference").map(({ attributes }) => addressOf(`${root}.`, attributes.URI));
    if (locked.some((name) => spine.has(name)))
        throw lockedByDrm();
}
function detailsOf(description) {
    const creators = findAll(description, "creator").filter(({ attributes }) => (attributes["opf:role"] ?? "aut") === "aut");
    const author = listOf(creators.map(({ text }) => oneLine(text)));
    return {
        title: textOf(description, "title"),
        author: author || undefined,
        language: textOf(description, "language"),
    };
}
function markEntries(blocks, places, targets) {
    for (const { address, title, depth } of targets) {
        let index = places.get(address) ?? places.get(address.split("#")[0] ?? "") ?? blocks.length;
        while (blocks[index]?.text === SCENE_BREAK)
            index++;
        const block = blocks[index];
        // Where a part and its first chapter point at one place, the chapter is the one to keep.
        if (block && depth >= (block.entry?.depth ?? 0))
            block.entry = { title: oneLine(title), depth };
    }
}
/** `container` names META-INF/container.xml, which lies one folder down in a book that was zipped by hand. */
export async function readEpub(archive, container) {
    const root = container.slice(0, -"META-INF/container.xml".length);
    const [rootFile] = findAll(parseXml((await archive.text(container)) ?? ""), "rootfile");
    const packageName = addressOf(`${root}.`, rootFile?.attributes["full-path"]);
    const description = parseXml((await archive.text(packageName)) ?? "");
    const items = findAll(description, "item");
    const itemsById = new Map(items.map(({ attributes }) => [attributes.id, attributes]));
    const documents = findAll(description, "itemref")
        .map(({ attributes }) => itemsById.get(attributes.idref))
        .filter((item) => item && !/^image\//.test(item["media-type"] ?? ""));
    const spine = new Set(documents.map((item) => addressOf(packageName, item?.href)));
    await refuseDrm(archive, root, spine);
    const blocks = [];
    const places = new Map();
    let missing = 0;
    for (const name of spine) {
        const source = await archive.text(name);
        if (source === undefined)
            missing++;
        else
            places.set(name, blocks.length);
        const document = readHtml(source ?? "");
        for (const [id, index] of document.anchors)
            places.set(`${name}#${id}`, blocks.length + index);
        for (const [index, block] of document.blocks.entries())
            blocks.push({ ...block, spaced: !index });
    }
    if (!blocks.length && !missing && archive.names.some((name) => /\.(?:jpe?g|png)$/i.test(name)))
        throw needsOcr();
    if (missing === spine.size)
        throw damaged("EPUB, with none of its text in it");
    markEntries(blocks, places, await readNavigation(archive, items, packageName));
    const warnings = missing ? [`The EPUB lacks ${count(missing, "file")} of its text.`] : [];
    return { ...detailsOf(description), blocks, warnings };
}
