import { fold } from "../../book/words.ts";

/** Each once, as it was first written; those that come equally often stay in order. */
export function commonestFirst<Word extends string>(words: readonly Word[]): Word[] {
  return [...Map.groupBy(words, fold).values()].sort((a, b) => b.length - a.length).flatMap((same) => same.slice(0, 1));
}

/** A share from 0.01 to 1, in hundredths. */
export function shareOf(amount: number, most: number): number {
  return Math.max(1, Math.round((100 * amount) / most)) / 100;
}
