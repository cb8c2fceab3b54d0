import type { NoteFile } from "../../notes/note-file.ts";
export interface Observation {
    line: number;
    category: string;
    /** Without its tags and its context. */
    value: string;
    tags: string[];
    context?: string;
}
export interface Relation {
    line: number;
    /** `links_to` for a link in running text. */
    type: string;
    target: string;
}
export declare const PLAIN_LINK = "links_to";
/** By Basic Memory's rules. */
export declare function observationsIn(note: NoteFile): Observation[];
export declare function relationsIn(note: NoteFile): Relation[];
