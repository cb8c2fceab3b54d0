import type { Audit } from "../types.ts";
export type Label = "consistent" | "inconsistent";
/** One backstory of a batch. */
export interface Row {
    id: string;
    /** A book's id or title, or its file's name. */
    book: string;
    bookFile?: string;
    character?: string;
    backstory: string;
    /** Read in place of `backstory`. */
    backstoryFile?: string;
    label?: Label;
    /** The same for a true claim and its false twin. */
    pair?: string;
    /** Why it cannot be audited as it is written. */
    problem?: string;
}
export interface RowResult extends Pick<Row, "id" | "label" | "pair"> {
    verdict: Audit["verdict"];
    rationale: string;
    /** True when something went wrong, so that running the batch again will try it again. */
    failed: boolean;
    /** The absolute path of its report. */
    report?: string;
}
