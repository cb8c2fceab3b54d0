import type { Book, Manuscript } from "../book/book.ts";
import type { Vault } from "../vault/vault.ts";
import type { Cast, Identity } from "./types.ts";
export { namesakesIn } from "./fold/resolver.ts";
export { languageNotice } from "./language.ts";
export type { Cast, Character, Gender, Identity, Place, Speech } from "./types.ts";
/** The cast of a text that no vault holds, such as a short story or a synopsis. */
export declare function castOf(book: Manuscript, horizon?: number, identities?: readonly Identity[]): Cast;
/** The cast as a reader knows it at `horizon`. Readers' corrections have the last word. */
export declare function castAt(vault: Vault, book: Book, horizon: number, identities?: readonly Identity[]): Cast;
/** Gives the book's own spelling of any name before the horizon, whether or not it was taken for a person's. */
export declare function writtenNames(vault: Vault, book: Book, horizon: number): (name: string) => string | undefined;
