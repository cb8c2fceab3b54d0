import type { Book } from "../../book/book.ts";
import type { Finding, Stated } from "./finding.ts";
/** Quotations on a line that ends with a citation must stand in that chapter, word for word. Punctuation may differ. */
export declare function quoteFindings(notes: readonly Stated[], book: Book, horizon: number): Finding[];
