import { type Block } from "../draft.ts";
/** Ends a line whose break must stay. */
export declare const HARD_BREAK = "\u2028";
/** Paragraphs from lines, however they were wrapped and spaced. Verse keeps its lines. The text is not yet tidy. */
export declare function reflow(source: string): Block[];
