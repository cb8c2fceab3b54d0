import { type Book } from "../book/book.ts";
import { type Horizon, type Upto } from "../book/position.ts";
import type { Context } from "./context.ts";
interface HorizonInput {
    upto?: Upto;
    reader?: string;
}
export declare function readerOf({ caller }: Context, { reader }: {
    reader?: string;
}): string;
/** Whether any of the story's words lie between a bookmark and a position. */
export declare function passes(book: Book, bookmark: number, position: number): boolean;
export declare function horizonOf(context: Context, book: Book, input: HorizonInput): Horizon;
/** The book that an input names, and how far into it this reader may see. */
export declare function viewOf(context: Context, input: HorizonInput & {
    book: string;
}): {
    book: Book;
    horizon: Horizon;
};
/** A result's heading: `Emma`, or `Emma, up to the end of ch. 3 (5%)`. */
export declare function titleUpTo(title: string, horizon: Horizon): string;
export {};
