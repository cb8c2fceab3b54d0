import type { Gender } from "../types.ts";
export declare const isGivenName: (word: string) => boolean;
export declare const genderOfGivenName: (word: string) => Gender;
/** Whether `pet` can be short for `formal`: by the table, or by being its beginning, as Huck or Wolf. */
export declare function isPetFormOf(pet: string, formal: string): boolean;
export declare const formalNamesOf: (pet: string) => readonly string[];
