import type { Book } from "../book/book.ts";
import { type ReadOptions } from "../book/manuscript.ts";
import { type Module } from "./modules.ts";
/** A manuscript as a contract sees it. */
export interface Source {
    /** A file or folder, or a book in the vault. */
    origin: {
        path: string;
        book?: undefined;
    } | {
        book: string;
        path?: undefined;
    };
    /** What is copied and fingerprinted: the author's own Markdown, or else the Markdown made from the book. */
    text: string;
    /** The same with any missing headings. */
    segmented: string;
    modules: Module[];
    warnings: readonly string[];
}
/** Novel Testbed counts a byte-order mark as part of the text. */
export declare function hasFingerprint({ text }: Pick<Source, "text">, fingerprint: string): boolean;
export declare function sourceOfBook(book: Book): Source;
/** Markdown with headings is taken line for line, as Novel Testbed takes it. Anything else is read as `import` reads it. */
export declare function sourceOfPath(path: string, options?: Pick<ReadOptions, "resolve">): Promise<Source>;
