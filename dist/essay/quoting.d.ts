import type { Book, Span } from "../book/book.ts";
import type { Citation } from "./essay.ts";
/** A span as an essay quotes it: without the marks around a speech, or a stop that the essay's sentence supplies. */
export declare function citationAt(book: Book, { start, end }: Span): Citation;
/** On one line and in quotation marks. A speech inside gets single marks, on both sides even where it was cut. */
export declare function inMarks({ text }: Citation): string;
