import { crc32 } from "node:zlib";
import { sentenceCase } from "../graph/lexicon/grammar.js";
import { nodesOf } from "../graph/story-graph.js";
import { replaceLinks } from "../notes/syntax.js";
import { isTouched } from "./blocks.js";
import { canvasesOf } from "./canvas.js";
import { isReport } from "./lint/reports.js";
import { linkByName, Page } from "./page.js";
import { addContents, OVERVIEW } from "./pages/analysis.js";
import { schemaPages } from "./pages/compose.js";
import { pagesOf } from "./pages/draft.js";
import { saveRecord } from "./record.js";
/** The page of whoever was once known by this name. */
function successorOf({ graph, cast, pages }, key, name) {
    if (!key.startsWith("character:"))
        return undefined;
    const resolved = cast.resolve(name)?.name;
    const people = nodesOf(graph, "character");
    const node = people.find(({ label }) => label === resolved) ??
        people.find(({ otherNames }) => otherNames.some((other) => sentenceCase(other) === name));
    return node && pages.get(node.id);
}
/** A note that is kept only for what a person has put in it, or because they link to it. */
function keepsake(draft, key, name, folder, successor) {
    const page = new Page({ key, type: "note", name, folder });
    const fate = successor
        ? `The book's notes on them are now in ${successor.link()}.`
        : "The book's notes no longer have this subject.";
    page.lead.push(`${fate} This note is kept for your own words and links.`);
    if (successor)
        page.relate("merged_into", successor, "merged_from");
    else
        page.relate("part_of", draft.pages.get(OVERVIEW), "keeps");
    return page;
}
/** A note whose subject has a new name follows it. One whose subject is gone is removed, unless a person would lose by that. */
async function settleOldNotes(binder, draft, pages) {
    const wanted = new Set(pages.map(({ subject }) => subject.key));
    const { notes } = binder.wiki.record;
    let removed = 0;
    for (const [key, note] of [...binder.held]) {
        const last = notes[key];
        if (wanted.has(key) || isReport(key) || !last)
            continue;
        const successor = successorOf(draft, key, last.name);
        if (successor && !binder.isPlaced(successor.subject.key)) {
            binder.rekey(key, successor.subject.key);
        }
        else if (isTouched(note, last) || (await binder.isLinkedByHand(note.file.path))) {
            pages.push(keepsake(draft, key, last.name, last.path.replace(/\/?[^/]*$/, ""), successor));
        }
        else {
            binder.remove(key);
            removed++;
        }
    }
    return removed;
}
/** Of what a person can change in a canvas. Obsidian's way of saving it, and its renaming of links, make no difference. */
function canvasChecksum(json) {
    try {
        const { nodes, edges } = JSON.parse(json);
        const cards = nodes.map(({ id, text = "", x, y, width, height, color }) => [
            id,
            replaceLinks(text, (_, label) => label),
            x,
            y,
            width,
            height,
            color,
        ]);
        const arrows = edges.map(({ fromNode, toNode, label, color }) => [fromNode, toNode, label, color]);
        return crc32([...cards, ...arrows]
            .map((item) => JSON.stringify(item))
            .sort()
            .join());
    }
    catch {
        return undefined;
    }
}
/** A canvas that a person has changed is theirs from then on, and the next one gets another name. */
function releaseChangedCanvases({ vault, wiki: { folder, record } }) {
    for (const [name, { path, checksum }] of Object.entries(record.canvases)) {
        if (canvasChecksum(vault.readText(`${folder}/${path}`) ?? "") !== checksum)
            delete record.canvases[name];
    }
}
function writeCanvases(binder, draft) {
    const { vault, wiki } = binder;
    const canvases = canvasesOf(draft);
    for (const [name, { path }] of Object.entries(wiki.record.canvases)) {
        if (!canvases.has(name))
            vault.remove(`${wiki.folder}/${path}`);
    }
    return [...canvases].map(([name, { nodes, edges }]) => {
        const path = wiki.record.canvases[name]?.path ?? `analysis/${binder.claimName(name, ".canvas")}`;
        const cards = nodes.map((card) => ({ ...card, text: binder.withLinks(card.text) }));
        const json = `${JSON.stringify({ nodes: cards, edges }, null, "\t")}\n`;
        if (vault.readText(`${wiki.folder}/${path}`) !== json)
            vault.write(`${wiki.folder}/${path}`, json);
        wiki.record.canvases[name] = { path, checksum: canvasChecksum(json) };
        return { name, path: `${wiki.folder}/${path}` };
    });
}
/** Writes a draft into a wiki's folder. */
export async function publish(binder, draft) {
    const { vault, wiki } = binder;
    const { book, horizon, preset } = draft;
    try {
        releaseChangedCanvases(binder);
        addContents(draft);
        const pages = [...pagesOf(draft), ...schemaPages(preset)];
        const removed = await settleOldNotes(binder, draft, pages);
        for (const page of pages)
            await binder.place(page);
        const canvases = writeCanvases(binder, draft);
        const shown = canvases.map(({ name, path }) => linkByName(binder.targetOf(path), name));
        if (shown.length)
            draft.pages.get(OVERVIEW)?.add("Contents", `- **Canvases:** ${shown.join(" · ")}`);
        const outcomes = { created: 0, updated: 0, unchanged: 0, skipped: 0 };
        const types = {};
        for (const page of pages) {
            const { type } = page.subject;
            outcomes[await binder.write(page, { book: book.id, upto: horizon, revision: book.revision })]++;
            types[type] = (types[type] ?? 0) + 1;
        }
        return {
            ...outcomes,
            removed,
            types,
            canvases: canvases.map(({ path }) => path),
            overview: `${wiki.folder}/${wiki.record.notes[OVERVIEW]?.path}`,
        };
    }
    finally {
        saveRecord(vault, wiki);
    }
}
