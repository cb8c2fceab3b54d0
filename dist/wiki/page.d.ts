import type { Quote } from "../book/quote.ts";
import type { FrontMatter } from "../vault/front-matter.ts";
/** One line that Obsidian shows as it is. It has comments and highlights of its own, besides Markdown's marks. */
export declare const literal: (text: string) => string;
/** Words that stand before a quotation. Double quotation marks are kept for the book's words, which `lint` checks. */
export declare const statement: (text: string) => string;
/** An observation's context starts at its last opening bracket, so it cannot hold one. */
export declare const context: (text: string) => string;
export declare function quoted({ text }: Pick<Quote, "text">): string;
export declare const cited: (quote: Quote) => string;
export declare const linkByName: (target: string, label: string) => string;
/** Until every note has its file name, a link names its key. */
export declare const PENDING_LINK: RegExp;
export declare const keyOf: (words: string) => string;
export interface Subject {
    /** What the note is about, such as `character:ann-lee`. It finds the note again when the file has been renamed. */
    key: string;
    type: string;
    name: string;
    folder: string;
    heading?: string;
    aliases?: readonly string[];
}
/** The generated part of one note, while it is put together. */
export declare class Page {
    #private;
    readonly subject: Subject;
    /** Basic Memory checks observations, and Obsidian shows front matter, so single values go in both. */
    readonly data: FrontMatter;
    readonly lead: string[];
    /** Every quotation on the page. */
    readonly quotes: Quote[];
    /** `headings` gives the order of the sections. One that stays empty is left out. */
    constructor(subject: Subject, headings?: readonly string[]);
    link(label?: string): string;
    add(heading: string, ...lines: string[]): void;
    has(heading: string): boolean;
    /** `words` is Markdown. The same line is never added twice. */
    observe(heading: string, category: string, words: string, quote: Quote, tags?: readonly string[]): void;
    field(heading: string, name: string, value: string | number, basis: string): void;
    shows({ start, end }: Quote): boolean;
    /** Both notes get the relation, so that no link is one-way. */
    relate(type: string, other: Page, inverse: string, basis?: string): void;
    markdown(): string;
}
