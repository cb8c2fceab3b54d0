import type { Manuscript } from "../book/book.ts";
/** Any book as Novel Testbed's Markdown: a `#` for each chapter, and a `##` for each scene in it. */
export declare function markdownOf(book: Manuscript): string;
