import type { Static, TSchema } from "@sinclair/typebox";
import { type Lead } from "../answers/evidence.ts";
import type { Sources } from "../answers/sources.ts";
import type { Quote } from "../book/quote.ts";
import type { Watch } from "../jobs/progress.ts";
import type { Model } from "../model/model.ts";
import type { Item } from "../model/prompt.ts";
import type { Question } from "../model/question.ts";
import type { Case } from "./cases.ts";
import type { Subject } from "./plain-claims.ts";
import type { Finding } from "./types.ts";
/** One audit with a model, under way. */
export interface Hearing {
    sources: Sources;
    subject: Subject;
    model: Model;
    watch: Watch;
    /** Quotations that could not be located, so far. */
    dropped: number;
    notice?: string;
}
/** Calls of nearly equal size. Neighbours in a backstory share evidence, so they stay together. */
export declare function inCalls<T>(items: readonly T[]): T[][];
export declare const numbered: (texts: readonly string[]) => Item[];
/** For `accept`: a reply must speak to each numbered claim once. */
export declare function eachOnce(records: readonly {
    claim: number;
}[], claims: number): string | undefined;
/** A lead cut down to its best sentence and that sentence's neighbours, so that more places fit. */
export declare const excerptOf: (sources: Sources, { focus }: Lead) => Lead;
/** A claim that no one has judged, with its best evidence laid out. */
export declare function unjudged(sources: Sources, { leads }: Case, failure?: string): Finding;
/** Why a model gave nothing. A spent budget or a cancelled job is not the claim's failure, and ends the run. */
export declare function failureOf(error: unknown): string;
/** A finding for each item. A call that is too long is divided, and one that fails costs only its own items. */
export declare function findingsOf<T, Schema extends TSchema>({ model }: Hearing, items: T[], steps: {
    question(part: T[]): Question<Schema>;
    read(part: T[], reply: Static<Schema>): Finding[];
    failed(item: T, failure: string): Finding;
}): Promise<Finding[]>;
/** Runs calls side by side, reporting each as it ends. Those under way are awaited even if one ends the run. */
export declare function inParallel<T, R>({ watch }: Hearing, step: string, calls: readonly T[], work: (call: T) => Promise<R[]>): Promise<R[]>;
/** The located quotations of a judgement, and its reasoning where that cannot give away later pages. */
export declare function groundsOf(hearing: Hearing, passages: readonly Quote[], { quotes, reasoning }: {
    quotes: readonly string[];
    reasoning: string;
}): Pick<Finding, "evidence" | "reasoning">;
