import { randomUUID } from "node:crypto";
import type { Database } from "better-sqlite3";
import type { IndexDesign } from "../search/index-file.ts";
import { DamagedIndex } from "../search/index-file.ts";
import { indexable, TOKENIZER } from "../search/terms.ts";
import type { Chunk, Entry } from "./entry.ts";

/** Notes come in any language and do not say which, so all are split and stemmed alike. */
export const LANGUAGE = "en";

// `edition` has one row once the vault has been swept, and that row changes with every change of the notes.
export const NOTE_INDEX: IndexDesign = {
  name: "notes",
  version: 1,
  tables: `
    create table edition (mark text not null);
    create table notes (id integer primary key, path text not null unique, stamp text not null, entry text not null);
    create table chunks (id integer primary key, note integer not null, line integer not null,
      endLine integer not null, size integer not null, hash text not null, text text not null);
    create index chunks_by_note on chunks (note, size);
    create index chunks_by_hash on chunks (hash);
    create virtual table chunk_words using fts5(terms, content = '', contentless_delete = 1, tokenize = '${TOKENIZER}');
    create virtual table note_words using fts5(terms, content = '', contentless_delete = 1, tokenize = '${TOKENIZER}');
    create table vectors (embedder text not null, hash text not null, vector blob not null, unique (embedder, hash));`,
};

export interface Indexed {
  stamp: string;
  entry: Entry;
  /** The words by which the note as a whole is found: its title, aliases and tags. */
  names: string;
  chunks: Chunk[];
}

export const editionOf = (db: Database): string | undefined =>
  db.prepare<[], string>("select mark from edition").pluck().get();

export function newEdition(db: Database): void {
  db.exec("delete from edition");
  db.prepare("insert into edition values (?)").run(randomUUID());
}

export const storedStamps = (db: Database): Map<string, string> =>
  new Map(db.prepare<[], [string, string]>("select path, stamp from notes").raw().all());

export function dropNotes(db: Database, paths: readonly string[]): void {
  const dropNote = db.prepare<[string], number>("delete from notes where path = ? returning id").pluck();
  const dropChunks = db.prepare<[number], number>("delete from chunks where note = ? returning id").pluck();
  const dropNoteWords = db.prepare("delete from note_words where rowid = ?");
  const dropChunkWords = db.prepare("delete from chunk_words where rowid = ?");
  for (const id of paths.flatMap((path) => dropNote.all(path))) {
    dropNoteWords.run(BigInt(id));
    for (const chunk of dropChunks.all(id)) dropChunkWords.run(BigInt(chunk));
  }
}

export function putNotes(db: Database, notes: readonly Indexed[]): void {
  dropNotes(
    db,
    notes.map(({ entry }) => entry.path),
  );
  const addNote = db.prepare("insert into notes (path, stamp, entry) values (?, ?, ?)");
  const addChunk = db.prepare("insert into chunks (note, line, endLine, size, hash, text) values (?, ?, ?, ?, ?, ?)");
  const addNoteWords = db.prepare("insert into note_words (rowid, terms) values (?, ?)");
  const addChunkWords = db.prepare("insert into chunk_words (rowid, terms) values (?, ?)");
  for (const { stamp, entry, names, chunks } of notes) {
    const note = addNote.run(entry.path, stamp, JSON.stringify(entry)).lastInsertRowid;
    addNoteWords.run(BigInt(note), indexable(names, LANGUAGE));
    for (const { line, endLine, text, heading, hash } of chunks) {
      const chunk = addChunk.run(note, line, endLine, text.length, hash, text).lastInsertRowid;
      addChunkWords.run(BigInt(chunk), indexable(`${heading} ${text}`, LANGUAGE));
    }
  }
}

export interface StoredNote extends Entry {
  row: number;
  /** Its chunks have neighbouring ids from this one on; -1 when it has none. */
  firstChunk: number;
}

/** What a search needs of every note and chunk, kept in memory for as long as the edition lasts. */
export interface Catalogue {
  edition: string | undefined;
  /** In the order of their paths, so that nothing depends on the order in which they were indexed. */
  notes: StoredNote[];
  /** From a note's row, or a chunk's id, to the note's place in `notes`. */
  placeOfRow: Map<number, number>;
  placeOfChunk: Int32Array;
  sizeOfChunk: Int32Array;
}

function entryIn(json: string): Entry {
  try {
    return JSON.parse(json) as Entry;
  } catch {
    throw new DamagedIndex("an entry is not JSON");
  }
}

/** Every field is set, so that all notes have one shape and a search runs through them quickly. */
function storedNote(
  row: number,
  { path, id, title, type, tags, sources, date, supersededBy, problem }: Entry,
): StoredNote {
  return { path, id, title, type, tags, sources, date, supersededBy, problem, row, firstChunk: -1 };
}

export function readCatalogue(db: Database): Catalogue {
  const rows = db.prepare<[], [number, string]>("select id, entry from notes order by path").raw().all();
  const notes = rows.map(([row, entry]) => storedNote(row, entryIn(entry)));
  const placeOfRow = new Map(notes.map(({ row }, place) => [row, place]));
  const length = (db.prepare<[], number | null>("select max(id) from chunks").pluck().get() ?? 0) + 1;
  const [placeOfChunk, sizeOfChunk] = [new Int32Array(length), new Int32Array(length)];
  for (const [id, row, size] of db
    .prepare<[], [number, number, number]>("select id, note, size from chunks")
    .raw()
    .all()) {
    const place = placeOfRow.get(row) ?? -1;
    const note = notes[place];
    if (!note) throw new DamagedIndex("a chunk has no note");
    if (note.firstChunk < 0 || id < note.firstChunk) note.firstChunk = id;
    placeOfChunk[id] = place;
    sizeOfChunk[id] = size;
  }
  return { edition: editionOf(db), notes, placeOfRow, placeOfChunk, sizeOfChunk };
}
