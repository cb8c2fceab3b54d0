import type { Anchors } from "./contract.ts";
/** What stands under one `##` heading. */
export interface Module {
    chapter: string;
    title: string;
    body: string;
}
export declare const hasHeadings: (markdown: string) => boolean;
/** Adds only the headings that are missing, so that every line of prose lies in a module and every module in a chapter. */
export declare function withHeadings(markdown: string, title: string): string;
/** The modules of Markdown that has all its headings. */
export declare function modulesOf(markdown: string): Module[];
export declare function typeOf(title: string): string;
export declare function anchorsOf({ body }: Module): Anchors;
