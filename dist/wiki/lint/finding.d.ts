import type { NoteFile } from "../../notes/note-file.ts";
import { type Observation, type Relation } from "./statements.ts";
export interface Finding {
    rule: "broken-note" | "schema" | "drift" | "dead-link" | "one-way-link" | "orphan" | "stale-quote";
    severity: "error" | "warning";
    /** In the vault. */
    path: string;
    line?: number;
    message: string;
}
/** A note, with what it states. */
export interface Stated extends NoteFile {
    /** In lower case. */
    type: string;
    observations: Observation[];
    relations: Relation[];
}
export declare function stated(file: NoteFile): Stated;
