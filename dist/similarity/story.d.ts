import type { Book, Manuscript } from "../book/book.ts";
import type { Horizon } from "../book/position.ts";
/** How a result names a story. */
export interface StoryName {
    title: string;
    /** Its id, where it is a book in the vault. */
    book?: string;
    /** Left out for a file or a text that is taken whole. */
    horizon?: Horizon;
}
/** A book, a file or a text, as far as the reader may see it. */
export interface Story {
    name: StoryName;
    /** The same for the same words in view. */
    key: string;
    book?: Book;
    /** True where what is worked out from it is worth keeping in the vault. */
    lasting: boolean;
    /** Put off, since a story whose results are kept need not be parsed again. */
    open(): Promise<OpenStory>;
}
export interface OpenStory {
    manuscript: Manuscript;
    /** The horizon. */
    end: number;
}
export declare const hashOf: (text: string) => string;
export declare function bookStory(book: Book, horizon: Horizon): Story;
/** A file or a text. What lies past its horizon is cut away. */
export declare function looseStory(whole: Manuscript, name: StoryName): Story;
/** A story of a data set. */
export declare function sampleStory(text: string): Story;
export declare const distinct: (stories: readonly Story[]) => Story[];
