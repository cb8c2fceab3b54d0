import { type Manuscript, type Span } from "../../book/book.ts";
import type { Cast } from "../../cast/cast.ts";
import type { Question } from "../../model/question.ts";
import type { Section } from "./notes.ts";
import { SectionReply } from "./reply.ts";
/** As long as the earlier events, tensions and themes usually are, for estimates. */
export declare const FULL_CONTEXT: string;
/** What a model is told beside a section. It is bounded, and none of it comes from past the section's end. */
export interface Briefing {
    span: Span;
    cast: Cast;
    castLines: string[];
    earlierLines: string[];
    /** The lasting id behind each short one that the model is shown, by kind: `event p1`. */
    ids: Map<string, string>;
}
/** `cast` is the cast at the section's end. */
export declare function briefingFor(book: Manuscript, span: Span, cast: Cast, sections: readonly Section[]): Briefing;
/** `id` is the book's, when a vault holds it. */
export declare function questionFor(book: Manuscript, briefing: Briefing, id?: string): Question<typeof SectionReply>;
