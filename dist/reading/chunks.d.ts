import { type BookText, type Span } from "../book/book.ts";
/** What it costs to end a chunk here, against the square of how far its size is from the aim. */
declare const BREAK_COSTS: {
    chapter: number;
    scene: number;
    paragraph: number;
    sentence: number;
};
type Break = keyof typeof BREAK_COSTS;
export interface Chunk extends Span {
    words: number;
    endsAt: Break;
}
export declare function defaultChunkWords(words: number): number;
/** Divides the story into chunks of about `aim` words, ending at chapters, else scenes, else paragraphs. */
export declare function planChunks(book: BookText, aim: number): Chunk[];
/** The labels of the chapters in which a span starts and ends. */
export declare function chaptersOf(book: BookText, { start, end }: Span): [first: string, last: string];
export {};
