import { type Level } from "./contract.ts";
/** The levels at which a module leaves the reader. */
export interface ArcPoint extends Record<Level, number | null> {
    module_id: string;
}
/** A row for each module, or in a long book for the mean of each run of them. Nothing when no level is given. */
export declare function chartOf(arc: readonly ArcPoint[]): string | undefined;
