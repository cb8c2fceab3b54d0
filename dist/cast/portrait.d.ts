import { type BookText } from "../book/book.ts";
import { type Quote } from "../book/quote.ts";
import type { Character } from "./types.ts";
/** A chapter in which someone is named. */
export interface Presence {
    /** As in a citation: `ch. 12`, or the title of a section with no number. */
    chapter: string;
    number?: number;
    mentions: number;
}
export declare function presenceOf(book: BookText, { mentions }: Character): Presence[];
export declare function firstAppearance(book: BookText, { mentions }: Character, horizon: number): Quote;
/** The passages that best describe someone, in the book's order, apart from the sentence that first names them. */
export declare function descriptionsOf(book: BookText, character: Character, horizon: number, most: number): Quote[];
