import { type Draft } from "../draft.ts";
export declare function withUnixLines(source: string): string;
/** Takes out `_emphasis_` and `*emphasis*`, but not a blank (`Mr. ____`), a name_like_this or a row of stars. */
export declare function withoutEmphasis(text: string): string;
export declare function readText(source: string): Draft;
