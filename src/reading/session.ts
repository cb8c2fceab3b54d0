import { basename } from "node:path";
import type { Book } from "../book/book.ts";
import { fold } from "../book/words.ts";
import { type BookRecord, bookFolder } from "../vault/books.ts";
import type { Vault } from "../vault/vault.ts";
import type { Chunk } from "./chunks.ts";

export type SessionStatus = "preread" | "chunked" | "read" | "complete";

/** `session.json`. Its first eight fields are those of the `sequential-read` skill. */
export interface Session {
  session_id: string;
  source_file: string;
  source_filename: string;
  created_at: string;
  lens: string | null;
  status: SessionStatus;
  /** The last finished chunk; 0 at first. */
  current_chunk: number;
  total_chunks: number;
  book: string;
  revision: number;
  fingerprint: string;
  /** Counts the sessions of this book, from 1. */
  number: number;
  chunk_words: number;
  mind: string | null;
  chunks: Chunk[];
}

/** A session and its book. Whoever changes it holds the session's lock. */
export interface Reading {
  vault: Vault;
  book: Book;
  session: Session;
}

export interface Wishes {
  lens?: string;
  mind?: string;
  chunkWords?: number;
}

const LONGEST_STEM = 60;
/** What the host adds to the name of an attached file. */
const UPLOAD_SUFFIX = /---[0-9a-f-]{36}(?=\.|$)/;

const readingsFolder = (book: string): string => `${bookFolder(book)}/readings`;
export const sessionFolder = ({ book, session_id }: Session): string => `${readingsFolder(book)}/${session_id}`;
export const fileIn = (session: Session, name: string): string => `${sessionFolder(session)}/${name}`;
export const padded = (chunk: number): string => String(chunk).padStart(3, "0");

export function readSession(vault: Vault, book: string, id: string): Session | undefined {
  return vault.readJson<Session>(`${readingsFolder(book)}/${id}/session.json`);
}

/** Newest first. */
export function listSessions(vault: Vault, books = vault.list("books")): Session[] {
  return books
    .flatMap((book) => vault.list(readingsFolder(book)).flatMap((id) => readSession(vault, book, id) ?? []))
    .sort((a, b) => b.created_at.localeCompare(a.created_at) || b.number - a.number);
}

/** Sessions with chunks still to read, and the position in their book that each has reached. */
export function sessionsPartWay(vault: Vault, books?: string[]): { book: string; session: string; position: number }[] {
  return listSessions(vault, books)
    .filter(({ status }) => status === "preread" || status === "chunked")
    .map(({ book, session_id, chunks, current_chunk }) => ({
      book,
      session: session_id,
      position: chunks[current_chunk - 1]?.end ?? 0,
    }));
}

export function saveSession(vault: Vault, session: Session): Session {
  vault.write(fileIn(session, "session.json"), `${JSON.stringify(session, null, 2)}\n`);
  return session;
}

const sameLens = (a = "", b = ""): boolean => fold(a).split(/\s+/).join(" ") === fold(b).split(/\s+/).join(" ");

/** The latest session of this text with this lens. A mind and a chunk size count only when they are asked for. */
export function matchingSession(vault: Vault, book: Book, { lens, mind, chunkWords }: Wishes): Session | undefined {
  return listSessions(vault, [book.id]).find(
    (session) =>
      session.fingerprint === book.fingerprint &&
      sameLens(session.lens ?? undefined, lens) &&
      (mind ?? session.mind) === session.mind &&
      (chunkWords ?? session.chunk_words) === session.chunk_words,
  );
}

function freeId(name: string, now: Date, taken: readonly string[]): string {
  const words = name
    .toLowerCase()
    .slice(0, LONGEST_STEM)
    .match(/[a-z0-9]+/g) ?? ["book"];
  const first = [...words, now.toISOString().slice(0, 10).replaceAll("-", "")].join("-");
  let id = first;
  for (let copy = 2; taken.includes(id); copy++) id = `${first}-${copy}`;
  return id;
}

/** A session that is not saved yet. Its id is free in the vault and among `otherIds`. */
export function draftSession(
  vault: Vault,
  book: BookRecord,
  plan: Wishes & { chunkWords: number; chunks: Chunk[]; now: Date; otherIds: readonly string[] },
): Session {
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
