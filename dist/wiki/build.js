import { emptyUsage } from "../model/usage.js";
import { isBroken, readNoteFile } from "../notes/note-file.js";
import { withLock } from "../vault/locks.js";
import { Binder } from "./binder.js";
import { isReport, writeReports } from "./lint/reports.js";
import { Commentator, estimateCommentary } from "./model/commentary.js";
import { addCommentary } from "./model/commented-pages.js";
import { compose, schemaKey } from "./pages/compose.js";
import { CHAPTER_FACTS, schemasOf } from "./presets.js";
import { publish } from "./publish.js";
import { newWiki, saveRecord, WIKI_LOCK, wikiFor, wikisOf } from "./record.js";
import { fieldsOf, isRelation } from "./schema.js";
const MOST_CATEGORIES = 12;
const WRITTEN_BY_CODE = [...Object.keys(CHAPTER_FACTS), "chapter_number", "opening"];
const commentaryFile = ({ folder }) => `${folder}/commentary.json`;
/** What the chapter schema asks for beyond the facts: a person's own version of it, or else the preset's. */
async function remarkCategories(vault, wiki, preset) {
    const last = wiki?.record.notes[schemaKey("Chapter")];
    const note = last && (await readNoteFile(vault, `${wiki.folder}/${last.path}`));
    const own = note && !isBroken(note) ? note.data.schema : undefined;
    const edited = own && JSON.stringify(own) !== JSON.stringify(last?.data.schema);
    return fieldsOf(edited ? own : schemasOf(preset).Chapter)
        .filter((field) => ["string", "any"].includes(field.type) && !isRelation(field) && !field.choices)
        .filter(({ name }) => !WRITTEN_BY_CODE.includes(name) && /^[\p{L}\p{N}_ -]+$/u.test(name))
        .slice(0, MOST_CATEGORIES);
}
async function prepare(vault, request) {
    const { book, reader, horizon } = request;
    const wiki = wikiFor(vault, book, reader, horizon);
    const preset = request.preset ?? (wiki ?? wikisOf(vault, book.id)[0])?.record.preset ?? "novel";
    return { draft: compose(vault, book, horizon, preset), categories: await remarkCategories(vault, wiki, preset) };
}
export async function estimateWiki(vault, request) {
    if (!request.model)
        return emptyUsage();
    const { draft, categories } = await prepare(vault, request);
    return estimateCommentary(request.model, draft, categories);
}
/** A run with no model keeps what an earlier one has paid for, as long as the text is the same. */
function keptCommentary(vault, wiki, book) {
    const kept = vault.readJson(commentaryFile(wiki));
    return kept?.fingerprint === book.fingerprint ? kept : undefined;
}
/** Makes or extends the reader's wiki. One that goes past the horizon is left as it is, and another is made beside it. */
export async function buildWiki(vault, request, work) {
    const { book, reader, horizon, model } = request;
    work.progress?.({ step: "Analysing" });
    const { draft, categories } = await prepare(vault, request);
    const commentator = model && new Commentator(model, draft, categories);
    const fresh = await commentator?.comment(work);
    return withLock(vault, WIKI_LOCK, async () => {
        const found = wikiFor(vault, book, reader, horizon);
        const apart = !found && wikisOf(vault, book.id).some(({ record }) => record.reader === reader);
        const wiki = found ?? newWiki(vault, book, reader);
        // The record moves on first, so that a wiki which is cut short is never taken for an earlier one.
        Object.assign(wiki.record, { upto: horizon, revision: book.revision, preset: draft.preset });
        saveRecord(vault, wiki);
        if (fresh)
            vault.writeJson(commentaryFile(wiki), fresh);
        const commentary = fresh ?? keptCommentary(vault, wiki, book);
        if (commentary)
            addCommentary(draft, commentary);
        const binder = await Binder.open(vault, wiki);
        const published = await publish(binder, draft);
        if (binder.held.keys().some(isReport))
            await writeReports(await Binder.open(vault, wiki), book.id);
        const losses = commentator?.losses ?? { dropped: 0, refused: 0 };
        return {
            ...published,
            ...losses,
            folder: wiki.folder,
            preset: draft.preset,
            model: commentary?.model ?? null,
            broken: binder.broken,
            apart,
        };
    });
}
