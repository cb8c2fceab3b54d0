import type { RowResult } from "./types.ts";
/** results.csv. It keeps the rows of earlier runs, so that one story can be audited again without losing the rest. */
export declare class ResultsFile {
    #private;
    private constructor();
    /** Refuses to write over any other file, and finds out before anything is spent whether it can write at all. */
    static open(path: string, ids: readonly string[]): Promise<ResultsFile>;
    add({ id, verdict, rationale }: RowResult): void;
}
