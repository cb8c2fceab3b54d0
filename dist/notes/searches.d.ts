import type { Vault } from "../vault/vault.ts";
export interface PastSearch {
    at: string;
    query: string;
    hits: number;
}
export declare function recordSearch(vault: Vault, reader: string, search: PastSearch): void;
/** Newest first. */
export declare function recentSearches(vault: Vault, reader: string, most: number): PastSearch[];
