import type { Book } from "../book/book.ts";
import type { FrontMatter } from "../vault/front-matter.ts";
import type { Vault } from "../vault/vault.ts";
import type { Preset } from "./presets.ts";
/** What was last generated for a note. Whatever differs from it now is a person's. */
export interface NoteRecord {
    /** Relative to the wiki's folder. */
    path: string;
    /** True once a person has chosen the path. */
    moved?: boolean;
    name: string;
    data: FrontMatter;
    /** A checksum for each line of the block. */
    lines: number[];
}
/** `wiki.json`, in the wiki's folder. */
export interface WikiRecord {
    reader: string;
    upto: number;
    revision: number;
    preset: Preset;
    /** Ends every file name, and is unique in the vault, so that no link can lead into another wiki. */
    label: string;
    notes: Record<string, NoteRecord>;
    canvases: Record<string, {
        path: string;
        checksum: number;
    }>;
}
export interface Wiki {
    /** Relative to the vault. */
    folder: string;
    record: WikiRecord;
}
export declare const WIKI_LOCK = "wiki";
export declare const saveRecord: (vault: Vault, { folder, record }: Wiki) => string;
export declare function wikisOf(vault: Vault, book: string): Wiki[];
/** The reader's furthest wiki that holds nothing past the horizon. */
export declare function wikiFor(vault: Vault, book: Book, reader: string, horizon: number): Wiki | undefined;
/** A wiki that is not saved yet, with a folder and a label of its own. */
export declare function newWiki(vault: Vault, book: Book, reader: string): Wiki;
