import type { Span } from "./book.ts";
/** Narrows a span to leave out the white space at its edges. */
export declare function trimSpan(text: string, { start, end }: Span): Span;
export declare function paragraphsIn(text: string, within?: Span): Span[];
/** Sentences never cross a paragraph, and do not end at "Mr." or an initial. */
export declare function sentencesIn(text: string, within?: Span): Span[];
