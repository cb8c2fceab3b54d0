import type { BookText, Manuscript, Span } from "../../book/book.ts";
import { type Quote } from "../../book/quote.ts";
import type { Identity } from "../../cast/cast.ts";
import type { SectionReply } from "./reply.ts";
type NoteKind = keyof SectionReply;
/** A note whose quote has been found. `at` counts from the section's start, so that it outlasts a revision elsewhere. */
export type Note<Kind extends NoteKind> = Omit<SectionReply[Kind][number], "quote"> & {
    at: Span;
};
/** The ids of events and tensions here are unique in the book, so later sections can refer to them. */
export type Notes = {
    [Kind in NoteKind]: Note<Kind>[];
};
/** What code would not take from a model. */
export interface Dropped {
    /** Notes whose quotation is not in the section. */
    quotes: number;
    /** Names and labels that hold a name which the text has not yet given. */
    names: number;
    /** Merges that their quotation does not bear out, and links to an event or a tension that is not there. */
    links: number;
}
/** A stretch of the story that a model has been asked about. It has `notes`, or else says why not. */
export interface Section extends Span {
    model: string;
    notes?: Notes;
    dropped?: Dropped;
    skipped?: "refused" | "failed";
}
export type Dated<Kind extends NoteKind> = Note<Kind> & {
    quote: Quote;
    section: Section;
};
/** The notes of one kind, section by section, each with the book's own words. */
export declare function notesOf<Kind extends NoteKind>(book: BookText, sections: readonly Section[], kind: Kind): Dated<Kind>[];
export declare const byQuote: (a: {
    quote: Span;
}, b: {
    quote: Span;
}) => number;
/** A model's words may reflect all of their section, so a section counts only once it has been read to its end. */
export declare function readBy(horizon: number, sections: readonly Section[]): Section[];
/** Only in English can code tell a reveal from an earlier hint, so elsewhere a merge waits for its section's end. */
export declare function identitiesIn(book: Manuscript, sections: readonly Section[]): Identity[];
export declare function droppedIn(sections: readonly Section[]): Dropped;
export {};
