import type { InputOf, OperationName, ResultOf } from "./operations/catalogue.ts";
import { type RunOptions } from "./operations/engine.ts";
import { type Settings } from "./operations/settings.ts";
export type { Chapter } from "./book/book.ts";
export type { Horizon, Upto } from "./book/position.ts";
export type { Quote } from "./book/quote.ts";
export { type ErrorCode, NarrativeError } from "./errors.ts";
export type { Progress } from "./jobs/progress.ts";
export type { InputOf, OperationName, ResultOf, RunOptions };
export interface NarrativeOptions extends Settings {
    /** The vault's folder. It is created by the first import. */
    vault: string;
    now?: () => Date;
}
export interface Narrative {
    /** Resolves when the work is done, and rejects with a `NarrativeError`. */
    run<Name extends OperationName>(name: Name, input?: InputOf<Name>, options?: RunOptions): Promise<ResultOf<Name>>;
    close(): Promise<void>;
}
/**
 * @example
 * const narrative = await openNarrative({ vault: "narrative", model: "none" });
 * const { id } = await narrative.run("import", { path: "emma.epub" });
 * const { hits } = await narrative.run("search", { book: id, query: "the pianoforte", upto: "ch:26" });
 * await narrative.close();
 */
export declare function openNarrative({ now, ...given }: NarrativeOptions): Promise<Narrative>;
