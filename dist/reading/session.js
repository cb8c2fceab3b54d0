import { basename } from "node:path";
import { fold } from "../book/words.js";
import { bookFolder } from "../vault/books.js";
const LONGEST_STEM = 60;
/** What the host adds to the name of an attached file. */
const UPLOAD_SUFFIX = /---[0-9a-f-]{36}(?=\.|$)/;
const readingsFolder = (book) => `${bookFolder(book)}/readings`;
export const sessionFolder = ({ book, session_id }) => `${readingsFolder(book)}/${session_id}`;
export const fileIn = (session, name) => `${sessionFolder(session)}/${name}`;
export const padded = (chunk) => String(chunk).padStart(3, "0");
export function readSession(vault, book, id) {
    return vault.readJson(`${readingsFolder(book)}/${id}/session.json`);
}
/** Newest first. */
export function listSessions(vault, books = vault.list("books")) {
    return books
        .flatMap((book) => vault.list(readingsFolder(book)).flatMap((id) => readSession(vault, book, id) ?? []))
        .sort((a, b) => b.created_at.localeCompare(a.created_at) || b.number - a.number);
}
/** Sessions with chunks still to read, and the position in their book that each has reached. */
export function sessionsPartWay(vault, books) {
    return listSessions(vault, books)
        .filter(({ status }) => status === "preread" || status === "chunked")
        .map(({ book, session_id, chunks, current_chunk }) => ({
        book,
        session: session_id,
        position: chunks[current_chunk - 1]?.end ?? 0,
    }));
}
export function saveSession(vault, session) {
    vault.write(fileIn(session, "session.json"), `${JSON.stringify(session, null, 2)}\n`);
    return session;
}
const sameLens = (a = "", b = "") => fold(a).split(/\s+/).join(" ") === fold(b).split(/\s+/).join(" ");
/** The latest session of this text with this lens. A mind and a chunk size count only when they are asked for. */
export function matchingSession(vault, book, { lens, mind, chunkWords }) {
    return listSessions(vault, [book.id]).find((session) => session.fingerprint === book.fingerprint &&
        sameLens(session.lens ?? undefined, lens) &&
        (mind ?? session.mind) === session.mind &&
        (chunkWords ?? session.chunk_words) === session.chunk_words);
}
function freeId(name, now, taken) {
    const words = name
        .toLowerCase()
        .slice(0, LONGEST_STEM)
        .match(/[a-z0-9]+/g) ?? ["book"];
    const first = [...words, now.toISOString().slice(0, 10).replaceAll("-", "")].join("-");
    let id = first;
    for (let copy = 2; taken.includes(id); copy++)
        id = `${first}-${copy}`;
    return id;
}
/** A session that is not saved yet. Its id is free in the vault and among `otherIds`. */
export function draftSession(vault, book, plan) {
    const sessions = listSessions(vault);
    const filename = basename(book.source).replace(UPLOAD_SUFFIX, "");
    const taken = [...plan.otherIds, ...sessions.map(({ session_id }) => session_id)];
    return {
        session_id: freeId(filename.replace(/\.[^.]*$/, ""), plan.now, taken),
        source_file: book.source,
        source_filename: filename,
        created_at: plan.now.toISOString(),
        lens: plan.lens ?? null,
        status: "preread",
        current_chunk: 0,
        total_chunks: plan.chunks.length,
        book: book.id,
        revision: book.revision,
        fingerprint: book.fingerprint,
        number: 1 + Math.max(0, ...sessions.filter((other) => other.book === book.id).map(({ number }) => number)),
        chunk_words: plan.chunkWords,
        mind: plan.mind ?? null,
        chunks: plan.chunks,
    };
}
