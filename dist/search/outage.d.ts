import { type Work } from "./embed-book.ts";
export interface Notice {
    /** Says that only words are matched, and why, when the embedder is out of order. */
    notice?: string;
}
/** Turns an embedder's failure into a notice, and leaves the embedder alone for a while after it. */
export declare class Outage {
    #private;
    constructor(now: () => Date);
    attempt(work: Work, use: () => Promise<void>): Promise<Notice>;
    forget(): void;
}
