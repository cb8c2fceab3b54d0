import type { Vault } from "../vault/vault.ts";
export interface PartWay {
    id: string;
    title: string;
    by: "reader" | "session";
}
/** Where the books of a vault came from. It is read again only when a book has been saved or removed. */
export declare class Sources {
    #private;
    constructor(vault: Vault);
    refresh(): void;
    paths(): Iterable<string>;
    /** The books that came from this real path: from the file, from a copy of the attachment, or from a folder above it. */
    booksFrom(path: string): string[];
}
/** The first of these books that a session, or one of `readers`, has begun and not finished. No readers means anyone. */
export declare function firstPartWay(vault: Vault, ids: readonly string[], readers?: readonly string[]): PartWay | undefined;
