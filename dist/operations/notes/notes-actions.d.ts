import { type Entry } from "../../notes/entry.ts";
import { type PastSearch } from "../../notes/searches.ts";
import { type Written } from "../../notes/writing.ts";
import type { Context } from "../context.ts";
import { type NotesInput } from "./notes-fields.ts";
interface Described extends Pick<Entry, "id" | "path" | "title" | "type" | "tags"> {
    books: string[];
}
export interface NoteHit extends Described {
    /** The paragraph that matches best. */
    text: string;
    line: number;
    endLine: number;
    /** `path#L12` */
    citation: string;
    /** From 0 to 1. */
    score: number;
}
export interface NoteText extends Described {
    text: string;
    from: number;
    lines: number;
    totalLines: number;
    supersededBy?: string;
}
export interface NoteStats {
    notes: number;
    superseded: number;
    /** Notes from past the reader's place. They are in none of the other figures. */
    withheld: number;
    types: Record<string, number>;
    books: Record<string, number>;
    tags: Record<string, number>;
    broken: {
        path: string;
        problem: string;
    }[];
    searches: PastSearch[];
}
export declare function search(context: Context, input: NotesInput): Promise<{
    hits: NoteHit[];
    notice?: string;
}>;
export declare function get(context: Context, input: NotesInput): Promise<NoteText>;
export declare function write(context: Context, input: NotesInput): Promise<Written>;
export declare function supersede(context: Context, input: NotesInput): Promise<Written & {
    superseded: string;
}>;
export declare function stats(context: Context, input: NotesInput): Promise<NoteStats>;
export {};
