import type { Quote } from "../../book/quote.ts";
import { type CauseEdge, type Feeling, type ParallelEdge } from "../../graph/story-graph.ts";
import { type Stroke } from "../drawing.ts";
import { type Moment, type Person } from "../moment.ts";
export interface Pointer {
    subject: string;
    label: string;
    note?: string;
    stroke?: Stroke;
}
export interface Account {
    kind: string;
    title: string;
    facts: (string | false | undefined)[];
    quotes: {
        lead?: string;
        quote: Quote;
    }[];
    related: Pointer[];
}
export declare const chapterOf: ({ citation }: Quote) => string;
export declare const linkId: ({ kind, source, target }: CauseEdge | ParallelEdge) => string;
export declare const feelingId: ({ seat }: Person, { quote }: Feeling) => string;
/** Nothing where the subject is not known yet. */
export declare function accountOf(moment: Moment, subject: string): Account | undefined;
