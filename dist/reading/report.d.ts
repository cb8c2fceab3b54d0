import type { Horizon } from "../book/position.ts";
import { type EngagementPoint } from "./chart.ts";
import { type Entry, type Score } from "./ledger.ts";
import type { SynthesisReply } from "./replies.ts";
import type { SessionStatus } from "./session.ts";
import type { Step } from "./step.ts";
/** What can be told of a session without spoiling its book. */
export interface SessionSummary {
    session: string;
    /** Null for a session of the `sequential-read` skill. */
    book: string | null;
    title: string;
    lens: string | null;
    mind: string | null;
    status: SessionStatus;
    chunksRead: number;
    chunks: number;
    createdAt: string;
    /** The absolute path of the session's folder. */
    path: string;
    /** The job that is reading it now. */
    job: string | null;
}
/** A session as one reader may see it: nothing in it was written after a chunk that ends past the horizon. */
export interface SessionReport extends SessionSummary {
    horizon: Horizon;
    /** Markdown. Null until it is written, and while the end of the book is past the horizon. */
    synthesis: string | null;
    /** The parts of the synthesis, as plain text. */
    synthesisParts: SynthesisReply | null;
    /** The one asked for, else the latest in view. */
    reflection: Step | null;
    ledger: Entry[];
    score: Score;
    engagement: EngagementPoint[];
}
export interface Focus {
    chunk?: number;
    ledger?: boolean;
}
export declare function describeSummary({ title, lens, status, chunksRead, chunks, job, book }: SessionSummary): string;
export declare function renderReport(report: SessionReport, focus?: Focus): string;
