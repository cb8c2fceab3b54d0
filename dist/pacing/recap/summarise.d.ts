import type { Book, Span } from "../../book/book.ts";
import type { Watch } from "../../jobs/progress.ts";
import type { Model } from "../../model/model.ts";
import type { Question } from "../../model/question.ts";
import { type Estimate } from "../../model/usage.ts";
import type { Vault } from "../../vault/vault.ts";
import { type RecapPoint } from "./extract.ts";
declare const mergeReply: (most: number) => import("@sinclair/typebox").TObject<{
    points: import("@sinclair/typebox").TArray<import("@sinclair/typebox").TObject<{
        text: import("@sinclair/typebox").TString;
        source: import("@sinclair/typebox").TInteger;
    }>>;
}>;
/** Cut from the story's start whatever the horizon, so that all but the last are found in the cache tomorrow. */
export declare function piecesOf(book: Book, read: Span): Span[];
export declare function mergeQuestion(book: Book, notes: readonly string[], most: number): Question<ReturnType<typeof mergeReply>>;
/** Merges depend on replies that are not there yet, so they are reckoned on notes of a usual length. */
export declare function estimateRecap(model: Model, book: Book, read: Span): Estimate;
/** A recap in a model's words. It sees only what has been read, and a point stays only if its quotation is found there. */
export declare class Summariser {
    #private;
    /** Points left out for a quotation that is not in the text, or a name from later in it. */
    dropped: number;
    constructor(model: Model, book: Book, read: Span);
    recap(vault: Vault, { progress }: Watch): Promise<RecapPoint[]>;
}
export {};
