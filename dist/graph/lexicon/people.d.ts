import type { Gender } from "../../cast/cast.ts";
import type { CharacterType } from "../vocabulary.ts";
interface PersonNoun {
    gender: Gender;
    type: CharacterType;
}
/** Common nouns by which a story calls someone it has not named. */
export declare const PERSON_NOUNS: ReadonlyMap<string, PersonNoun>;
export {};
