import type { Row } from "./types.ts";
/** JSON Lines: a true claim and a false one on each line, or one labelled claim that `pair` may tie to its twin. */
export declare function rowsOfPairs(text: string): Row[];
