import type { Manuscript } from "../../book/book.ts";
import type { Cast, Identity } from "../../cast/cast.ts";
import type { Progress } from "../../jobs/progress.ts";
import type { Model } from "../../model/model.ts";
import { type Section } from "./notes.ts";
export interface Assignment {
    book: Manuscript;
    /** The book's id, when a vault holds it. */
    id?: string;
    horizon: number;
    model: Model;
    /** Those that need not be asked about again, in order. */
    done: readonly Section[];
    castAt(position: number, identities: readonly Identity[]): Cast;
    /** Called with each section before the next is begun, and with all that there now are. */
    keep?(section: Section, all: readonly Section[]): void;
    progress?(update: Progress): void;
}
/** Asks about every section that is due, in reading order, and returns them with those done before. */
export declare function readSections(assignment: Assignment): Promise<Section[]>;
