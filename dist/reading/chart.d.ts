export interface EngagementPoint {
    chunk: number;
    chapters: [first: string, last: string];
    /** From 1 to 10. */
    engagement: number;
}
/** `ch. 3`, `ch. 3–5`, or `Prologue – ch. 2`. */
export declare function chaptersLabel(first: string, last: string): string;
/** A bar for each chunk, or in a long book for the mean of each run of chunks. */
export declare function engagementChart(points: readonly EngagementPoint[]): string[];
