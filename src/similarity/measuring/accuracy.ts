import { type Interval, wilsonInterval } from "../../common/interval.ts";
import { rounded, sum } from "../numbers.ts";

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

/** Two scores closer than this differ only by the order in which they were added up. */
const NOISE = 1e-9;

/** Where either score is missing, nothing tells the two apart. */
export function choiceBetween(a: number | undefined, b: number | undefined): Choice {
  if (a === undefined || b === undefined || Math.abs(a - b) < NOISE) return "tie";
  return a > b ? "a" : "b";
}

export const creditFor = (choice: Choice, aIsCloser: boolean): number =>
  choice === "tie" ? 0.5 : Number((choice === "a") === aIsCloser);

/** `credits` is not empty. */
export function accuracyOf(credits: readonly number[]): Accuracy {
  const triplets = credits.length;
  const right = sum(credits);
  return {
    triplets,
    right,
    ties: credits.filter((credit) => credit === 0.5).length,
    accuracy: rounded(right / triplets),
    interval: wilsonInterval(right, triplets),
  };
}
