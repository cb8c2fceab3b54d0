import type { BrokenNote, NoteFile } from "../notes/note-file.ts";
import { type FrontMatter } from "../vault/front-matter.ts";
import type { NoteRecord } from "./record.ts";
/** A note, taken apart around its generated block. With no block it has no key, and all of it comes `before`. */
export interface Parted {
    file: NoteFile;
    key?: string;
    before: string;
    block: string;
    after: string;
}
export interface Generated {
    key: string;
    data: FrontMatter;
    markdown: string;
}
export declare function parted(file: NoteFile): Parted | BrokenNote;
/** Obsidian changes the targets of links when a note is renamed, and that is no edit of the line. */
export declare const checksumOf: (line: string) => number;
export declare const checksumsOf: (markdown: string) => number[];
export declare const newNote: (generated: Generated) => string;
/** The note with its new block. What a person wrote inside the old one is moved to just below it. */
export declare function rebuilt(note: Parted, last: NoteRecord | undefined, generated: Generated): string;
/** Whether deleting the note would lose anything of a person's. */
export declare function isTouched(note: Parted, last: NoteRecord | undefined): boolean;
