import { rounded, sum } from "../numbers.ts";

export type Choice = "a" | "b" | "tie";

export interface Accuracy {
  triplets: number;
  /** A tie counts as half right, which is what a coin would earn. */
  correct: number;
  ties: number;
  /** From 0 to 1. */
  accuracy: number;
  /** Wilson's 95% interval. */
  interval: [low: number, high: number];
}

const Z = 1.96;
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
  const correct = sum(credits);
  const centre = (correct + Z ** 2 / 2) / (triplets + Z ** 2);
  const reach = (Z * Math.sqrt((correct * (triplets - correct)) / triplets + Z ** 2 / 4)) / (triplets + Z ** 2);
  return {
    triplets,
    correct,
    ties: credits.filter((credit) => credit === 0.5).length,
    accuracy: rounded(correct / triplets),
    interval: [rounded(Math.max(0, centre - reach)), rounded(centre + reach)],
  };
}
