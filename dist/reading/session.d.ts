import type { Book } from "../book/book.ts";
import { type BookRecord } from "../vault/books.ts";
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
export declare const sessionFolder: ({ book, session_id }: Session) => string;
export declare const fileIn: (session: Session, name: string) => string;
export declare const padded: (chunk: number) => string;
export declare function readSession(vault: Vault, book: string, id: string): Session | undefined;
/** Newest first. */
export declare function listSessions(vault: Vault, books?: string[]): Session[];
/** Sessions with chunks still to read, and the position in their book that each has reached. */
export declare function sessionsPartWay(vault: Vault, books?: string[]): {
    book: string;
    session: string;
    position: number;
}[];
export declare function saveSession(vault: Vault, session: Session): Session;
/** The latest session of this text with this lens. A mind and a chunk size count only when they are asked for. */
export declare function matchingSession(vault: Vault, book: Book, { lens, mind, chunkWords }: Wishes): Session | undefined;
/** A session that is not saved yet. Its id is free in the vault and among `otherIds`. */
export declare function draftSession(vault: Vault, book: BookRecord, plan: Wishes & {
    chunkWords: number;
    chunks: Chunk[];
    now: Date;
    otherIds: readonly string[];
}): Session;
