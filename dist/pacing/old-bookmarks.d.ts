import { type Book } from "../book/book.ts";
/** A bookmark kept as `books/reading/<id>.json`. */
export interface OldBookmark {
    title?: string;
    author?: string;
    filePath: string;
    state: "reading" | "paused" | "queued" | "finished";
    /** The next line to read, counting from 1. If it counted from 0, one line is read again. */
    line: number;
    chunkSize?: number;
    cronTime?: string;
    timeZone?: string;
}
export declare function readOldBookmark(path: string): Promise<OldBookmark>;
export declare function linesOf(path: string): Promise<string[]>;
/** A chunk size too small to be characters is a number of lines. */
export declare function sizeFrom(chunkSize: number, lines: readonly string[]): number;
/**
 * Where a line of the original file is in the book, whose lines have been joined and whose wrapper is gone. Only
 * letters are compared. A line that the book lacks gives way to the nearest one before it, so nothing is skipped.
 */
export declare function positionOfLine(book: Book, lines: readonly string[], line: number): number;
