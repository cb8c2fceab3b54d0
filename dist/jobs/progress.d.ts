export interface Progress {
    /** What is being done, such as "Indexing". Never words of the book. */
    step: string;
    done?: number;
    total?: number;
}
/** What long work is given, so that it can be watched and stopped. */
export interface Watch {
    signal: AbortSignal;
    progress(update: Progress): void;
}
export declare function describeProgress({ step, done, total }: Progress): string;
