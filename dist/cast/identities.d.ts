import type { Book } from "../book/book.ts";
import type { Vault } from "../vault/vault.ts";
import type { Identity } from "./types.ts";
/** The identities that an analysis has found in this revision of the book. */
export declare function recordedIdentities(vault: Vault, book: Book): Identity[];
/** Replaces them. From then on every cast of the book honours each one, from its quote on. */
export declare function recordIdentities(vault: Vault, book: Book, identities: Identity[]): void;
