import type { BookText } from "../book/book.ts";
/** Where a book's sentences are: all that ranking needs, so that only the books with hits have their text read. */
export declare class Layout {
    #private;
    readonly count: number;
    readonly starts: Uint32Array;
    readonly ends: Uint32Array;
    readonly words: Uint32Array;
    /** The words before each sentence, with a gap for each chapter. */
    readonly offsets: Uint32Array;
    /** 1 in the story, 0 in front and back matter. */
    readonly inStory: Uint32Array;
    private constructor();
    static of(book: BookText): Layout;
    static fromBytes(bytes: Uint8Array): Layout;
    get bytes(): Uint8Array;
    get totalWords(): number;
    /** How many sentences start before `position`. */
    countBefore(position: number): number;
    /** The layout of the first `count` sentences, the last of which is only read as far as `last` says. */
    cut(count: number, last?: {
        end: number;
        words: number;
    }): Layout;
}
