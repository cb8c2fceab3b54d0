import type { Span } from "../book/book.ts";
/** Two halves that meet at the best break near the middle; a short span stays whole. */
export declare function halveSpan(text: string, { start, end }: Span): Span[];
export declare function halveList<T>(items: readonly T[]): T[][];
