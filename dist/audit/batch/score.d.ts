import { type Interval } from "../../common/interval.ts";
import type { RowResult } from "./types.ts";
/** So many of so many, with the Wilson 95% interval of the share. */
export interface Share {
    right: number;
    of: number;
    interval: Interval;
}
export interface Score {
    /** A row with no verdict counts as wrong. */
    accuracy: Share;
    /** The share that always giving the commoner label gets right. */
    majority: number;
    unverified: number;
    /** Of the inconsistent rows, those found so. */
    caught: Share;
    /** Of the consistent rows, those called inconsistent. */
    falseAlarms: {
        count: number;
        of: number;
    };
    /** Pairs with both claims right. */
    pairs?: Share;
}
/** Nothing when no row has a label. */
export declare function scoreOf(results: readonly RowResult[]): Score | undefined;
export declare function renderScore({ accuracy, majority, unverified, caught, falseAlarms, pairs }: Score): string;
