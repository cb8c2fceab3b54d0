import { pause } from "../search/embed-book.js";
import { quantize } from "../search/vector-store.js";
import { chunksOf, entryOf, isSearched } from "./entry.js";
import { isBroken, readNoteFile } from "./note-file.js";
import { isMarkdown, listFiles, stampOf } from "./places.js";
import { dropNotes, editionOf, newEdition, putNotes, storedStamps } from "./store.js";
import { listIn } from "./syntax.js";
const NOTES_AT_ONCE = 500;
/** The stamp is from before the reading, so an edit in between is found by the next sweep. */
async function indexed(vault, [path, stamp]) {
    const note = await readNoteFile(vault, path);
    const entry = entryOf(note);
    if (isBroken(note) || !isSearched(entry))
        return { stamp, entry, names: "", chunks: [] };
    const names = [entry.title, ...listIn(note.data.aliases), ...entry.tags].join(" ");
    return { stamp, entry, names, chunks: chunksOf(note, entry) };
}
/** Brings the words in the index up to date with the files, reading only those that have changed. */
export async function sweep(vault, file, work) {
    const { files, folders } = listFiles(vault.root);
    const stamps = new Map(files.filter(isMarkdown).map((path) => [path, stampOf(vault.path(path))]));
    const stored = file.read(storedStamps);
    const gone = [...stored.keys()].filter((path) => !stamps.has(path));
    const changed = [...stamps].filter(([path, stamp]) => stored.get(path) !== stamp);
    for (let done = 0; done < changed.length; done += NOTES_AT_ONCE) {
        if (changed.length > NOTES_AT_ONCE)
            work.progress?.({ step: "Indexing notes", done, total: changed.length });
        await pause(work);
        const batch = await Promise.all(changed.slice(done, done + NOTES_AT_ONCE).map((each) => indexed(vault, each)));
        file.write((db) => {
            putNotes(db, batch);
            if (editionOf(db))
                newEdition(db);
        });
    }
    if (changed.length || gone.length || !file.read(editionOf)) {
        file.write((db) => {
            dropNotes(db, gone);
            db.exec("delete from vectors where hash not in (select hash from chunks)");
            newEdition(db);
        });
    }
    return { folders, notes: stamps.size, changed: changed.length + gone.length };
}
/** Embeds the chunks whose text has no vector yet, and returns how many there were. Each batch is stored as it comes. */
export async function embedNotes(file, embedder, work) {
    const lacking = file.read((db) => db
        .prepare("select hash, text from chunks where hash not in (select hash from vectors where embedder = ?) group by hash")
        .all(embedder.identity));
    for (let done = 0; done < lacking.length; done += embedder.batch) {
        if (lacking.length > embedder.batch)
            work.progress?.({ step: "Embedding notes", done, total: lacking.length });
        await pause(work);
        const batch = lacking.slice(done, done + embedder.batch);
        const vectors = await embedder.embed(batch.map(({ text }) => text), "document", work.signal);
        file.write((db) => {
            const add = db.prepare("insert or replace into vectors values (?, ?, ?)");
            for (const [at, vector] of vectors.entries())
                add.run(embedder.identity, batch[at]?.hash, quantize(vector));
        });
    }
    return lacking.length;
}
