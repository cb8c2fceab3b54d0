import { type Note } from "../vault/front-matter.ts";
import type { Vault } from "../vault/vault.ts";
export interface NoteFile extends Note {
    path: string;
    /** The whole file, with `\n` line ends and no byte-order mark. */
    text: string;
    /** The number of the line on which `body` starts, counting from 1. */
    bodyLine: number;
    lineEnd: "\n" | "\r\n";
    /** The file's bytes, where their encoding had to be guessed. */
    unsureBytes?: Buffer;
}
export interface BrokenNote {
    path: string;
    problem: string;
}
export declare const isBroken: <T extends object>(note: T | BrokenNote) => note is BrokenNote;
export declare function brokenBy(path: string, error: unknown): BrokenNote;
/** A note as any editor saves it. What cannot be read is a value, so that one bad file stops nothing. */
export declare function readNoteFile(vault: Vault, path: string): Promise<NoteFile | BrokenNote>;
/** Saves as UTF-8 with the note's own line ends. A wrong guess at a code page would garble it, so those bytes are kept. */
export declare function rewriteNote(vault: Vault, note: NoteFile, text: string): void;
