import type { Span } from "../../book/book.ts";
/** What the words around a name say about it. A sighting holds them as a sum of bits. */
export declare const Cue: {
    /** It opens a sentence or a line, so its capital proves nothing. */
    readonly opening: 1;
    readonly quoted: 2;
    /** "the" comes just before it. */
    readonly definite: 4;
    readonly indefinite: 8;
    /** It is the subject of a speech tag. */
    readonly speaks: 16;
    /** It stands before a speech in a play. */
    readonly label: 32;
    /** It does what only people do, or is introduced as a person. */
    readonly personal: 64;
    /** Something like a verb follows it. */
    readonly subject: 128;
    readonly possessive: 256;
    /** It is set off by commas in speech. */
    readonly addressed: 512;
    /** "in X", "went to X". */
    readonly located: 1024;
    /** "the island of X". */
    readonly landmark: 2048;
    /** The next pronoun. */
    readonly he: 4096;
    readonly she: 8192;
    /** A lower-case noun, such as "stranger". */
    readonly common: 16384;
    /** "I am X", "my name is X". */
    readonly claimed: 32768;
    /** Its sentence speaks of marriage. */
    readonly marriage: 65536;
    /** "X's son", "X kissed her daughter". */
    readonly parent: 131072;
    /** "his son X", "X turned to her mother". */
    readonly child: 262144;
    /** It stands alone in brackets after a name, as an actor does in a synopsis. */
    readonly credit: 524288;
    /** "called him X", "nicknamed her X". */
    readonly hisNickname: 1048576;
    readonly herNickname: 2097152;
};
export interface Sighting extends Span {
    cues: number;
    /** Where its sentence starts. Entering or leaving a quotation starts a new one. */
    sentence: number;
}
export declare const has: ({ cues }: {
    cues: number;
}, cue: number) => boolean;
/** Whom a speech tag names: the sighting that ends at this position, a pronoun, or someone it does not name. */
export type Tag = number | "he" | "she" | "i" | "someone";
export interface Utterance extends Span {
    tag?: Tag;
    /** The quotation is left open, so the same voice goes on in the next paragraph. */
    open?: true;
}
/** What one paragraph shows, read with no knowledge of any other. */
export interface Paragraph extends Span {
    /** An index into the book's chapters. */
    chapter: number;
    sightings: Sighting[];
    utterances: Utterance[];
    /** It ends in "Ann said:", which tags the next paragraph. */
    leadIn?: Tag;
}
export interface Observations {
    paragraphs: Paragraph[];
    /** Each word seen in lower case, with the start of the first paragraph that has it. */
    lowerCase: [string, number][];
}
