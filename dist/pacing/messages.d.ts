import { type Book, type Span } from "../book/book.ts";
/** The title, the chapter, and how much of the story has been read after this portion. */
export declare function headingOf(book: Book, { start, end }: Span): string;
export declare function closingLine(title: string, nextTitle?: string): string;
/** A portion as messages that each fit a channel whole, so that each is confirmed by itself. */
export declare function messagesOf(book: Book, portion: Span, closing?: string): string[];
