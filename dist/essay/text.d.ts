import { type Citation, type Essay, type Run } from "./essay.ts";
/** How one medium sets each part of an essay. Every method is given plain text, but for those that take `inner`. */
export interface Medium {
    words(text: string): string;
    title(text: string): string;
    /** `inner` is the citation without its brackets. */
    citation(inner: string, quote: Citation): string;
    heading(text: string, level: number): string;
    paragraph(inner: string): string;
}
export declare const PLAIN: Medium;
export declare const MARKDOWN: Medium;
/** With several books, each citation names its own. */
export declare function setRuns(essay: Pick<Essay, "subjects">, runs: readonly Run[], medium: Medium): string;
/** The whole essay, a heading or a paragraph an item. */
export declare function setEssay(essay: Essay, medium: Medium): string[];
