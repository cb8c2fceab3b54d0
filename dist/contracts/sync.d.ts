import type { Comparison } from "./drift.ts";
import { type Contract } from "./read.ts";
/** Where a contract's manuscript is, in the form in which it is written down. */
export interface Stamp {
    original_path: string | null;
    copied_path: string;
    sha256: string;
    book?: string;
}
export declare const blankContract: () => Contract;
/** Puts the entries in the manuscript's order. One whose module is gone is retired, so that nothing declared is lost. */
export declare function syncContract({ yaml, retired }: Contract, { placed, removed }: Comparison): void;
/** `generated_at` moves only with the fingerprint, so that a run that finds nothing new changes nothing. */
export declare function stampContract({ yaml, source }: Contract, { book, ...stamp }: Stamp, now: Date): void;
