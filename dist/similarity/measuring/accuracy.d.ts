import { type Interval } from "../../common/interval.ts";
export type Choice = "a" | "b" | "tie";
export interface Accuracy {
    triplets: number;
    /** A tie counts as half right, which is what a coin would earn. */
    right: number;
    ties: number;
    /** From 0 to 1. */
    accuracy: number;
    /** Wilson's 95% interval. */
    interval: Interval;
}
/** Where either score is missing, nothing tells the two apart. */
export declare function choiceBetween(a: number | undefined, b: number | undefined): Choice;
export declare const creditFor: (choice: Choice, aIsCloser: boolean) => number;
/** `credits` is not empty. */
export declare function accuracyOf(credits: readonly number[]): Accuracy;
