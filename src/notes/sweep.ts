import { pause, type Work } from "../search/embed-book.ts";
import type { Embedder } from "../search/embedder.ts";
import type { IndexFile } from "../search/index-file.ts";
import { quantize } from "../search/vector-store.ts";
import type { Vault } from "../vault/vault.ts";
import { chunksOf, entryOf, isSearched } from "./entry.ts";
import { isBroken, readNoteFile } from "./note-file.ts";
import { isMarkdown, type Listing, listFiles, stampOf } from "./places.ts";
import { dropNotes, editionOf, type Indexed, newEdition, putNotes, storedStamps } from "./store.ts";
import { listIn } from "./syntax.ts";

const NOTES_AT_ONCE = 500;

export interface Swept extends Pick<Listing, "folders"> {
  notes: number;
  /** Notes that were new, edited or gone. */
  changed: number;
}

/** The stamp is from before the reading, so an edit in between is found by the next sweep. */
async function indexed(vault: Vault, [path, stamp]: [string, string]): Promise<Indexed> {
  const note = await readNoteFile(vault, path);
  const entry = entryOf(note);
  if (isBroken(note) || !isSearched(entry)) return { stamp, entry, names: "", chunks: [] };
  const names = [entry.title, ...listIn(note.data.aliases), ...entry.tags].join(" ");
  return { stamp, entry, names, chunks: chunksOf(note, entry) };
}

/** Brings the words in the index up to date with the files, reading only those that have changed. */
export async function sweep(vault: Vault, file: IndexFile, work: Work): Promise<Swept> {
  const { files, folders } = listFiles(vault.root);
  const stamps = new Map(files.filter(isMarkdown).map((path) => [path, stampOf(vault.path(path))]));
  const stored = file.read(storedStamps);
  const gone = [...stored.keys()].filter((path) => !stamps.has(path));
  const changed = [...stamps].filter(([path, stamp]) => stored.get(path) !== stamp);
  for (let done = 0; done < changed.length; done += NOTES_AT_ONCE) {
    if (changed.length > NOTES_AT_ONCE) work.progress?.({ step: "Indexing notes", done, total: changed.length });
    await pause(work);
    const batch = await Promise.all(changed.slice(done, done + NOTES_AT_ONCE).map((each) => indexed(vault, each)));
    file.write((db) => {
      putNotes(db, batch);
      if (editionOf(db)) newEdition(db);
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
export async function embedNotes(file: IndexFile, embedder: Embedder, work: Work): Promise<number> {
  const lacking = file.read((db) =>
    db
      .prepare<[string], { hash: string; text: string }>(
        "select hash, text from chunks where hash not in (select hash from vectors where embedder = ?) group by hash",
      )
      .all(embedder.identity),
  );
  for (let done = 0; done < lacking.length; done += embedder.batch) {
    if (lacking.length > embedder.batch) work.progress?.({ step: "Embedding notes", done, total: lacking.length });
    await pause(work);
    const batch = lacking.slice(done, done + embedder.batch);
    const vectors = await embedder.embed(
      batch.map(({ text }) => text),
      "document",
      work.signal,
    );
    file.write((db) => {
      const add = db.prepare("insert or replace into vectors values (?, ?, ?)");
      for (const [at, vector] of vectors.entries()) add.run(embedder.identity, batch[at]?.hash, quantize(vector));
    });
  }
  return lacking.length;
}
