import type { Span } from "../book/book.ts";
export type Gender = "female" | "male" | "unknown";
export interface Character {
    /** Made from `name`, such as `mr-darcy`. Unique in a cast; it changes when the name does. */
    id: string;
    /** What a reader would call them. It has appeared, as written, before the horizon. */
    name: string;
    /** As written, titles included, commonest first. */
    names: {
        name: string;
        mentions: number;
    }[];
    gender: Gender;
    /** Where the text names them, in order. Pronouns are not mentions. */
    mentions: Span[];
    /** True for the "I" of a story told in the first person. */
    narrator: boolean;
}
export interface Place {
    id: string;
    name: string;
    mentions: Span[];
}
/** Words spoken aloud, with their quotation marks; in a play, a speech without its speaker's label. */
export interface Speech extends Span {
    /** A character's id, where it is known with some confidence. */
    speaker?: string;
}
/** "A is B", as the text reveals it. It counts only for a reader who has read to the end of `quote`. */
export interface Identity {
    name: string;
    sameAs: string;
    quote: Span;
}
/** Who and where, as far as a horizon. Nothing in it depends on later text. */
export interface Cast {
    /** Most important first. */
    characters: Character[];
    /** Most mentioned first. */
    places: Place[];
    /** In order. */
    speeches: Speech[];
    /** The character that an id or a name stands for, whatever its case and accents. */
    resolve(name: string): Character | undefined;
}
