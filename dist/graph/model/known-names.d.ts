import { type Manuscript } from "../../book/book.ts";
import { type Cast } from "../../cast/cast.ts";
export declare const isEnglish: (book: Manuscript) => boolean;
/** Names change their endings in many languages: what is left is what all the forms share. */
export declare function stemOf(word: string): string;
/** Tells whether a model's words keep to the names that the story has given by `end`. A model may know the book. */
export declare class KnownNames {
    #private;
    constructor(book: Manuscript, end: number, cast: Cast);
    /** For a person's or a place's name. One that is turned down is from then on turned down in labels too. */
    allowsName(name: string): boolean;
    allowsLabel(label: string): boolean;
}
