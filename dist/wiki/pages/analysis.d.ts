import { type Draft } from "./draft.ts";
export declare const OVERVIEW = "analysis:overview";
export declare function addAnalysis(draft: Draft): void;
/** Links the overview to every other note. It comes last, when all of them are known. */
export declare function addContents(draft: Draft): void;
