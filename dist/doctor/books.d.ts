import type { Check } from "./check.ts";
/** There is no repair: only the user knows which file the book should be. */
export declare const booksCheck: Check;
