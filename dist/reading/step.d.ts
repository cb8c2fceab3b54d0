import type { Span } from "../book/book.ts";
import type { Quote } from "../book/quote.ts";
import type { Vault } from "../vault/vault.ts";
import { type Guess, type Settlement } from "./ledger.ts";
import type { ReflectionReply } from "./replies.ts";
import { type Reading, type Session } from "./session.ts";
/** `steps/NNN.json`: one chunk's reflection, held to the text. A session's other files are made from these. */
export interface Step extends Span, Omit<ReflectionReply, "questions" | "predictions" | "settled"> {
    chunk: number;
    chapters: [first: string, last: string];
    guesses: Guess[];
    settled: Settlement[];
    quotes: Quote[];
    droppedQuotes: number;
    /** The model's name, or `agent`. */
    by: string;
    savedAt: string;
}
export type Signature = Pick<Step, "by" | "savedAt">;
export type UnsignedStep = Omit<Step, keyof Signature>;
export declare const stepFile: (session: Session, chunk: number) => string;
export declare function readSteps(vault: Vault, session: Session, upTo?: number): Step[];
/** Holds a reply to the text that has been read, and gives its guesses their ids. */
export declare function stepFrom({ book, session }: Reading, earlier: readonly Step[], span: Span, reply: ReflectionReply): UnsignedStep;
/** The first of these fields that says nothing, as a complaint to its writer. */
export declare function emptinessOf(fields: Record<string, string>): string | undefined;
/** Why a step is no reflection on its chunk, if it is not. */
export declare function faultOf(step: UnsignedStep, earlier: readonly Step[]): string | undefined;
