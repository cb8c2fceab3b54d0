import { wilsonInterval } from "../../common/interval.js";
import { rounded, sum } from "../numbers.js";
/** Two scores closer than this differ only by the order in which they were added up. */
const NOISE = 1e-9;
/** Where either score is missing, nothing tells the two apart. */
export function choiceBetween(a, b) {
    if (a === undefined || b === undefined || Math.abs(a - b) < NOISE)
        return "tie";
    return a > b ? "a" : "b";
}
export const creditFor = (choice, aIsCloser) => choice === "tie" ? 0.5 : Number((choice === "a") === aIsCloser);
/** `credits` is not empty. */
export function accuracyOf(credits) {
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
