import type { Span } from "../../book/book.ts";
import type { Character, Gender } from "../../cast/cast.ts";
import type { CharacterType } from "../vocabulary.ts";
/** Someone in the story: a member of the cast, as the graph needs them. */
export interface Person {
    /** Their node's id. */
    id: string;
    name: string;
    /** As in a sentence: `the Hatter`. */
    called: string;
    names: string[];
    gender: Gender;
    mentions: Span[];
    narrator: boolean;
    type?: CharacterType;
}
export declare const characterId: (castId: string) => string;
export declare const nounOf: (description: string) => string;
export declare function personOf(text: string, { id, name, names, gender, mentions, narrator }: Character): Person;
