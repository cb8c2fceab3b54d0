import type { Quote } from "../book/quote.ts";
export type Outcome = "right" | "partly" | "wrong" | "answered";
export interface Guess {
    /** `P1`, `P2`… for predictions and `Q1`, `Q2`… for questions. */
    id: string;
    kind: "prediction" | "question";
    text: string;
    /** From 0 to 1: that a prediction comes true, or that the book answers a question. */
    confidence: number;
}
export interface Settlement {
    id: string;
    outcome: Outcome;
    quote: Quote;
    note: string;
}
export interface Entry extends Guess {
    /** Where it was made. */
    chunk: number;
    /** Null while it is open. */
    settled: (Omit<Settlement, "id"> & {
        chunk: number;
    }) | null;
}
export interface Score {
    predictions: {
        right: number;
        partly: number;
        wrong: number;
        open: number;
    };
    questions: {
        answered: number;
        open: number;
    };
    /** Of the settled predictions, with half a point for "partly". Null when none is settled. */
    accuracy: number | null;
    /** The mean squared distance of confidence from outcome: 0 is perfect, and always saying 50% gives about 0.25. */
    brier: number | null;
}
/** The ledger as it stood after these steps. */
export declare function ledgerOf(steps: readonly {
    chunk: number;
    guesses: Guess[];
    settled: Settlement[];
}[]): Entry[];
export declare function scoreOf(ledger: readonly Entry[]): Score;
/** Up to `most` entries in their order: those whose outcome was least expected, and those that waited longest. */
export declare function mostTelling(ledger: readonly Entry[], most: number): Entry[];
/**
 * The open entries of one kind that the reader has in mind: the newest, and the older ones that this passage
 * most recalls. So their number is bounded, and an early guess can still be settled by a late page.
 */
export declare function inMind(ledger: readonly Entry[], kind: Guess["kind"], passage?: string): Entry[];
