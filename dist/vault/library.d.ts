import { type BookRecord } from "./books.ts";
import type { Vault } from "./vault.ts";
/**
 * Does some work on all the books. Texts and bookmarks are read only as they are needed, so when one proves damaged
 * the work begins again without that book. The result's notice names the books that were left out.
 */
export declare function overAllBooks<T extends object>(vault: Vault, work: (records: BookRecord[]) => T | Promise<T>): Promise<T & {
    notice?: string;
}>;
