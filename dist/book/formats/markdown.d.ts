import { type Draft } from "../draft.ts";
export declare function looksLikeMarkdown(source: string): boolean;
export declare function readMarkdown(source: string): Promise<Draft>;
