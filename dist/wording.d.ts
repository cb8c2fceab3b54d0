/** "1 chapter", "12,345 words". */
export declare function count(amount: number, singular: string, plural?: string): string;
/** "62%", or with one place "61.5%". */
export declare const percent: (share: number, places?: number) => string;
export declare const BAR_CELLS = 10;
/** A share from 0 to 1 as `██████░░░░`. Both blocks have one width, so bars line up in a chat's proportional font. */
export declare const bar: (share: number) => string;
/** With every run of spaces and line breaks as one space, and none at the ends. */
export declare const singleSpaced: (text: string) => string;
/** One line of at most `most` characters, cut at a word where there is one. */
export declare function clip(text: string, most: number): string;
/** "Ann, Bob and Cy". */
export declare function listOf(items: readonly string[], joiner?: "and" | "or"): string;
/** Text that Markdown shows as it is: no emphasis, links, tags, headings or lists come out of it. */
export declare function escapeMarkdown(text: string): string;
