import type { Book, Manuscript, Span } from "../../book/book.ts";
import type { Watch } from "../../jobs/progress.ts";
import type { Model } from "../../model/model.ts";
import type { Estimate } from "../../model/usage.ts";
import type { Vault } from "../../vault/vault.ts";
import type { StoryGraph } from "../story-graph.ts";
import { type Dropped } from "./notes.ts";
export interface Analysis {
    vault: Vault;
    book: Book;
    horizon: number;
    model: Model;
    /** Also asks again about the sections that this model refused or failed. Another model is always asked. */
    retry?: boolean;
}
/** The sections that `analyseBook` would pay for. */
export declare function unpaidSections(analysis: Analysis): Span[];
export declare function estimateAnalysis(analysis: Analysis): Estimate;
/** Has the model take notes on all that is read and not yet paid for; `graphAt` then uses them. One run a book at a time. */
export declare function analyseBook(analysis: Analysis, watch: Watch): Promise<void>;
/**
 * A model's graph of a text that no vault holds, such as a tale or a synopsis. Its replies are cached, so a second call
 * costs nothing. Where the model refuses, the built-in analyser stands in, and `analyser` and `notice` say so.
 */
export declare function analyseManuscript(book: Manuscript, model: Model, progress?: Watch["progress"]): Promise<{
    graph: StoryGraph;
    dropped: Dropped;
}>;
