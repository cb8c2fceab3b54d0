import type { Static, TSchema } from "@sinclair/typebox";
import type { Vault } from "../vault/vault.ts";
import type { Connection } from "./connection.ts";
import { type Question } from "./question.ts";
import type { Budget } from "./settings.ts";
import { type Estimate, type Tokens, type Usage } from "./usage.ts";
/** A limit that outlasts the run. It makes the call, or refuses one that could use `most`. */
export interface Purse {
    spend<T extends Tokens>(most: Tokens, call: () => Promise<T>): Promise<T>;
}
export interface RunOptions {
    vault: Vault;
    signal?: AbortSignal;
    budget?: Budget;
    purse?: Purse;
}
interface Divisible<Piece, Schema extends TSchema> {
    question(piece: Piece): Question<Schema>;
    /** Such as `halveSpan` or `halveList`. Fewer than two parts means that the piece cannot be divided. */
    divide(piece: Piece): Piece[];
}
/** The model as one run of an operation sees it, with that run's usage, budget and signal. */
export declare class Model {
    #private;
    /** Such as `openai/some-model`. */
    readonly name: string;
    /** How many calls can be under way at once. Further ones queue, so asking many at a time is safe. */
    readonly concurrency: number;
    constructor(connection: Connection, { vault, signal, budget, purse }: RunOptions);
    /** The validated reply. One that is malformed, turned down or cut off gets one more try. */
    ask<Schema extends TSchema>(question: Question<Schema>): Promise<Static<Schema>>;
    /**
     * Asks about a piece, and about its parts instead wherever the request or the reply is too long.
     * Parts come in order, and each question is made only after the reply before it has been taken.
     */
    askInPieces<Piece, Schema extends TSchema>(whole: Piece, { question, divide }: Divisible<Piece, Schema>): AsyncGenerator<{
        piece: Piece;
        reply: Static<Schema>;
    }>;
    /** The reply if it is already paid for. Lets an estimate follow questions that depend on earlier replies. */
    cached<Schema extends TSchema>(question: Question<Schema>): Static<Schema> | undefined;
    /** What asking these would cost, with no call made. Repairs and thinking are not foreseen. */
    estimate(questions: Iterable<Question>): Estimate;
    usage(): Usage;
    /** Ends the run: queued questions are dropped, and calls under way are awaited so that their replies are kept. */
    close(): Promise<void>;
}
export {};
