import { type BookText, type Manuscript, type Span } from "../book/book.ts";
import type { Preferences } from "./shelf.ts";
export declare function sizeOf(book: Manuscript, { size, minutes }?: Preferences, usual?: number): number;
/** Moves a cut back from between the halves of a surrogate pair. */
export declare const wholeCharacter: (text: string, cut: number) => number;
/** The portion that follows a bookmark. It keeps the space after its last word, so that portions joined are the story. */
export declare function portionAfter(book: BookText, bookmark: number | undefined, size: number): Span;
/** Every portion from a bookmark to the story's end. */
export declare function portionsAfter(book: BookText, bookmark: number | undefined, size: number): Generator<Span>;
