import { randomUUID } from "node:crypto";
import { DamagedIndex } from "../search/index-file.js";
import { indexable, TOKENIZER } from "../search/terms.js";
/** Notes come in any language and do not say which, so all are split and stemmed alike. */
export const LANGUAGE = "en";
// `edition` has one row once the vault has been swept, and that row changes with every change of the notes.
export const NOTE_INDEX = {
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
export const editionOf = (db) => db.prepare("select mark from edition").pluck().get();
export function newEdition(db) {
    db.exec("delete from edition");
    db.prepare("insert into edition values (?)").run(randomUUID());
}
export const storedStamps = (db) => new Map(db.prepare("select path, stamp from notes").raw().all());
export function dropNotes(db, paths) {
    const dropNote = db.prepare("delete from notes where path = ? returning id").pluck();
    const dropChunks = db.prepare("delete from chunks where note = ? returning id").pluck();
    const dropNoteWords = db.prepare("delete from note_words where rowid = ?");
    const dropChunkWords = db.prepare("delete from chunk_words where rowid = ?");
    for (const id of paths.flatMap((path) => dropNote.all(path))) {
        dropNoteWords.run(BigInt(id));
        for (const chunk of dropChunks.all(id))
            dropChunkWords.run(BigInt(chunk));
    }
}
export function putNotes(db, notes) {
    dropNotes(db, notes.map(({ entry }) => entry.path));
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
function entryIn(json) {
    try {
        return JSON.parse(json);
    }
    catch {
        throw new DamagedIndex("an entry is not JSON");
    }
}
/** Every field is set, so that all notes have one shape and a search runs through them quickly. */
function storedNote(row, { path, id, title, type, tags, sources, date, supersededBy, problem }) {
    return { path, id, title, type, tags, sources, date, supersededBy, problem, row, firstChunk: -1 };
}
export function readCatalogue(db) {
    const rows = db.prepare("select id, entry from notes order by path").raw().all();
    const notes = rows.map(([row, entry]) => storedNote(row, entryIn(entry)));
    const placeOfRow = new Map(notes.map(({ row }, place) => [row, place]));
    const length = (db.prepare("select max(id) from chunks").pluck().get() ?? 0) + 1;
    const [placeOfChunk, sizeOfChunk] = [new Int32Array(length), new Int32Array(length)];
    for (const [id, row, size] of db
        .prepare("select id, note, size from chunks")
        .raw()
        .all()) {
        const place = placeOfRow.get(row) ?? -1;
        const note = notes[place];
        if (!note)
            throw new DamagedIndex("a chunk has no note");
        if (note.firstChunk < 0 || id < note.firstChunk)
            note.firstChunk = id;
        placeOfChunk[id] = place;
        sizeOfChunk[id] = size;
    }
    return { edition: editionOf(db), notes, placeOfRow, placeOfChunk, sizeOfChunk };
}
