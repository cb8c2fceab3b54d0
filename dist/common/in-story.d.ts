import { type BookText, type Span } from "../book/book.ts";
export declare function isInStory(book: BookText, { start, end }: Span): boolean;
/** Until it is, a table of contents or a preface tells what lies past the reader's place, and is left out. */
export declare function storyIsRead({ book, horizon }: {
    book: BookText;
    horizon: number;
}): boolean;
