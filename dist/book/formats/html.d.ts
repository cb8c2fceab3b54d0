import { type Draft } from "../draft.ts";
interface HtmlDraft extends Draft {
    /** The block at which each id lies. */
    anchors: Map<string, number>;
}
export declare function readHtml(source: string): HtmlDraft;
export {};
