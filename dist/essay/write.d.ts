import type { Sources } from "../answers/sources.ts";
import type { Watch } from "../jobs/progress.ts";
import type { Model } from "../model/model.ts";
import type { Estimate } from "../model/usage.ts";
import { type Analysis } from "./analysis.ts";
import { type Assignment, type Draft } from "./draft.ts";
/** Replies are cached, so a resumed run, another tone or another pairing of books repeats no analysis. */
export declare function writeEssay(model: Model, books: readonly Sources[], assignment: Assignment, { progress }: Watch): Promise<{
    draft: Draft;
    analyses: Analysis[];
}>;
/** Follows the replies that are paid for, and from there on counts with questions of the usual size. */
export declare function estimateEssay(model: Model, books: readonly Sources[], assignment: Assignment): Promise<Estimate>;
