import { type BookText } from "../book/book.ts";
/** A name in a model's words that the story has only past `horizon`, and that the model therefore took from memory. */
export declare function nameFromLater(book: BookText, words: string, horizon: number): string | undefined;
