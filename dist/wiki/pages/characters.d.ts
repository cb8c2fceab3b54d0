import { type Draft } from "./draft.ts";
export declare const CHARACTER: {
    who: string;
    events: string;
    ties: string;
    arc: string;
    words: string;
    mentions: string;
};
export declare const MAJOR_FOLDER = "characters/major";
export declare function addCharacters(draft: Draft): void;
/** Who comes in, and who is there, in each chapter. */
export declare function addAppearances(draft: Draft): void;
