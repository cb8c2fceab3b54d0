import { NarrativeError } from "../errors.ts";
import type { Vault } from "../vault/vault.ts";
import { type BrokenNote } from "./note-file.ts";
import type { Source } from "./reach.ts";
export interface Draft {
    text: string;
    title?: string;
    tags: readonly string[];
    sources: readonly Source[];
    /** The reader who writes it. */
    author: string;
    now: Date;
}
export interface Written {
    id: string;
    path: string;
    title: string;
    tags: string[];
}
export declare function writeNote(vault: Vault, draft: Draft): Promise<Written>;
export declare function unreadable({ path, problem }: BrokenNote): NarrativeError;
export interface Succession extends Omit<Draft, "text"> {
    /** With none, the old note is only withdrawn. */
    text?: string;
    reason: string;
    owner: boolean;
}
/** The reason goes in the new note, because it may give away more of a book than the old one does. */
export declare function supersedeNote(vault: Vault, old: Pick<Written, "id" | "path">, succession: Succession): Promise<Written>;
