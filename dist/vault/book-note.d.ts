import { type BookRecord } from "./books.ts";
import type { Vault } from "./vault.ts";
/** False when the note is missing, or an import was killed before it brought the note up to date. */
export declare function hasCurrentNote(vault: Vault, { id, revision }: BookRecord): boolean;
/** Only our own front matter fields are ever rewritten. It names no chapter, since an agent's memory may index it. */
export declare function writeBookNote(vault: Vault, record: BookRecord): void;
