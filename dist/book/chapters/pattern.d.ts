import type { Spot, Survey } from "./survey.ts";
/** The short paragraphs whose first line fits the user's pattern, with or without a Markdown heading's `#` marks. */
export declare function headsMatching(pattern: string, { spots }: Survey, listed: Set<Spot>): Spot[];
