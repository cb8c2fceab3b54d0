import type { NoteFile } from "./note-file.ts";
export interface Line {
    /** In the file, counting from 1. */
    number: number;
    text: string;
}
export declare function linesOf({ body, bodyLine }: Pick<NoteFile, "body" | "bodyLine">): Line[];
/** The lines in which links, tags and observations count: code is left out. */
export declare function proseOf(note: Pick<NoteFile, "body" | "bodyLine">): Line[];
/** The notes that a text links to, without any `#heading`. */
export declare function linkTargets(text: string): string[];
export declare function replaceLinks(text: string, replace: (target: string, label: string) => string): string;
/** A line as it reads once rendered: a link is its label, and escapes are undone. */
export declare function plainText(text: string): string;
export declare const tagsIn: (text: string) => string[];
export declare const normalTag: (tag: string) => string;
/** A front matter value that is a list, or one string with commas. */
export declare function listIn(value: unknown): string[];
/** A front matter value as text, if it is a single one. */
export declare function textIn(value: unknown): string | undefined;
