export declare const SEARCHES_FOLDER = "searches";
/** Paths are relative to the vault, with forward slashes. */
export declare const mayHoldNotes: (path: string) => boolean;
export declare const isMarkdown: (path: string) => boolean;
export declare const stemOf: (path: string) => string;
/** Changes whenever the file or folder does; empty when there is none. */
export declare function stampOf(path: string): string;
export interface Listing {
    /** Sorted, and of every kind. */
    files: string[];
    /** Each folder's absolute path, with its stamp from just before it was read. */
    folders: Map<string, string>;
}
/** The files in the folders that may hold notes. Symbolic links are not followed, so nothing outside the vault is listed. */
export declare function listFiles(root: string, from?: string): Listing;
