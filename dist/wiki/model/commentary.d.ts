import type { Static } from "@sinclair/typebox";
import type { Quote } from "../../book/quote.ts";
import type { Model } from "../../model/model.ts";
import type { Estimate } from "../../model/usage.ts";
import type { Work } from "../../search/embed-book.ts";
import type { Draft } from "../pages/draft.ts";
import type { Field } from "../schema.ts";
import { type ChapterReply } from "./questions.ts";
type Reply = Static<typeof ChapterReply>;
type Located<Part extends keyof Reply> = (Omit<Reply[Part][number], "quote"> & {
    quote: Quote;
})[];
type Gleaning = {
    [Part in keyof Reply]: Located<Part>;
};
/** What a model has said of a book, as far as the text bears it out. */
export interface Commentary extends Gleaning {
    fingerprint: string;
    model: string;
    /** By the key of their page. */
    opinions: Record<string, {
        text: string;
        quotes: Quote[];
    }>;
}
export interface Losses {
    /** Statements whose quotation is not in the text, or that name someone from later in the book. */
    dropped: number;
    /** Questions that the model declined. */
    refused: number;
}
export declare function estimateCommentary(model: Model, draft: Draft, categories: readonly Field[]): Estimate;
/** One run of asking. A reply is cached, so a run that is cut short goes on where it stopped. */
export declare class Commentator {
    #private;
    readonly losses: Losses;
    /** `categories` are the remarks that the chapter schema asks for. */
    constructor(model: Model, draft: Draft, categories: readonly Field[]);
    comment({ progress }: Work): Promise<Commentary>;
}
export {};
