import type { Gender } from "../types.ts";
/** Nouns that could be almost anyone in a long book. */
export declare const VAGUE_ROLES: ReadonlySet<string>;
/** A book with a monster in it calls it by all of these. */
export declare const MONSTERS: ReadonlySet<string>;
/** Not a noun for someone, though it follows "said the". */
export declare const BACK_REFERENCES: ReadonlySet<string>;
/** Adjectives that tell one unnamed person from another. */
export declare const ROLE_ADJECTIVES: ReadonlySet<string>;
/** "My father" is the same person all through a narrator's story. */
export declare const NARRATORS_KIN: ReadonlySet<string>;
export declare const isRole: (noun: string) => boolean;
export declare function genderOfRole(noun: string): Gender;
