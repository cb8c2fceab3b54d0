import type { Gender } from "../types.ts";
/**
 * - `plain`: Mr., Mrs. and Miss, in any language.
 * - `familiar`: says nothing of rank or marriage, as Aunt or Cousin.
 * - `knightly`: goes with a given name, and rules out Mr. and Miss.
 * - `office`: can stand for its holder, as "the doctor".
 * - `noble`: an office that can be "of" somewhere.
 */
type TitleKind = "plain" | "familiar" | "knightly" | "office" | "noble";
export interface Title {
    /** The first of its spellings, so that M., Monsieur and Mr. compare equal. */
    id: string;
    gender: Gender;
    kind: TitleKind;
}
export declare const TITLES: ReadonlyMap<string, Title>;
export declare const isOffice: (title: Title | undefined) => boolean;
/** Whether one person could go by both: Baron and M. can, Mrs. and Miss or Major and Doctor cannot. */
export declare function titlesAgree(a: Title, b: Title): boolean;
export declare function isKnightly({ kind }: Title): boolean;
export {};
