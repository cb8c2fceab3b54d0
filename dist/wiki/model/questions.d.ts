import type { Book, Span } from "../../book/book.ts";
import type { Quote } from "../../book/quote.ts";
import type { Question } from "../../model/question.ts";
import type { Draft } from "../pages/draft.ts";
import type { Field } from "../schema.ts";
export declare const ChapterReply: import("@sinclair/typebox").TObject<{
    summary: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TObject<{
        text: import("@sinclair/typebox").TString;
        quote: import("@sinclair/typebox").TString;
    }>>;
    remarks: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TObject<{
        category: import("@sinclair/typebox").TString;
        text: import("@sinclair/typebox").TString;
        quote: import("@sinclair/typebox").TString;
        sure: import("@sinclair/typebox").TBoolean;
    }>>;
    symbols: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TObject<{
        name: import("@sinclair/typebox").TString;
        type: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"action" | "animal" | "body_part" | "color" | "natural_phenomenon" | "object">[]>;
        meaning: import("@sinclair/typebox").TString;
        quote: import("@sinclair/typebox").TString;
    }>>;
    devices: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TObject<{
        name: import("@sinclair/typebox").TUnion<import("@sinclair/typebox").TLiteral<"alliteration" | "allusion" | "antithesis" | "direct address" | "dramatic irony" | "embedded document" | "flashback" | "foil" | "free indirect speech" | "hyperbole" | "imagery" | "irony" | "metaphor" | "personification" | "repetition" | "satire" | "simile" | "soliloquy" | "understatement" | "wordplay">[]>;
        effect: import("@sinclair/typebox").TString;
        quote: import("@sinclair/typebox").TString;
    }>>;
}>;
declare const OpinionReply: import("@sinclair/typebox").TObject<{
    reading: import("@sinclair/typebox").TString;
    quotes: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TString>;
}>;
/** Each is asked about by itself, so that reading on asks only about what is new. */
export declare function chapterPieces({ book, chapters }: Draft): Span[];
export declare function chapterQuestion(book: Book, { start, end }: Span, categories: readonly Field[]): Question<typeof ChapterReply>;
export interface Brief {
    key: string;
    passages: Quote[];
    question: Question<typeof OpinionReply>;
}
/** A question for each page that has enough quotations to form an opinion on. */
export declare function opinionBriefs({ book, pages }: Draft): Brief[];
export {};
